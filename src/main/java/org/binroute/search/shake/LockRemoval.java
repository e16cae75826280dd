package org.binroute.search.shake;

import org.binroute.search.Parameters.Crews;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RemovalCost;
import org.binroute.search.data.Locks;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Takes the rest of a lock out with those of its points that strings have taken, since it can only move as one. */
final class LockRemoval {
    private final Solution solution;
    private final Visits calendar;
    private final Locks locks;
    private final RemovalCost removals;
    private final Rng random;

    LockRemoval(Solution solution, CostEvaluator evaluator, Rng random) {
        this.solution = solution;
        this.random = random;
        calendar = solution.instance.calendar;
        locks = solution.instance.locks;
        removals = evaluator.removals;
    }

    /** Completes the short rows among the removed visits from an index on, and sometimes a lock of the seed. */
    void takeAlong(int seed, IntList removed, int first) {
        int day = calendar.day[seed];
        for (int i = first, end = removed.size(); i < end; i++) {
            int lock = locks.chain(calendar.point[removed.get(i)], day);
            if (lock >= 0 && locks.isShort(lock) && random.unit() > Crews.CHAIN_CUT_SHARE) {
                remove(lock, day, removed);
            }
        }
        int[] own = locks.of[calendar.point[seed]];
        int lock = own.length == 0 ? -1 : own[random.below(own.length)];
        if (lock >= 0 && random.unit() * locks.members[lock].length < Crews.WHOLE_LOCK_POINTS) {
            remove(lock, day, removed);
        }
    }

    /** Moves the visits of each row to the front, in its order. If it always did, a row would never be the one left out. */
    void putChainsInOrder(IntList removed) {
        if (random.unit() < Crews.CHAIN_CUT_SHARE) {
            return;
        }
        for (int i = 0, sorted = 0; i < removed.size(); i++) {
            if (key(removed.get(i)) >= 0) {
                for (int at = i; at > 0 && (at > sorted || key(removed.get(at - 1)) > key(removed.get(at))); at--) {
                    removed.swap(at - 1, at);
                }
                sorted++;
            }
        }
    }

    private long key(int visit) {
        int lock = locks.chain(calendar.point[visit], calendar.day[visit]);
        return lock < 0 ? -1 : (long) lock << Integer.SIZE | locks.rank(calendar.point[visit], lock);
    }

    private void remove(int lock, int day, IntList removed) {
        for (int point : locks.members[lock]) {
            int visit = solution.coverage.visitOn(day, point);
            if (visit != Visits.NONE) {
                removals.remove(visit, removed);
            }
        }
    }
}
