package org.binroute.network.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Hub labels (Abraham, Delling, Goldberg and Werneck, 2012). A junction's label lists its best ways to a few higher
 * junctions, its <em>hubs</em>, and another those from them. The best way between two junctions passes a hub of both, so
 * it is found in one pass over two short lists, which writes nothing.
 */
public final class HubLabels {
    private static final Arcs UNUSED = new Arcs(0);

    /** By junction. The ends of these arcs are ranks in the hierarchy, and rise. */
    private final Arcs[] outward;

    private final Arcs[] inward;

    /** Serves the ways from the exits of these approaches to their entries. */
    public HubLabels(Hierarchy hierarchy, Approaches approaches, int threads) {
        int junctions = hierarchy.order.length;
        outward = new Arcs[junctions];
        inward = new Arcs[junctions];
        Arrays.fill(outward, UNUSED);
        Arrays.fill(inward, UNUSED);
        boolean[] isExit = Approaches.marked(approaches.exit, junctions);
        boolean[] isEntry = Approaches.marked(approaches.entry, junctions);
        boolean[] isHub = new boolean[junctions];
        for (int junction : hierarchy.order) {
            if (isHub[junction] || isExit[junction]) {
                hierarchy.up[junction].markEnds(isHub);
            }
            if (isHub[junction] || isEntry[junction]) {
                hierarchy.down[junction].markEnds(isHub);
            }
        }
        // Labels are made of those on higher levels, so each level can be shared out.
        long[] byLevel = new long[junctions];
        for (int rank = 0; rank < junctions; rank++) {
            byLevel[rank] = (long) hierarchy.level[hierarchy.order[rank]] << Integer.SIZE | rank;
        }
        Arrays.sort(byLevel);
        Workers workers = new Workers(threads, () -> labeller(hierarchy, byLevel, isHub, isExit, isEntry));
        for (int end = junctions, first = end; end > 0; end = first) {
            while (first > 0 && byLevel[first - 1] >> Integer.SIZE == byLevel[end - 1] >> Integer.SIZE) {
                first--;
            }
            workers.run(first, end);
        }
        Arrays.setAll(outward, junction -> isExit[junction] ? outward[junction] : UNUSED);
        Arrays.setAll(inward, junction -> isEntry[junction] ? inward[junction] : UNUSED);
    }

    /** The ways from an exit to its hubs, by their ranks. */
    public Arcs outward(int exit) {
        return outward[exit];
    }

    /** The ways to an entry from its hubs. */
    public Arcs inward(int entry) {
        return inward[entry];
    }

    /** The distance or duration of the best way; infinite if there is none. */
    public double measure(int exit, int entry, int measure) {
        int[] outHubs = outward[exit].ends;
        int[] inHubs = inward[entry].ends;
        double[] out = outward[exit].ways;
        double[] in = inward[entry].ways;
        double weight = Double.POSITIVE_INFINITY;
        double distance = Double.POSITIVE_INFINITY;
        double duration = Double.POSITIVE_INFINITY;
        for (int i = 0, j = 0; i < outHubs.length && j < inHubs.length; ) {
            int difference = outHubs[i] - inHubs[j];
            if (difference == 0 && out[i * Ways.SIZE] + in[j * Ways.SIZE] <= weight) {
                double w = out[i * Ways.SIZE] + in[j * Ways.SIZE];
                double d = out[i * Ways.SIZE + Ways.DISTANCE] + in[j * Ways.SIZE + Ways.DISTANCE];
                double t = out[i * Ways.SIZE + Ways.DURATION] + in[j * Ways.SIZE + Ways.DURATION];
                if (Ways.precedes(w, d, t, weight, distance, duration)) {
                    weight = w;
                    distance = d;
                    duration = t;
                }
            }
            // Which list moves on cannot be predicted, so the signs decide without a branch.
            i += (difference - 1) >>> (Integer.SIZE - 1);
            j += ~difference >>> (Integer.SIZE - 1);
        }
        return measure == Ways.DISTANCE ? distance : duration;
    }

    /** No way is longer, or slower, than this. */
    public double bound(int measure) {
        return most(outward, measure) + most(inward, measure);
    }

    private static double most(Arcs[] labels, int measure) {
        double most = 0;
        for (Arcs label : labels) {
            for (int hub = 0; hub < label.size; hub++) {
                most = Math.max(most, label.measure(hub, measure));
            }
        }
        return most;
    }

    private IntConsumer labeller(
            Hierarchy hierarchy, long[] byLevel, boolean[] isHub, boolean[] isExit, boolean[] isEntry) {
        Candidates candidates = new Candidates(hierarchy.order);
        return task -> {
            int rank = (int) byLevel[task];
            int junction = hierarchy.order[rank];
            if (isHub[junction] || isExit[junction]) {
                outward[junction] = candidates.label(rank, hierarchy.up[junction], outward, inward);
            }
            if (isHub[junction] || isEntry[junction]) {
                inward[junction] = candidates.label(rank, hierarchy.down[junction], inward, outward);
            }
        };
    }

    /** The hubs of a junction's higher neighbours, from which its own are chosen. */
    private static final class Candidates {
        private static final double[] NO_WAY = new double[Ways.SIZE];

        private final int[] order;

        /** By rank; of infinite weight for those that are not listed. */
        private final double[] ways;

        private final int[] listed;
        private final double[] way = new double[Ways.SIZE];
        private final Arcs kept = new Arcs(0);
        private int count;

        Candidates(int[] order) {
            this.order = order;
            ways = new double[order.length * Ways.SIZE];
            listed = new int[order.length];
            Arrays.fill(ways, Double.POSITIVE_INFINITY);
        }

        Arcs label(int rank, Arcs arcs, Arcs[] labels, Arcs[] opposite) {
            count = 0;
            for (int arc = 0; arc < arcs.size; arc++) {
                offer(arcs, arc, labels[arcs.ends[arc]]);
            }
            Arrays.sort(listed, 0, count);
            kept.size = 0;
            kept.add(rank, NO_WAY, 0);
            for (int i = 0; i < count; i++) {
                int hub = listed[i];
                // A lone neighbour's hubs have been weeded already.
                if (arcs.size == 1 || !isCovered(hub, opposite[order[hub]])) {
                    kept.add(hub, ways, hub * Ways.SIZE);
                }
                ways[hub * Ways.SIZE] = Double.POSITIVE_INFINITY;
            }
            return kept.copy();
        }

        private void offer(Arcs arcs, int arc, Arcs label) {
            for (int i = 0; i < label.size; i++) {
                int hub = label.ends[i];
                Ways.join(arcs.ways, arc * Ways.SIZE, label.ways, i * Ways.SIZE, way, 0);
                if (ways[hub * Ways.SIZE] == Double.POSITIVE_INFINITY) {
                    listed[count++] = hub;
                }
                if (Ways.precedes(way, 0, ways, hub * Ways.SIZE)) {
                    Ways.copy(way, 0, ways, hub * Ways.SIZE);
                }
            }
        }

        /** Whether a higher hub lies on a way that is as good. The first in a label is its own junction. */
        private boolean isCovered(int hub, Arcs label) {
            double weight = ways[hub * Ways.SIZE];
            for (int i = 1; i < label.size; i++) {
                if (ways[label.ends[i] * Ways.SIZE] + label.ways[i * Ways.SIZE] <= weight) {
                    Ways.join(ways, label.ends[i] * Ways.SIZE, label.ways, i * Ways.SIZE, way, 0);
                    if (!Ways.precedes(ways, hub * Ways.SIZE, way, 0)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
