package org.binroute.network;

import java.util.BitSet;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Chains;
import org.binroute.network.graph.Dijkstra;
import org.binroute.network.graph.Ways;
import org.binroute.network.graph.Workers;

/**
 * Which {@linkplain Sweep blocks} of locations lie near one another: those that either leads to first. Locations follow
 * the order of the points, so a block is a small area. A block with a facility is near to all.
 */
final class NearBlocks {
    /** By block, in rising order. */
    final int[][] of;

    /** By block: about the least distance from it to one that is not near. */
    final double[] radius;

    private final Approaches approaches;
    private final BitSet[] near;
    private final int wanted;

    /** Takes how many blocks each should lead to. */
    NearBlocks(Chains chains, Approaches approaches, Locations locations, int wanted, int threads) {
        this.approaches = approaches;
        this.wanted = wanted;
        int blocks = Sweep.blocks(locations.count);
        int firstWithFacility = locations.firstFacility / Kernel.LANES;
        radius = new double[blocks];
        near = new BitSet[blocks];
        for (int block = 0; block < blocks; block++) {
            near[block] = new BitSet();
            near[block].set(0, block < firstWithFacility ? 0 : blocks);
        }
        new Workers(threads, () -> {
                    Dijkstra search = chains.search();
                    return block -> search(block, search);
                })
                .run(0, firstWithFacility);
        for (int block = 0; block < blocks; block++) {
            for (int other = near[block].nextSetBit(0); other >= 0; other = near[block].nextSetBit(other + 1)) {
                near[other].set(block);
            }
        }
        of = new int[blocks][];
        for (int block = 0; block < blocks; block++) {
            of[block] = near[block].stream().toArray();
        }
    }

    private void search(int block, Dijkstra search) {
        // A long chain has no junction to be found by, but its blocks mostly follow one another.
        near[block].set(Math.max(0, block - 2), Math.min(near.length, block + 3));
        search.begin(Double.POSITIVE_INFINITY);
        for (int location = block * Kernel.LANES; location < (block + 1) * Kernel.LANES; location++) {
            if (approaches.exit[location] != Approaches.NONE) {
                search.addSource(approaches.entry[location]);
                search.addSource(approaches.exit[location]);
            }
        }
        int count = near[block].cardinality();
        for (int junction = search.next(); junction != Dijkstra.NONE; junction = search.next()) {
            for (int location : approaches.entered[junction]) {
                int other = location / Kernel.LANES;
                if (!near[block].get(other) && count++ >= wanted) {
                    radius[block] = search.measure(junction, Ways.DISTANCE);
                    return;
                }
                near[block].set(other);
            }
            search.expand(junction);
        }
    }
}
