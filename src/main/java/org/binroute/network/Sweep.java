package org.binroute.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Arcs;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;

/**
 * Finds the legs to a <em>block</em> of {@link Kernel#LANES} successive approaches by RPHAST (Delling, Goldberg and
 * Werneck, 2011), against the direction of travel. It carries them all at once up the hierarchy, and then down to the
 * origins. That needs no queue, and is the same in each lane. One thread may use it.
 */
final class Sweep {
    private static final int LANES = Kernel.LANES;
    private static final double[] UNREACHED = new double[Ways.SIZE * LANES];

    static {
        Arrays.fill(UNREACHED, Double.POSITIVE_INFINITY);
    }

    private final Hierarchy hierarchy;
    private final Approaches approaches;
    private final Kernel kernel;

    /** The junctions on a way up from an origin, each after those that it leads to; and how many each block needs. */
    private final int[] rising;

    private int risen;
    private int[] origins = {};
    private int[] needed = {};

    /** The ranks of the junctions on a way down to a destination. */
    private final BitSet falling = new BitSet();

    /** The blocks of origins that may have a destination ahead on their chain. */
    private final BitSet beside = new BitSet();

    /** By junction: its best ways in each lane, and the best that only lead down. */
    private final double[][] best;

    private final double[][] down;

    /** The arrays that those use, in the order of their use. */
    private final List<double[]> pool = new ArrayList<>();

    private int used;

    private final double[] shortRow = new double[LANES];

    Sweep(Hierarchy hierarchy, Approaches approaches, Kernel kernel) {
        this.hierarchy = hierarchy;
        this.approaches = approaches;
        this.kernel = kernel;
        rising = new int[hierarchy.order.length];
        best = new double[rising.length][];
        down = new double[rising.length][];
        Arrays.fill(best, UNREACHED);
        Arrays.fill(down, UNREACHED);
    }

    static int blocks(int approaches) {
        return (approaches + LANES - 1) / LANES;
    }

    /** Chooses the blocks of origins for the sweeps that follow. */
    void from(int[] blocks) {
        while (risen > 0) {
            best[rising[--risen]] = UNREACHED;
        }
        used = 0;
        origins = blocks;
        needed = new int[blocks.length];
        for (int i = 0; i < blocks.length; i++) {
            for (int origin = blocks[i] * LANES; origin < endOf(blocks[i]); origin++) {
                rise(approaches.exit[origin]);
            }
            needed[i] = risen;
        }
    }

    /**
     * Writes the legs to a block as rows, {@code stride} apart. One without a road is infinite.
     *
     * @param durations may be empty
     * @param cellOf gives the first cell for a block of origins
     */
    void to(int block, double[] distances, double[] durations, IntUnaryOperator cellOf, int stride) {
        climbFrom(block);
        for (int i = 0, done = 0; i < origins.length; i++) {
            while (done < needed[i]) {
                pull(rising[done++]);
            }
            int cell = cellOf.applyAsInt(origins[i]);
            write(origins[i], block, Ways.DISTANCE, distances, cell, stride);
            if (durations.length > 0) {
                write(origins[i], block, Ways.DURATION, durations, cell, stride);
            }
        }
    }

    /** Depth first, so that the ways which a junction reads are mostly still in the cache. */
    private void rise(int junction) {
        if (junction != Approaches.NONE && best[junction] == UNREACHED) {
            Arcs arcs = hierarchy.up[junction];
            for (int arc = 0; arc < arcs.size(); arc++) {
                rise(arcs.end(arc));
            }
            rising[risen++] = junction;
            best[junction] = take();
        }
    }

    private void climbFrom(int block) {
        for (int rank = falling.nextSetBit(0); rank >= 0; rank = falling.nextSetBit(rank + 1)) {
            down[hierarchy.order[rank]] = UNREACHED;
        }
        falling.clear();
        beside.clear();
        used = risen;
        for (int destination = block * LANES; destination < endOf(block); destination++) {
            start(destination);
        }
        for (int rank = falling.nextSetBit(0); rank >= 0; rank = falling.nextSetBit(rank + 1)) {
            int junction = hierarchy.order[rank];
            Arcs arcs = hierarchy.down[junction];
            for (int arc = 0; arc < arcs.size(); arc++) {
                int to = arcs.end(arc);
                follow(down[junction], arcs, arc, fall(to), down[to]);
            }
        }
    }

    private void start(int destination) {
        int junction = approaches.entry[destination];
        if (junction == Approaches.NONE) {
            return;
        }
        if (fall(junction)) {
            Arrays.fill(down[junction], Double.POSITIVE_INFINITY);
            for (int origin : approaches.entered[junction]) {
                beside.set(origin / LANES);
            }
        }
        for (int measure = 0; measure < Ways.SIZE; measure++) {
            down[junction][measure * LANES + destination % LANES] =
                    measure == Ways.WEIGHT ? 0 : approaches.in[measure][destination];
        }
    }

    /** Returns whether the junction is new. */
    private boolean fall(int junction) {
        boolean isNew = down[junction] == UNREACHED;
        if (isNew) {
            down[junction] = take();
            falling.set(hierarchy.rank[junction]);
        }
        return isNew;
    }

    private void pull(int junction) {
        Arcs arcs = hierarchy.up[junction];
        double[] ways = best[junction];
        boolean isNew = down[junction] == UNREACHED && arcs.size() > 0;
        if (!isNew) {
            System.arraycopy(down[junction], 0, ways, 0, ways.length);
        }
        for (int arc = 0; arc < arcs.size(); arc++) {
            follow(best[arcs.end(arc)], arcs, arc, isNew && arc == 0, ways);
        }
    }

    private void follow(double[] from, Arcs arcs, int arc, boolean isFirst, double[] to) {
        double weight = arcs.measure(arc, Ways.WEIGHT);
        double distance = arcs.measure(arc, Ways.DISTANCE);
        double duration = arcs.measure(arc, Ways.DURATION);
        if (isFirst) {
            kernel.extend(from, weight, distance, duration, to);
        } else {
            kernel.improve(from, weight, distance, duration, to);
        }
    }

    private double[] take() {
        if (used == pool.size()) {
            pool.add(new double[UNREACHED.length]);
        }
        return pool.get(used++);
    }

    private void write(int from, int to, int measure, double[] table, int start, int stride) {
        int[] exits = approaches.exit;
        double[] out = approaches.out[measure];
        int lanes = endOf(to) - to * LANES;
        boolean isBeside = beside.get(from);
        for (int origin = from * LANES, end = endOf(from), row = start; origin < end; origin++, row += stride) {
            double[] ways = exits[origin] == Approaches.NONE ? UNREACHED : best[exits[origin]];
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
