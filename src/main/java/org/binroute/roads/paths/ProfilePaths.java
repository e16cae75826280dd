package org.binroute.roads.paths;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Edge;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.Placement;
import org.binroute.model.roads.StreetGraph;

/** Draws each truck's legs on the network of its profile. */
final class ProfilePaths implements RoadPaths {
    private final Map<String, NetworkPaths> profiles = new LinkedHashMap<>();

    ProfilePaths(Problem problem, Map<String, Network> networks) {
        List<String> facilities = Placement.places(problem).stream()
                .filter(place -> !(place instanceof Point))
                .flatMap(place -> place.approaches().stream())
                .toList();
        networks.forEach((name, network) -> profiles.put(name, new NetworkPaths(network, problem.speed(), facilities)));
    }

    private Optional<NetworkPaths> of(VehicleType truck) {
        return Optional.ofNullable(profiles.get(truck.profile().orElse(Placement.MAIN)));
    }

    @Override
    public Leg leg(VehicleType truck, End from, End to) {
        return of(truck)
                .flatMap(paths -> paths.leg(from.id(), to.id()))
                .filter(leg -> !leg.line().isEmpty())
                .orElseGet(() -> new Leg(
                        Stream.of(from, to)
                                .flatMap(end -> Stream.ofNullable(end.position()))
                                .toList(),
                        List.of()));
    }

    @Override
    public Optional<Kerb> kerb(VehicleType truck, End stop) {
        return of(truck).flatMap(paths -> paths.kerb(stop.id(), stop.position()));
    }

    /** Those of the profile that has the most, since each has only the streets that its trucks may use. */
    @Override
    public List<Street> streetsNear(List<List<GeoPosition>> lines, double metres) {
        StreetGraph streets = profiles.values().stream()
                .map(NetworkPaths::streets)
                .max(Comparator.comparingDouble(graph ->
                        graph.edges().stream().mapToDouble(Edge::metres).sum()))
                .orElseThrow();
        return NearbyStreets.of(
                streets,
                lines.stream().filter(line -> !line.isEmpty()).map(Line::new).toList(),
                metres);
    }
}
