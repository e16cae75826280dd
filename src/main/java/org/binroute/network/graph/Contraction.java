package org.binroute.network.graph;

import java.util.PriorityQueue;

/**
 * Builds a {@link Hierarchy}. Junctions are taken out one by one, and shortcuts keep the ways between the others. The
 * arcs that a junction has when it goes are those to and from higher ones.
 */
final class Contraction {
    /** A search for a way round a junction gives up after so many nodes. Fewer is quicker, and adds more shortcuts. */
    private static final int MOST_SETTLED = 60;

    /** What a level, and an arc added for each one removed, count for in the order. */
    private static final int LEVEL_PRIORITY = 100;

    private static final int GROWTH_PRIORITY = 400;

    private final Arcs[] up;
    private final Arcs[] down;
    private final int[] level;
    private final Dijkstra search;
    private final double[] way = new double[Ways.SIZE];

    /** The shortcuts that taking out one junction needs: their ends, and where they start. */
    private final Arcs shortcuts = new Arcs(0);

    private final Arcs starts = new Arcs(0);

    Contraction(Arcs[] up, Arcs[] down, int[] level) {
        this.up = up;
        this.down = down;
        this.level = level;
        search = new Dijkstra(up);
    }

    /** Takes the arcs that leave each junction, and lists the junctions as they go. */
    void run(Arcs[] graph, int[] order) {
        for (int from = 0; from < order.length; from++) {
            Arcs arcs = graph[from];
            for (int arc = 0; arc < arcs.size; arc++) {
                join(from, arcs.ends[arc], arcs.ways, arc * Ways.SIZE);
            }
        }
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int junction = 0; junction < order.length; junction++) {
            queue.add(key(junction, 0));
        }
        // A key is brought up to date only when it comes first.
        for (int rank = 0; rank < order.length; ) {
            int junction = queue.remove().intValue();
            findShortcuts(junction);
            long key = key(junction, shortcuts.size);
            if (queue.isEmpty() || key >> Integer.SIZE <= queue.element() >> Integer.SIZE) {
                contract(junction);
                order[rank++] = junction;
            } else {
                queue.add(key);
            }
        }
    }

    /** Junctions go first that add few arcs for those that they remove, and that keep the hierarchy flat. */
    private long key(int junction, int added) {
        int removed = up[junction].size + down[junction].size;
        long priority = (long) LEVEL_PRIORITY * level[junction] + (long) GROWTH_PRIORITY * added / Math.max(1, removed);
        return priority << Integer.SIZE | junction;
    }

    private void findShortcuts(int junction) {
        shortcuts.size = 0;
        starts.size = 0;
        Arcs in = down[junction];
        Arcs out = up[junction];
        for (int i = 0; i < in.size; i++) {
            int from = in.ends[i];
            search.start(from);
            int settled = 0;
            for (int o = 0; o < out.size; o++) {
                int to = out.ends[o];
                Ways.join(in.ways, i * Ways.SIZE, out.ways, o * Ways.SIZE, way, 0);
                while (!isMatched(to) && settled < MOST_SETTLED && search.nextWeight() <= way[Ways.WEIGHT]) {
                    int node = search.next();
                    if (node != junction) {
                        search.expand(node);
                    }
                    settled++;
                }
                if (!isMatched(to)) {
                    shortcuts.add(to, way, 0);
                    starts.add(from, way, 0);
                }
            }
        }
    }

    /** Whether the search has found a way round that is as good as the one through the junction. */
    private boolean isMatched(int to) {
        return search.hasReached(to) && !Ways.precedes(way, 0, search.ways, to * Ways.SIZE);
    }

    private void contract(int junction) {
        detach(junction, up[junction], down);
        detach(junction, down[junction], up);
        for (int arc = 0; arc < shortcuts.size; arc++) {
            join(starts.ends[arc], shortcuts.ends[arc], shortcuts.ways, arc * Ways.SIZE);
        }
    }

    private void detach(int junction, Arcs arcs, Arcs[] opposite) {
        for (int arc = 0; arc < arcs.size; arc++) {
            int other = arcs.ends[arc];
            opposite[other].remove(junction);
            level[other] = Math.max(level[other], level[junction] + 1);
        }
    }

    private void join(int from, int to, double[] ways, int at) {
        up[from].offer(to, ways, at);
        down[to].offer(from, ways, at);
    }
}
