package org.binroute.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.binroute.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a plan on one network. They are remembered for as long as the network lives, since a plan that is being
 * edited or improved is checked again and again with few new legs.
 */
final class NetworkPaths {
    /** Some 30 MB, and several plans of the largest problem. */
    private static final int MOST_REMEMBERED = 300_000;

    /** No value may refer to its network, or neither would ever be collected. */
    private static final Map<Network, NetworkPaths> KNOWN = new WeakHashMap<>();

    private final double speed;
    private final PathSearch.Adjacency leaving;
    private final PathSearch.Adjacency entering;
    private final Map<Ends, Leg> remembered = new ConcurrentHashMap<>();

    /** Two nodes. Spelt out, because the methods that a record is given take long to start. */
    record Ends(int from, int to) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ends ends && from == ends.from && to == ends.to;
        }

        @Override
        public int hashCode() {
            return 1_000_003 * from + to;
        }
    }

    private NetworkPaths(Network network, double speed) {
        this.speed = speed;
        leaving = new PathSearch.Adjacency(network, true);
        entering = new PathSearch.Adjacency(network, false);
    }

    static Map<Ends, Leg> find(Network network, double speed, Collection<Ends> wanted) {
        NetworkPaths paths;
        synchronized (KNOWN) {
            paths = KNOWN.get(network);
            if (paths == null || paths.speed != speed) {
                paths = new NetworkPaths(network, speed);
                KNOWN.put(network, paths);
            }
        }
        return paths.find(network, wanted);
    }

    private Map<Ends, Leg> find(Network network, Collection<Ends> wanted) {
        Map<Ends, Leg> found = new HashMap<>();
        List<Ends> missing = new ArrayList<>();
        for (Ends ends : wanted) {
            Leg leg = remembered.get(ends);
            if (leg == null) {
                missing.add(ends);
            } else {
                found.put(ends, leg);
            }
        }
        if (!missing.isEmpty()) {
            search(network, missing, found);
            if (remembered.size() + missing.size() > MOST_REMEMBERED) {
                remembered.clear();
            }
            remembered.putAll(found);
        }
        return found;
    }

    /** The long legs are those of depots and sites, so all legs from or to a busy node share one search. */
    private void search(Network network, List<Ends> missing, Map<Ends, Leg> found) {
        int[] starts = new int[network.nodeCount()];
        int[] arrivals = new int[network.nodeCount()];
        for (Ends ends : missing) {
            starts[ends.from()]++;
            arrivals[ends.to()]++;
        }
        // By the node that they start from, or the complement of the one that they lead to.
        Map<Integer, List<Ends>> groups = new HashMap<>();
        for (Ends ends : missing) {
            int shared = starts[ends.from()] >= arrivals[ends.to()] ? ends.from() : ~ends.to();
            groups.computeIfAbsent(shared, node -> new ArrayList<>(1)).add(ends);
        }
        PathSearch search = new PathSearch(network, speed, leaving);
        for (Map.Entry<Integer, List<Ends>> group : groups.entrySet()) {
            boolean forward = group.getKey() >= 0;
            search.start(forward ? group.getKey() : ~group.getKey(), forward ? leaving : entering);
            for (Ends ends : group.getValue()) {
                found.put(ends, search.reach(forward ? ends.to() : ends.from()));
            }
        }
    }
}
