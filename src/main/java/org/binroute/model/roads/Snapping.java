package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Puts the places of a problem that have only a position on its network. */
public final class Snapping {
    private Snapping() {}

    /** Those that no network knows, but that have a position, depots first; none unless some node has one too. */
    public static List<Place> loose(Problem problem) {
        List<Place> loose = new ArrayList<>();
        Collection<Network> networks = networks(problem).values();
        for (Place place : Placement.places(problem)) {
            boolean known = place.hasApproaches() || place.geoPosition().isEmpty();
            for (Network network : networks) {
                known |= network.has(place.id());
            }
            if (!known) {
                loose.add(place);
            }
        }
        return loose.isEmpty() || networks.stream().anyMatch(Snapping::hasPositions) ? loose : List.of();
    }

    public static boolean hasPositions(Network network) {
        return IntStream.range(0, network.nodeCount()).anyMatch(network::hasPosition);
    }

    /** By the name of their profile. */
    public static Map<String, Network> networks(Problem problem) {
        Map<String, Network> networks = new LinkedHashMap<>();
        if (problem.network().isPresent()) {
            networks.put(Placement.MAIN, problem.network().get());
        }
        networks.putAll(problem.networkProfiles());
        return networks;
    }

    /** Where the links have streets, those are cut as an import cuts them. Otherwise a place takes the nearest node. */
    public static Problem.Builder snap(Problem problem, List<Place> loose) {
        Map<String, RoadGraph> graphs = new LinkedHashMap<>();
        networks(problem).forEach((name, network) -> graphs.put(name, new RoadGraph(network)));
        if (graphs.values().stream().anyMatch(graph -> graph.streets().arcs() == 0)) {
            return NearestNodes.snap(problem, loose, graphs);
        }
        List<String> yards = problem.depots().stream()
                .map(depot -> depot.approaches().get(0))
                .toList();
        List<GeoPosition> positions =
                loose.stream().map(place -> place.geoPosition().orElseThrow()).toList();
        int depots = (int) loose.stream().filter(Depot.class::isInstance).count();
        Map<String, RoadProfile> profiles = new LinkedHashMap<>();
        for (VehicleType type : problem.vehicleTypes()) {
            String name = type.profile().orElse(Placement.MAIN);
            RoadGraph graph = Objects.requireNonNull(graphs.get(name));
            RoadProfile profile = profiles.computeIfAbsent(
                    name,
                    added -> new RoadProfile(
                            new GraphRoads(graph, Turning.NONE, yards, positions, depots),
                            graph.network.kerb().isPresent()));
            profile.addTruck(type.id(), type.shift());
        }
        return new Placement(problem, loose, profiles, crews(networks(problem).values())).problem();
    }

    private static Placement.Crews crews(Collection<Network> networks) {
        boolean left = networks.stream().anyMatch(network -> network.kerb().equals(Optional.of(Network.Kerb.LEFT)));
        OptionalDouble walkingSpeed = networks.stream()
                .flatMapToDouble(network -> network.walkingSpeed().stream())
                .min();
        return new Placement.Crews(left ? Hand.LEFT : Hand.RIGHT, Set.of(), Map.of(), walkingSpeed);
    }
}
