package org.binroute.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Arcs;
import org.binroute.network.graph.Ways;

/**
 * Finds the legs to a <em>block</em> of {@link Kernel#LANES} successive approaches, one in each lane. It first finds the
 * ways down to them from the junctions above, and then joins each origin to those. That needs no queue, and is the same
 * in each lane. One thread may use it.
 */
abstract class Sweep {
    static final int LANES = Kernel.LANES;
    static final double[] UNREACHED = new double[Ways.SIZE * LANES];

    static {
        Arrays.fill(UNREACHED, Double.POSITIVE_INFINITY);
    }

    final Approaches approaches;
    final Kernel kernel;

    /** By rank: the best ways that only lead down. */
    final Table down;

    /** By junction: the best ways of all. */
    private final Table best;

    /** The blocks of origins that may have a destination ahead on their chain. */
    private final BitSet beside = new BitSet();

    private final double[] shortRow = new double[LANES];

    /** The ways of some junctions. Their arrays serve again for the next block. */
    static final class Table {
        final double[][] ways;

        private final List<double[]> pool = new ArrayList<>();
        private final int[] added;
        private int size;

        Table(int junctions) {
            ways = new double[junctions][];
            added = new int[junctions];
            Arrays.fill(ways, UNREACHED);
        }

        /** Returns an array that holds anything. */
        double[] add(int junction) {
            if (size == pool.size()) {
                pool.add(new double[UNREACHED.length]);
            }
            added[size] = junction;
            ways[junction] = pool.get(size++);
            return ways[junction];
        }

        /** Sets the way in one lane. Those of a new junction's other lanes are infinite. */
        void set(int junction, int lane, double weight, double distance, double duration) {
            if (ways[junction] == UNREACHED) {
                Arrays.fill(add(junction), Double.POSITIVE_INFINITY);
            }
            ways[junction][lane] = weight;
            ways[junction][lane + Ways.DISTANCE * LANES] = distance;
            ways[junction][lane + Ways.DURATION * LANES] = duration;
        }

        private void clear() {
            while (size > 0) {
                ways[added[--size]] = UNREACHED;
            }
        }
    }

    Sweep(Approaches approaches, Kernel kernel) {
        this.approaches = approaches;
        this.kernel = kernel;
        down = new Table(approaches.entered.length);
        best = new Table(approaches.entered.length);
    }

    static int blocks(int approaches) {
        return (approaches + LANES - 1) / LANES;
    }

    /** Fills {@link #down} for the destinations from {@code first} to before {@code end}. */
    abstract void descendTo(int first, int end);

    /** Finds the best ways from a junction. */
    abstract void join(int junction, double[] ways);

    /**
     * Writes the legs from some blocks to another as rows, {@code stride} apart. One without a road is infinite.
     *
     * @param durations may be empty
     * @param cellOf gives the first cell for a block of origins
     */
    final void run(int[] from, int to, double[] distances, double[] durations, IntUnaryOperator cellOf, int stride) {
        down.clear();
        best.clear();
        beside.clear();
        descendTo(to * LANES, endOf(to));
        for (int destination = to * LANES; destination < endOf(to); destination++) {
            int entry = approaches.entry[destination];
            for (int i = 0; entry != Approaches.NONE && i < approaches.entered[entry].length; i++) {
                beside.set(approaches.entered[entry][i] / LANES);
            }
        }
        for (int block : from) {
            write(block, to, Ways.DISTANCE, distances, cellOf.applyAsInt(block), stride);
            if (durations.length > 0) {
                write(block, to, Ways.DURATION, durations, cellOf.applyAsInt(block), stride);
            }
        }
    }

    final double[] waysFrom(int junction) {
        if (best.ways[junction] == UNREACHED) {
            join(junction, best.add(junction));
        }
        return best.ways[junction];
    }

    /** Adds an arc to some ways. The first that is offered to a junction needs no comparison. */
    final void follow(double[] from, Arcs arcs, int arc, boolean isFirst, double[] to) {
        double weight = arcs.measure(arc, Ways.WEIGHT);
        double distance = arcs.measure(arc, Ways.DISTANCE);
        double duration = arcs.measure(arc, Ways.DURATION);
        if (isFirst) {
            kernel.extend(from, weight, distance, duration, to);
        } else {
            kernel.improve(from, weight, distance, duration, to);
        }
    }

    private void write(int from, int to, int measure, double[] table, int start, int stride) {
        int[] exits = approaches.exit;
        double[] out = approaches.out[measure];
        int lanes = endOf(to) - to * LANES;
        boolean isBeside = beside.get(from);
        for (int origin = from * LANES, end = endOf(from), row = start; origin < end; origin++, row += stride) {
            double[] ways = exits[origin] == Approaches.NONE ? UNREACHED : waysFrom(exits[origin]);
            if (lanes == LANES) {
                kernel.add(ways, measure * LANES, out[origin], table, row);
            } else {
                kernel.add(ways, measure * LANES, out[origin], shortRow, 0);
                System.arraycopy(shortRow, 0, table, row, lanes);
            }
            // A leg within a chain passes no junction.
            for (int lane = 0; isBeside && lane < lanes; lane++) {
                if (approaches.isAhead(origin, to * LANES + lane)) {
                    table[row + lane] = approaches.along(origin, to * LANES + lane, measure);
                }
            }
        }
    }

    private int endOf(int block) {
        return Math.min(approaches.count, (block + 1) * LANES);
    }
}
