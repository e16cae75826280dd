package org.binroute.network;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Arcs;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Fills the tables of all legs by RPHAST (Delling, Goldberg and Werneck, 2011), against the direction of travel. A sweep
 * carries {@link Kernel#LANES} destinations at once up the hierarchy, and then down to every origin. It needs no queue,
 * and does the same in each lane.
 */
final class Sweep {
    private static final int LANES = Kernel.LANES;

    /** A junction's weights, then its distances, then its durations. */
    private static final int BLOCK = Ways.SIZE * LANES;

    private final Hierarchy hierarchy;
    private final Approaches approaches;

    /** The junctions that lie on a way up from an origin, or down to a destination, from the lowest to the highest. */
    private final int[] rising;

    private final int[] falling;

    /** By junction: where its block starts. */
    private final int[] block;

    private final int blocks;

    /** The approaches by their entries. */
    private final Groups sharing;

    Sweep(Hierarchy hierarchy, Approaches approaches) {
        this.hierarchy = hierarchy;
        this.approaches = approaches;
        rising = above(approaches.exit, hierarchy.up);
        falling = above(approaches.entry, hierarchy.down);
        block = new int[hierarchy.order.length];
        Arrays.fill(block, -1);
        int count = 0;
        for (int[] junctions : new int[][] {rising, falling}) {
            for (int junction : junctions) {
                block[junction] = block[junction] < 0 ? BLOCK * count++ : block[junction];
            }
        }
        blocks = count;
        sharing = new Groups(approaches.entry, block.length);
    }

    /** The work of filling the tables, to choose a kernel by. */
    long cells() {
        long arcs = approaches.count;
        for (int junction : rising) {
            arcs += hierarchy.up[junction].size();
        }
        return Ways.SIZE * arcs * approaches.count;
    }

    /** Takes tables whose rows have {@code size} cells. A leg without a road is infinite. */
    void fill(double[] distances, double @Nullable [] durations, int size, Kernel kernel) {
        new Workers(() -> new Lanes(distances, durations, size, kernel)).run(0, (approaches.count + LANES - 1) / LANES);
    }

    private int[] above(int[] ends, Arcs[] arcs) {
        boolean[] marks = Approaches.marked(ends, arcs.length);
        int[] junctions = new int[arcs.length];
        int count = 0;
        for (int junction : hierarchy.order) {
            if (marks[junction]) {
                arcs[junction].markEnds(marks);
                junctions[count++] = junction;
            }
        }
        return Arrays.copyOf(junctions, count);
    }

    /** One core's sweeps. */
    private final class Lanes implements IntConsumer {
        private final double[] distances;
        private final double @Nullable [] durations;
        private final int size;
        private final Kernel kernel;
        private final double[] ways = new double[blocks * BLOCK];

        /** By junction: whether its block has been written in this sweep. */
        private final boolean[] isReached = new boolean[block.length];

        Lanes(double[] distances, double @Nullable [] durations, int size, Kernel kernel) {
            this.distances = distances;
            this.durations = durations;
            this.size = size;
            this.kernel = kernel;
        }

        @Override
        public void accept(int sweep) {
            int first = sweep * LANES;
            int lanes = Math.min(LANES, approaches.count - first);
            Arrays.fill(isReached, false);
            for (int lane = 0; lane < lanes; lane++) {
                start(first + lane, lane);
            }
            for (int junction : falling) {
                if (isReached[junction]) {
                    push(junction);
                }
            }
            for (int i = rising.length - 1; i >= 0; i--) {
                pull(rising[i]);
            }
            for (int from = 0; from < approaches.count; from++) {
                write(from, first, lanes, Ways.DISTANCE, distances);
                if (durations != null) {
                    write(from, first, lanes, Ways.DURATION, durations);
                }
            }
            for (int to = first; to < first + lanes; to++) {
                if (approaches.entry[to] != Approaches.NONE) {
                    writeAlongChain(to);
                }
            }
        }

        private void start(int to, int lane) {
            int junction = approaches.entry[to];
            if (junction == Approaches.NONE) {
                return;
            }
            int at = block[junction];
            if (!isReached[junction]) {
                Arrays.fill(ways, at, at + BLOCK, Double.POSITIVE_INFINITY);
                isReached[junction] = true;
            }
            ways[at + lane] = 0;
            for (int measure = Ways.DISTANCE; measure <= Ways.DURATION; measure++) {
                ways[at + measure * LANES + lane] = approaches.in[measure][to];
            }
        }

        private void push(int junction) {
            Arcs arcs = hierarchy.down[junction];
            for (int arc = 0; arc < arcs.size(); arc++) {
                follow(junction, arcs, arc, arcs.end(arc));
            }
        }

        private void pull(int junction) {
            Arcs arcs = hierarchy.up[junction];
            for (int arc = 0; arc < arcs.size(); arc++) {
                if (isReached[arcs.end(arc)]) {
                    follow(arcs.end(arc), arcs, arc, junction);
                }
            }
        }

        private void follow(int from, Arcs arcs, int arc, int to) {
            if (isReached[to]) {
                kernel.improve(
                        ways,
                        block[from],
                        arcs.measure(arc, Ways.WEIGHT),
                        arcs.measure(arc, Ways.DISTANCE),
                        arcs.measure(arc, Ways.DURATION),
                        block[to]);
                return;
            }
            for (int measure = 0, at = 0; measure < Ways.SIZE; measure++, at += LANES) {
                kernel.add(ways, block[from] + at, arcs.measure(arc, measure), ways, block[to] + at, LANES);
            }
            isReached[to] = true;
        }

        /** These legs pass no junction. They start from behind the same entry. */
        private void writeAlongChain(int to) {
            int entry = approaches.entry[to];
            for (int i = sharing.first(entry); i < sharing.first(entry + 1); i++) {
                int from = sharing.member(i);
                if (approaches.isAhead(from, to)) {
                    distances[from * size + to] = approaches.along(from, to, Ways.DISTANCE);
                    if (durations != null) {
                        durations[from * size + to] = approaches.along(from, to, Ways.DURATION);
                    }
                }
            }
        }

        private void write(int from, int first, int lanes, int measure, double[] table) {
            int exit = approaches.exit[from];
            int at = from * size + first;
            if (exit != Approaches.NONE && isReached[exit]) {
                kernel.add(ways, block[exit] + measure * LANES, approaches.out[measure][from], table, at, lanes);
            } else {
                Arrays.fill(table, at, at + lanes, Double.POSITIVE_INFINITY);
            }
        }
    }
}
