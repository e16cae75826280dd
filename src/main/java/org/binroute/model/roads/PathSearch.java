package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.binroute.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search on a network, for one thread. It goes on only as far as each question needs, so ask for all paths
 * with one start, or in a backward search with one end, before going on to the next.
 */
public final class PathSearch {
    private final Network network;
    private final double speed;
    private final boolean backwards;
    private final int[][] onward;
    private final PriorityQueue<Label> queue = new PriorityQueue<>();

    /** A cell counts only if its label is of the present search, so nothing is cleared between searches. */
    private final @Nullable Label[] best;

    private int root = RoadGraph.NONE;
    private int search;

    /** A way from the root to a node, which ends with a link. */
    private record Label(int search, int node, int link, long weight, double distance, double duration)
            implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            if (weight != other.weight) {
                return Long.compare(weight, other.weight);
            }
            int shorter = Double.compare(NetworkEditor.rounded(distance), NetworkEditor.rounded(other.distance));
            return shorter != 0 ? shorter : Double.compare(duration, other.duration);
        }
    }

    /** The speed is for links without a duration. */
    public PathSearch(RoadGraph graph, double speed, boolean backwards) {
        network = graph.network;
        this.speed = speed;
        this.backwards = backwards;
        onward = backwards ? graph.linksIn : graph.linksOut;
        best = new Label[network.nodeCount()];
    }

    /** The path of least weight, in driving order. Ties go to the shortest, then the quickest. */
    public Optional<List<Integer>> links(int from, int to) {
        return links(from, to, any -> true);
    }

    /** Only as much of it, counted from the end that is not the root, as passes a test. */
    Optional<List<Integer>> links(int from, int to, IntPredicate wanted) {
        int node = backwards ? from : to;
        if (!reaches(backwards ? to : from, node)) {
            return Optional.empty();
        }
        List<Integer> links = new ArrayList<>();
        while (node != root && wanted.test(lastLink(node))) {
            int link = lastLink(node);
            links.add(link);
            node = backwards ? network.to(link) : network.from(link);
        }
        if (!backwards) {
            Collections.reverse(links);
        }
        return Optional.of(links);
    }

    private int lastLink(int node) {
        return Objects.requireNonNull(best[node]).link();
    }

    private boolean reaches(int start, int node) {
        if (root != start) {
            root = start;
            queue.clear();
            offer(new Label(++search, root, RoadGraph.NONE, 0, 0, 0));
        }
        while (!queue.isEmpty() && isBetter(queue.element(), node)) {
            Label label = queue.remove();
            if (label.link() == lastLink(label.node())) {
                leave(label);
            }
        }
        Label found = best[node];
        return found != null && found.search() == search;
    }

    private void leave(Label label) {
        for (int link : onward[label.node()]) {
            offer(new Label(
                    search,
                    backwards ? network.from(link) : network.to(link),
                    link,
                    label.weight() + network.weight(link, speed),
                    label.distance() + network.distance(link),
                    label.duration() + network.duration(link, speed)));
        }
    }

    private void offer(Label label) {
        if (isBetter(label, label.node())) {
            best[label.node()] = label;
            queue.add(label);
        }
    }

    private boolean isBetter(Label label, int node) {
        Label known = best[node];
        return known == null || known.search() != search || label.compareTo(known) < 0;
    }
}
