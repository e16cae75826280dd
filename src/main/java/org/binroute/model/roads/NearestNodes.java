package org.binroute.model.roads;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.Limits;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;

/** Snaps places to a network that has no streets to cut: each stands at the nearest node that a truck can use. */
final class NearestNodes {
    private final Network network;
    private final Network.Builder copy;
    private final Components components;
    private final Set<Integer> depotComponents = new HashSet<>();
    private final Grid index = new Grid();

    private NearestNodes(RoadGraph graph, List<Depot> depots) {
        network = graph.network;
        copy = network.toBuilder();
        components = graph.components();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (network.hasPosition(node) && network.nodeName(node).isPresent() && graph.linksOut[node].length > 0) {
                index.add(node, new Line(List.of(position(node))));
            }
        }
        depots.stream()
                .map(depot -> network.node(depot.approaches().get(0)))
                .filter(node -> node >= 0)
                .forEach(node -> depotComponents.add(components.ofNode(node)));
    }

    static Problem.Builder snap(Problem problem, List<Place> loose, Map<String, RoadGraph> graphs) {
        Map<String, NearestNodes> profiles = new LinkedHashMap<>();
        graphs.forEach((name, graph) -> profiles.put(name, new NearestNodes(graph, problem.depots())));
        ApproachIds ids = new ApproachIds(problem);
        Map<String, Place> placed = new HashMap<>();
        for (Place place : loose) {
            List<String> approaches = profiles.values().stream()
                    .flatMap(profile -> profile.approaches(place).stream())
                    .distinct()
                    .limit(Limits.MAX_APPROACHES)
                    .toList();
            if (approaches.isEmpty()) {
                profiles.values().forEach(profile -> profile.copy.node(ids.offTheMap(place)));
            }
            List<String> own = approaches.isEmpty() ? List.of(ids.offTheMap(place)) : approaches;
            placed.put(place.id(), PlaceEdits.changed(place, builder -> builder.approaches(own)));
        }
        Map<String, Network> networks = new LinkedHashMap<>();
        profiles.forEach((name, profile) -> networks.put(name, profile.copy.build()));
        return PlaceEdits.replaced(problem, placed)
                .network(networks.remove(Placement.MAIN))
                .networkProfiles(networks);
    }

    /** A junction may have several nodes at one spot. A depot gets a node with its id instead. */
    private List<String> approaches(Place place) {
        GeoPosition at = place.geoPosition().orElseThrow();
        boolean anywhere = place instanceof Depot || depotComponents.isEmpty();
        List<Integer> nearest = index.nearest(
                at,
                Snapper.REACH_METRES,
                node -> anywhere || depotComponents.contains(components.ofNode(node))
                        ? Ground.metres(position(node), at)
                        : Double.POSITIVE_INFINITY);
        if (place instanceof Depot && !nearest.isEmpty()) {
            int yard = copy.node(place.id());
            copy.position(yard, at.lat(), at.lon());
            copy.addLink(null, yard, nearest.get(0), 0, 0, 0);
            copy.addLink(null, nearest.get(0), yard, 0, 0, 0);
            depotComponents.add(components.ofNode(nearest.get(0)));
            return List.of();
        }
        return nearest.stream()
                .map(node -> network.nodeName(node).orElseThrow())
                .toList();
    }

    private GeoPosition position(int node) {
        return Line.position(network, node).orElseThrow();
    }
}
