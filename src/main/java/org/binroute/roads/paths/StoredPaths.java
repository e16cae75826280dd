package org.binroute.roads.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Hand;
import org.binroute.roads.graph.Router;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StoredRoads;
import org.binroute.roads.graph.StreetGraph;
import org.binroute.roads.graph.TurnGraph;

/** Draws legs by repeating the import's own searches on the roads that it stored in the problem. */
final class StoredPaths implements RoadPaths {
    private final StreetGraph streets;
    private final Map<String, Profile> profiles = new HashMap<>();

    private record Profile(TurnGraph graph, Router router, Map<String, List<Stand>> stands) {}

    StoredPaths(StoredRoads roads) {
        streets = roads.streets();
        for (Map.Entry<String, StoredRoads.Profile> stored : roads.profiles().entrySet()) {
            TurnGraph graph = new TurnGraph(streets, stored.getValue().rules());
            profiles.put(
                    stored.getKey(),
                    new Profile(graph, new Router(graph), stored.getValue().stands()));
        }
    }

    @Override
    public Leg leg(VehicleType truck, End from, End to) {
        Profile profile = profiles.get(truck.profile().orElse(StoredRoads.MAIN));
        Router.Path path = profile == null
                ? null
                : profile.router().path(stands(truck, from), stands(truck, to)).orElse(null);
        return profile == null || path == null
                ? new Leg(List.of(from.position(), to.position()), List.of())
                : new Leg(line(path), Directions.along(profile.graph(), path));
    }

    private List<GeoPosition> line(Router.Path path) {
        List<GeoPosition> line = new ArrayList<>();
        line.add(streets.position(path.from()));
        int last = path.arcs().size() - 1;
        for (int step = 0; step <= last; step++) {
            double start = step == 0 ? path.from().metres() : 0;
            double end = step == last ? path.to().metres() : Double.POSITIVE_INFINITY;
            if (start < Math.min(end, streets.edgeOf(path.arcs().get(step)).metres())) {
                List<GeoPosition> part = streets.line(path.arcs().get(step), start, end);
                line.addAll(part.subList(1, part.size()));
            }
        }
        // The next leg must start exactly where this one ends.
        if (line.size() > 1) {
            line.remove(line.size() - 1);
        }
        line.add(streets.position(path.to()));
        return line;
    }

    @Override
    public Optional<Kerb> kerb(VehicleType truck, End stop) {
        List<Stand> stands = stands(truck, stop);
        if (stands.isEmpty()) {
            return Optional.empty();
        }
        Stand stand = stands.get(0);
        GeoPosition spot = streets.position(stand);
        double heading = streets.heading(stand);
        Hand side = stands.size() > 1 ? Hand.NEITHER : Hand.of(spot, heading, stop.position());
        return Optional.of(new Kerb(spot, streets.edgeOf(stand.arc()).street().name(), side, heading));
    }

    private List<Stand> stands(VehicleType truck, End end) {
        Profile profile = profiles.get(truck.profile().orElse(StoredRoads.MAIN));
        return profile == null ? List.of() : profile.stands().getOrDefault(end.id(), List.of());
    }

    @Override
    public List<Street> streetsNear(List<List<GeoPosition>> lines, double metres) {
        return NearbyStreets.of(streets, lines, metres);
    }
}
