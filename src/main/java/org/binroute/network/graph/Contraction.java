package org.binroute.network.graph;

import java.util.PriorityQueue;

/**
 * Builds a {@link Hierarchy}. Junctions are taken out one by one, and shortcuts keep the ways between the others. The
 * arcs that a junction has when it goes are those to and from higher ones.
 */
final class Contraction {
    /** A search for a way round a junction gives up after so many nodes. Fewer add shortcuts, which slow all later ones. */
    private static final int MOST_SETTLED = 1000;

    /** What counts in the order: a junction's level, each of its arcs, and the arcs that it adds for each of those. */
    private static final int LEVEL_PRIORITY = 30;

    private static final int ARC_PRIORITY = 20;
    private static final int GROWTH_PRIORITY = 400;

    /** A junction that is only so far behind the first goes at once, rather than being weighed again later. */
    private static final int SLACK = 50;

    /** Keeps a key within its 32 bits. */
    private static final int MOST_GROWTH = 1 << 24;

    private final Arcs[] up;
    private final Arcs[] down;
    private final int[] level;

    /** By junction: its priority by its arcs and those that it adds, when it was last weighed. */
    private final int[] growth;

    private final Dijkstra search;
    private final double[] way = new double[Ways.SIZE];

    /** The shortcuts that taking out one junction needs: their ends, and where they start. */
    private final Arcs shortcuts = new Arcs(0);

    private final Arcs starts = new Arcs(0);

    Contraction(Arcs[] up, Arcs[] down, int[] level) {
        this.up = up;
        this.down = down;
        this.level = level;
        growth = new int[level.length];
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
            weigh(junction, (long) up[junction].size * down[junction].size);
            queue.add(key(junction));
        }
        // A key is brought up to date only when it comes first, and the costly part last.
        for (int rank = 0; rank < order.length; ) {
            int junction = queue.remove().intValue();
            if (isFirst(junction, queue)) {
                findShortcuts(junction);
                weigh(junction, shortcuts.size);
            }
            if (isFirst(junction, queue)) {
                contract(junction);
                order[rank++] = junction;
            } else {
                queue.add(key(junction));
            }
        }
    }

    private boolean isFirst(int junction, PriorityQueue<Long> queue) {
        return queue.isEmpty() || key(junction) >> Integer.SIZE <= (queue.element() >> Integer.SIZE) + SLACK;
    }

    private void weigh(int junction, long added) {
        long removed = (long) up[junction].size + down[junction].size;
        growth[junction] =
                (int) Math.min(MOST_GROWTH, ARC_PRIORITY * removed + GROWTH_PRIORITY * added / Math.max(1, removed));
    }

    /** Junctions go first that add few arcs for those that they remove, and that keep the hierarchy flat. */
    private long key(int junction) {
        return (long) (LEVEL_PRIORITY * level[junction] + growth[junction]) << Integer.SIZE | junction;
    }

    private void findShortcuts(int junction) {
        shortcuts.size = 0;
        starts.size = 0;
        Arcs in = down[junction];
        Arcs out = up[junction];
        double heaviest = 0;
        for (int o = 0; o < out.size; o++) {
            heaviest = Math.max(heaviest, out.ways[o * Ways.SIZE]);
        }
        for (int i = 0; i < in.size; i++) {
            int from = in.ends[i];
            search.begin(in.ways[i * Ways.SIZE] + heaviest);
            search.addSource(from);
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
