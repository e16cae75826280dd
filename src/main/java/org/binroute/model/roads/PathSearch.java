package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.binroute.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search on a network, for one thread. It goes on only as far as each question needs, so ask for all ways
 * from one node before going on to the next.
 */
public final class PathSearch {
    private final Network network;
    private final double speed;
    private final boolean backwards;
    private final int[][] onward;
    private final PriorityQueue<Way> queue = new PriorityQueue<>();

    /** A cell counts only if its way is from the present root, so nothing is cleared between searches. */
    private final @Nullable Way[] best;

    private int root = RoadGraph.NONE;
    private int search;

    /** The path of least weight from the root to a node. Ties go to the shortest, then the quickest. */
    public static final class Way implements Comparable<Way> {
        private final @Nullable Way before;
        private final int search;
        private final int node;
        private int link = RoadGraph.NONE;
        private long weight;
        private double distance;
        private double duration;

        private Way(@Nullable Way before, int search, int node) {
            this.before = before;
            this.search = search;
            this.node = node;
        }

        public double distance() {
            return distance;
        }

        public double duration() {
            return duration;
        }

        /** Its links from the root on. */
        public List<Integer> links() {
            List<Integer> links = linksBack(any -> true);
            Collections.reverse(links);
            return links;
        }

        /** Its links from the far end back, for as long as they pass a test. */
        List<Integer> linksBack(IntPredicate test) {
            List<Integer> links = new ArrayList<>();
            for (Way way = this; way.before != null && test.test(way.link); way = way.before) {
                links.add(way.link);
            }
            return links;
        }

        @Override
        public int compareTo(Way other) {
            if (weight != other.weight) {
                return Long.compare(weight, other.weight);
            }
            int shorter = Double.compare(Math.rint(distance * 1e6), Math.rint(other.distance * 1e6));
            return shorter != 0 ? shorter : Double.compare(duration, other.duration);
        }
    }

    /** The speed is for links without a duration. A backward search finds the ways that lead to its root. */
    public PathSearch(RoadGraph graph, double speed, boolean backwards) {
        network = graph.network;
        this.speed = speed;
        this.backwards = backwards;
        onward = backwards ? graph.linksIn : graph.linksOut;
        best = new Way[network.nodeCount()];
    }

    public Optional<Way> way(int from, int to) {
        if (root != from) {
            root = from;
            queue.clear();
            best[from] = new Way(null, ++search, from);
            queue.add(best[from]);
        }
        while (!queue.isEmpty() && isBetter(queue.element(), to)) {
            Way way = queue.remove();
            if (way.equals(best[way.node])) {
                leave(way);
            }
        }
        return Optional.ofNullable(best[to]).filter(way -> way.search == search);
    }

    private boolean isBetter(Way way, int node) {
        Way known = best[node];
        return known == null || known.search != search || way.compareTo(known) < 0;
    }

    private void leave(Way way) {
        for (int link : onward[way.node]) {
            Way next = new Way(way, search, backwards ? network.from(link) : network.to(link));
            next.link = link;
            next.weight = way.weight + network.weight(link, speed);
            next.distance = way.distance + network.distance(link);
            next.duration = way.duration + network.duration(link, speed);
            if (isBetter(next, next.node)) {
                best[next.node] = next;
                queue.add(next);
            }
        }
    }
}
