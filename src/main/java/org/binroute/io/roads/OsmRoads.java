package org.binroute.io.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.index.Snap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;

/** Measures legs offline on an OpenStreetMap file, with one search from each place to all the others. */
public final class OsmRoads implements Roads {
    private final Path file;

    public OsmRoads(Path file) {
        this.file = file;
    }

    @Override
    public Optional<Path> mapFile() {
        return Optional.of(file.toAbsolutePath().normalize());
    }

    @Override
    public RoadTable measure(List<GeoPosition> places) {
        try (RoadGraph roads = RoadGraph.load(file)) {
            List<Snap> snaps = places.stream().map(roads::snap).toList();
            int[] onMap = IntStream.range(0, places.size())
                    .filter(place -> snaps.get(place).isValid())
                    .toArray();
            if (onMap.length == 0) {
                throw new InputException(file + ": no place is near its roads, which cover " + roads.extent());
            }
            QueryGraph graph =
                    roads.through(snaps.stream().filter(Snap::isValid).toList());
            RoadTable table = new RoadTable(places.size());
            IntObjectHashMap<List<Integer>> placesAtNode = new IntObjectHashMap<>();
            for (int place : onMap) {
                Snap snap = snaps.get(place);
                table.setMetresFromRoad(place, snap.getQueryDistance());
                if (!placesAtNode.containsKey(snap.getClosestNode())) {
                    placesAtNode.put(snap.getClosestNode(), new ArrayList<>());
                }
                placesAtNode.get(snap.getClosestNode()).add(place);
            }
            TurnGraph turns = new TurnGraph(graph, roads.weighting(graph));
            IntStream.of(onMap)
                    .parallel()
                    .forEach(from ->
                            fillRow(table, from, snaps.get(from).getClosestNode(), turns, placesAtNode.clone()));
            return table;
        }
    }

    /** Stops at the last place, so that the search stays near a town on the map of a whole region. */
    private static void fillRow(
            RoadTable table, int from, int start, TurnGraph turns, IntObjectHashMap<List<Integer>> waiting) {
        turns.search(start, (node, metres, seconds) -> {
            List<Integer> places = waiting.remove(node);
            if (places != null) {
                places.forEach(to -> table.setLeg(from, to, metres, seconds));
            }
            return !waiting.isEmpty();
        });
    }
}
