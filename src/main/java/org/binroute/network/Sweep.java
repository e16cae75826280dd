package org.binroute.network;

import java.util.Arrays;
import java.util.BitSet;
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

    /** A junction has its weights, then its distances, then its durations. */
    private static final int WIDTH = Ways.SIZE * LANES;

    private static final int UNREACHED = -1;

    private final Hierarchy hierarchy;
    private final Approaches approaches;
    private final Kernel kernel;

    /** The ranks of the junctions on a way up from an origin, and of those on a way down to a destination. */
    private final BitSet rising = new BitSet();

    private final BitSet falling = new BitSet();

    /** The entries of the destinations. */
    private final BitSet entries = new BitSet();

    /** By junction: where its ways are. */
    private final int[] at;

    private double[] ways = new double[WIDTH];
    private int used;
    private int first;
    private int lanes;

    Sweep(Hierarchy hierarchy, Approaches approaches, Kernel kernel) {
        this.hierarchy = hierarchy;
        this.approaches = approaches;
        this.kernel = kernel;
        at = new int[hierarchy.order.length];
        Arrays.fill(at, UNREACHED);
    }

    static int blocks(int approaches) {
        return (approaches + LANES - 1) / LANES;
    }

    /** Chooses the blocks of origins for the sweeps that follow, and returns how many arcs each takes down to them. */
    int from(int[] blocks) {
        forget(rising);
        rising.clear();
        for (int block : blocks) {
            for (int origin = block * LANES; origin < endOf(block); origin++) {
                if (approaches.exit[origin] != Approaches.NONE) {
                    rising.set(hierarchy.rank[approaches.exit[origin]]);
                }
            }
        }
        int count = 0;
        for (int rank = rising.nextSetBit(0); rank >= 0; rank = rising.nextSetBit(rank + 1)) {
            Arcs arcs = hierarchy.up[hierarchy.order[rank]];
            count += arcs.size();
            for (int arc = 0; arc < arcs.size(); arc++) {
                rising.set(hierarchy.rank[arcs.end(arc)]);
            }
        }
        return count;
    }

    /** Finds the ways from the origins to a block of destinations. */
    void to(int block) {
        forget(rising);
        forget(falling);
        falling.clear();
        entries.clear();
        used = 0;
        first = block * LANES;
        lanes = endOf(block) - first;
        for (int lane = 0; lane < lanes; lane++) {
            start(first + lane, lane);
        }
        for (int rank = falling.nextSetBit(0); rank >= 0; rank = falling.nextSetBit(rank + 1)) {
            push(hierarchy.order[rank]);
        }
        for (int rank = rising.length() - 1; rank >= 0; rank = rising.previousSetBit(rank - 1)) {
            pull(hierarchy.order[rank]);
        }
    }

    /** Writes the legs from a block of origins as rows, {@code stride} apart. One without a road is infinite. */
    void write(int block, int measure, double[] table, int start, int stride) {
        for (int origin = block * LANES, row = start; origin < endOf(block); origin++, row += stride) {
            int exit = approaches.exit[origin];
            if (exit != Approaches.NONE && at[exit] != UNREACHED) {
                kernel.add(ways, at[exit] + measure * LANES, approaches.out[measure][origin], table, row, lanes);
            } else {
                Arrays.fill(table, row, row + lanes, Double.POSITIVE_INFINITY);
            }
            // A leg within a chain passes no junction. Its two ends have the same entry.
            int entry = approaches.entry[origin];
            for (int lane = 0; entry != Approaches.NONE && entries.get(entry) && lane < lanes; lane++) {
                if (approaches.isAhead(origin, first + lane)) {
                    table[row + lane] = approaches.along(origin, first + lane, measure);
                }
            }
        }
    }

    private int endOf(int block) {
        return Math.min(approaches.count, (block + 1) * LANES);
    }

    private void forget(BitSet ranks) {
        for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
            at[hierarchy.order[rank]] = UNREACHED;
        }
    }

    private void start(int destination, int lane) {
        int junction = approaches.entry[destination];
        if (junction == Approaches.NONE) {
            return;
        }
        if (at[junction] == UNREACHED) {
            reach(junction);
            Arrays.fill(ways, at[junction], used, Double.POSITIVE_INFINITY);
            falling.set(hierarchy.rank[junction]);
            entries.set(junction);
        }
        ways[at[junction] + lane] = 0;
        for (int measure = Ways.DISTANCE; measure <= Ways.DURATION; measure++) {
            ways[at[junction] + measure * LANES + lane] = approaches.in[measure][destination];
        }
    }

    private void push(int junction) {
        Arcs arcs = hierarchy.down[junction];
        for (int arc = 0; arc < arcs.size(); arc++) {
            follow(junction, arcs, arc, arcs.end(arc));
            falling.set(hierarchy.rank[arcs.end(arc)]);
        }
    }

    private void pull(int junction) {
        Arcs arcs = hierarchy.up[junction];
        for (int arc = 0; arc < arcs.size(); arc++) {
            if (at[arcs.end(arc)] != UNREACHED) {
                follow(arcs.end(arc), arcs, arc, junction);
            }
        }
    }

    private void follow(int from, Arcs arcs, int arc, int to) {
        if (at[to] != UNREACHED) {
            kernel.improve(
                    ways,
                    at[from],
                    arcs.measure(arc, Ways.WEIGHT),
                    arcs.measure(arc, Ways.DISTANCE),
                    arcs.measure(arc, Ways.DURATION),
                    at[to]);
            return;
        }
        reach(to);
        for (int measure = 0; measure < Ways.SIZE; measure++) {
            kernel.add(
                    ways,
                    at[from] + measure * LANES,
                    arcs.measure(arc, measure),
                    ways,
                    at[to] + measure * LANES,
                    LANES);
        }
    }

    private void reach(int junction) {
        if (used == ways.length) {
            ways = Arrays.copyOf(ways, 2 * used);
        }
        at[junction] = used;
        used += WIDTH;
    }
}
