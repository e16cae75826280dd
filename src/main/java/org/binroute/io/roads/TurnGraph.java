package org.binroute.io.roads;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.coll.MinHeapWithUpdate;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.Graph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import java.util.Arrays;

/**
 * A road graph as flat arrays of arcs (a road in one direction) and of the turns allowed between them. GraphHopper's
 * own searches decode and price every road anew each time, which is most of the work when there are hundreds.
 */
final class TurnGraph {
    private final int[] firstArc;
    private final IntArrayList heads = new IntArrayList();
    private final IntArrayList edges = new IntArrayList();
    private final DoubleArrayList arcWeights = new DoubleArrayList();
    private final DoubleArrayList arcMetres = new DoubleArrayList();
    private final DoubleArrayList arcSeconds = new DoubleArrayList();
    private final int[] firstTurn;
    private final IntArrayList turnArcs = new IntArrayList();
    private final DoubleArrayList turnWeights = new DoubleArrayList();
    private final DoubleArrayList turnSeconds = new DoubleArrayList();

    /** Hears of nodes from the nearest outwards, possibly more than once. */
    @FunctionalInterface
    interface Visitor {
        /** Returns whether to search on. */
        boolean reached(int node, double metres, double seconds);
    }

    TurnGraph(Graph graph, Weighting weighting) {
        firstArc = new int[graph.getNodes() + 1];
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (int node = 0; node < graph.getNodes(); node++) {
            addArcs(explorer.setBaseNode(node), weighting);
            firstArc[node + 1] = heads.size();
        }
        firstTurn = new int[heads.size() + 1];
        for (int arc = 0; arc < heads.size(); arc++) {
            addTurns(arc, weighting);
            firstTurn[arc + 1] = turnArcs.size();
        }
    }

    private void addArcs(EdgeIterator road, Weighting weighting) {
        while (road.next()) {
            double weight = weighting.calcEdgeWeight(road, false);
            if (Double.isFinite(weight)) {
                heads.add(road.getAdjNode());
                edges.add(road.getEdge());
                arcWeights.add(weight);
                arcMetres.add(road.getDistance());
                arcSeconds.add(weighting.calcEdgeMillis(road, false) / 1000.0);
            }
        }
    }

    private void addTurns(int arc, Weighting weighting) {
        int via = heads.get(arc);
        for (int next = firstArc[via]; next < firstArc[via + 1]; next++) {
            double weight = weighting.calcTurnWeight(edges.get(arc), via, edges.get(next));
            if (Double.isFinite(weight)) {
                turnArcs.add(next);
                turnWeights.add(weight);
                turnSeconds.add(weighting.calcTurnMillis(edges.get(arc), via, edges.get(next)) / 1000.0);
            }
        }
    }

    /** Dijkstra's search over arcs. Any number of threads may search at once. */
    void search(int start, Visitor visitor) {
        Search search = new Search();
        for (int arc = firstArc[start]; arc < firstArc[start + 1]; arc++) {
            search.enter(arc, 0, 0, 0);
        }
        boolean goOn = visitor.reached(start, 0, 0);
        while (goOn && !search.queue.isEmpty()) {
            int arc = search.settleNearest();
            goOn = visitor.reached(heads.get(arc), search.metres[arc], search.seconds[arc]);
        }
    }

    /** The best way found so far to the end of each arc. */
    private final class Search {
        private final MinHeapWithUpdate queue = new MinHeapWithUpdate(heads.size());
        private final double[] weights = new double[heads.size()];
        private final double[] metres = new double[heads.size()];
        private final double[] seconds = new double[heads.size()];

        Search() {
            Arrays.fill(weights, Double.POSITIVE_INFINITY);
        }

        int settleNearest() {
            int arc = queue.poll();
            for (int turn = firstTurn[arc]; turn < firstTurn[arc + 1]; turn++) {
                enter(
                        turnArcs.get(turn),
                        weights[arc] + turnWeights.get(turn),
                        metres[arc],
                        seconds[arc] + turnSeconds.get(turn));
            }
            return arc;
        }

        void enter(int arc, double weightBefore, double metresBefore, double secondsBefore) {
            double weight = weightBefore + arcWeights.get(arc);
            if (weight < weights[arc]) {
                weights[arc] = weight;
                metres[arc] = metresBefore + arcMetres.get(arc);
                seconds[arc] = secondsBefore + arcSeconds.get(arc);
                if (queue.contains(arc)) {
                    queue.update(arc, (float) weight);
                } else {
                    queue.push(arc, (float) weight);
                }
            }
        }
    }
}
