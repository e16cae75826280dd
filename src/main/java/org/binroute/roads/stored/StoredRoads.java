package org.binroute.roads.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.model.DistanceRule;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.roads.NetworkEditor;
import org.binroute.model.roads.PlaceEdits;
import org.binroute.model.roads.Placement;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.Snapping;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.TurnGraph;

/**
 * All that a problem's matrices were measured on.
 *
 * @param profiles by name
 * @param timeFactor what the driving times were multiplied by
 */
public record StoredRoads(StreetGraph streets, Map<String, Profile> profiles, double timeFactor) {
    /** The rules of one matrix, and the stands of each id in it. */
    record Profile(DrivingRules rules, Map<String, List<Stand>> stands) {}

    /**
     * A network for each matrix of a problem, with a node for each of its ids.
     *
     * @throws InputException if the roads cannot be read
     */
    public static Map<String, Network> networks(Problem problem) {
        if (problem.roadNetwork().isEmpty()) {
            return NamedMap.networks(problem);
        }
        return Snapping.networks(onNetworks(problem));
    }

    /** The same problem on its stored roads. A site that was added to its matrices is snapped as it was then. */
    public static Problem onNetworks(Problem problem) {
        StoredRoads roads = RoadsDecoder.decode(String.join("", problem.roadNetwork()));
        Map<String, Network> networks = new LinkedHashMap<>();
        roads.profiles.forEach((name, profile) -> networks.put(name, roads.network(profile)));
        Map<String, Place> added = new HashMap<>();
        for (Place place : Placement.places(problem)) {
            if (place.approaches().stream()
                    .noneMatch(id -> networks.values().stream().anyMatch(each -> each.has(id)))) {
                added.put(place.id(), PlaceEdits.changed(place, builder -> builder.approaches(List.of())));
            }
        }
        return PlaceEdits.replaced(problem, added)
                .distanceRule(DistanceRule.NETWORK)
                .matrix(null)
                .profiles(Map.of())
                .roadNetwork(List.of())
                .network(networks.remove(Placement.MAIN))
                .networkProfiles(networks)
                .build();
    }

    private Network network(Profile profile) {
        RoadGraph graph = new RoadGraph(new TurnGraph(streets, profile.rules()).network(timeFactor));
        // The network's first links are the open arcs, in order.
        int[] open = IntStream.range(0, streets.arcs())
                .filter(profile.rules()::isOpen)
                .toArray();
        NetworkEditor editor = new NetworkEditor(graph);
        profile.stands().forEach((id, stands) -> {
            List<Stand> same = new ArrayList<>();
            for (Stand stand : stands) {
                int link = Arrays.binarySearch(open, stand.arc());
                int arc = link < 0 ? link : graph.arcOf(link);
                if (arc >= 0) {
                    same.add(new Stand(
                            arc,
                            Math.min(
                                    stand.millimetres(),
                                    graph.streets().edgeOf(arc).millimetres())));
                }
            }
            editor.stand(id, same);
        });
        return editor.finish().build();
    }
}
