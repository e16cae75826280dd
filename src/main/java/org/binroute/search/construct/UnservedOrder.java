package org.binroute.search.construct;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/** Lists the unserved points in an order to insert them in. */
final class UnservedOrder {
    private final Instance instance;
    private final IntSet unserved;
    private final Rng random;
    private final IntList trail = new IntList();
    private final boolean[] listed;

    UnservedOrder(Solution solution, Rng random) {
        this.random = random;
        instance = solution.instance;
        unserved = solution.coverage.unserved;
        listed = new boolean[instance.points];
    }

    void byChance(IntList order) {
        order.clear();
        for (int point = 0; point < instance.points; point++) {
            order.addIf(point, unserved.contains(point));
        }
        order.shuffle(random);
    }

    /** From each point to a near one. Those with hours go first, since the others can fill any gap that they leave. */
    void byNearness(IntList order) {
        order.clear();
        for (int pass = instance.windows.atPoints ? 0 : 1; pass < 2; pass++) {
            for (int point = 0; point < instance.points; point++) {
                listed[point] = !unserved.contains(point) || instance.windows.isAlwaysOpen(point) == (pass == 0);
            }
            int first = random.below(instance.points);
            for (int i = 0; i < instance.points; i++) {
                walkFrom((first + i) % instance.points, order);
            }
        }
    }

    /** Lists points depth first, always on to the nearest unlisted neighbour. */
    private void walkFrom(int start, IntList order) {
        for (int point = listed[start] ? Visits.NONE : start; point != Visits.NONE; ) {
            listed[point] = true;
            order.add(point);
            trail.add(point);
            point = Visits.NONE;
            while (point == Visits.NONE && !trail.isEmpty()) {
                point = nearestUnlisted(trail.get(trail.size() - 1));
                if (point == Visits.NONE) {
                    trail.pop();
                }
            }
        }
    }

    private int nearestUnlisted(int point) {
        for (int rank = 0; rank < instance.neighbours.count; rank++) {
            if (!listed[instance.neighbours.of(point, rank)]) {
                return instance.neighbours.of(point, rank);
            }
        }
        return Visits.NONE;
    }
}
