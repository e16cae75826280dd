package org.binroute.network;

import java.util.BitSet;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Arcs;
import org.binroute.network.graph.Hierarchy;
import org.binroute.network.graph.Ways;

/**
 * RPHAST (Delling, Goldberg and Werneck, 2011), against the direction of travel. It follows each arc above the origins
 * once, which suits many origins. It goes depth first, so that the ways which it reads are mostly still in the cache.
 */
final class HierarchySweep extends Sweep {
    private final Hierarchy hierarchy;
    private final BitSet reached = new BitSet();

    HierarchySweep(Hierarchy hierarchy, Approaches approaches, Kernel kernel) {
        super(approaches, kernel);
        this.hierarchy = hierarchy;
    }

    @Override
    void descendTo(int first, int end) {
        reached.clear();
        for (int to = first; to < end; to++) {
            if (approaches.entry[to] != Approaches.NONE) {
                int rank = hierarchy.rank[approaches.entry[to]];
                down.set(rank, to - first, 0, approaches.in[Ways.DISTANCE][to], approaches.in[Ways.DURATION][to]);
                reached.set(rank);
            }
        }
        for (int rank = reached.nextSetBit(0); rank >= 0; rank = reached.nextSetBit(rank + 1)) {
            Arcs arcs = hierarchy.down[hierarchy.order[rank]];
            for (int arc = 0; arc < arcs.size(); arc++) {
                int above = hierarchy.rank[arcs.end(arc)];
                boolean isNew = !reached.get(above);
                follow(down.ways[rank], arcs, arc, isNew, isNew ? down.add(above) : down.ways[above]);
                reached.set(above);
            }
        }
    }

    @Override
    void join(int junction, double[] ways) {
        Arcs arcs = hierarchy.up[junction];
        double[] own = down.ways[hierarchy.rank[junction]];
        boolean isNew = own == UNREACHED && arcs.size() > 0;
        if (!isNew) {
            System.arraycopy(own, 0, ways, 0, ways.length);
        }
        for (int arc = 0; arc < arcs.size(); arc++) {
            follow(waysFrom(arcs.end(arc)), arcs, arc, isNew && arc == 0, ways);
        }
    }
}
