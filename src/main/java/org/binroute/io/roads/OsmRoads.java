package org.binroute.io.roads;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.Weighting;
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
            IntStream.of(onMap)
                    .parallel()
                    .forEach(from -> new OneToMany(graph, roads.weighting(graph), placesAtNode)
                            .fillRow(table, from, snaps.get(from).getClosestNode()));
            return table;
        }
    }

    /** Stops at the last place, so that a town costs little more on the map of a whole country. */
    private static final class OneToMany extends ShortestPathTree {
        private final IntObjectHashMap<List<Integer>> waiting;

        OneToMany(QueryGraph graph, Weighting weighting, IntObjectHashMap<List<Integer>> placesAtNode) {
            super(graph, weighting, false, TraversalMode.EDGE_BASED);
            setWeightLimit(Double.MAX_VALUE);
            waiting = placesAtNode.clone();
        }

        void fillRow(RoadTable table, int from, int node) {
            search(node, reached -> {
                List<Integer> places = waiting.remove(reached.node);
                if (places != null) {
                    places.forEach(to -> table.setLeg(from, to, reached.distance, reached.time / 1000.0));
                }
            });
        }

        @Override
        protected boolean finished() {
            return waiting.isEmpty() || super.finished();
        }
    }
}
