package org.binroute.search.shake;

import org.binroute.search.Parameters.Crews;
import org.binroute.search.Parameters.Insertion;
import org.binroute.search.Parameters.Strings;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.RemovalCost;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/** Takes strings of visits out of neighbouring trips of one day, as SISR does (Christiaens and Vanden Berghe, 2020). */
final class StringRemoval {
    private final Solution solution;
    private final Instance instance;
    private final RemovalCost removals;
    private final Rng random;
    private final double meanRemoved;
    private int longest;

    StringRemoval(Solution solution, CostEvaluator evaluator, Rng random, double meanRemoved) {
        this.solution = solution;
        this.random = random;
        this.meanRemoved = meanRemoved;
        instance = solution.instance;
        removals = evaluator.removals;
    }

    /** Appends the visits that it takes out round a seed, which need not be on a route, in at least so many strings. */
    void remove(int seed, int leastStrings, IntList removed) {
        int point = instance.calendar.point[seed];
        int firstSlot = instance.calendar.slot[seed] - point;
        int[] tripOf = solution.coverage.tripOf;
        int[] lists = instance.neighbours.lists;
        Trip[] trips = solution.journal.trips;
        int home = tripOf[firstSlot + point];
        int strings = drawCount(home == 0 ? 0 : trips[home].legs - 1, leastStrings);
        int lastCut = Integer.MIN_VALUE;

        for (int first = point * instance.neighbours.count, at = first - 1, end = first + instance.neighbours.count;
                at < end && strings > 0;
                at++) {
            int slot = firstSlot + (at < first ? point : lists[at]);
            if (tripOf[slot] != 0) {
                Trip trip = trips[tripOf[slot]];
                if (!trip.isEdited || trip.legs > Insertion.LONGEST_SCANNED_TRIP) {
                    int position = solution.position(trip, solution.coverage.visitIn(slot));
                    // A long trip passes one place several times, and may give a string each time.
                    if (!trip.isEdited || Math.abs(position - lastCut) > longest) {
                        if (!instance.rules.ties || !isFrozen(trip.places[position])) {
                            cut(trip, position, removed);
                        }
                        strings--;
                        lastCut = position;
                    }
                }
            }
        }
    }

    /** A point in the middle of a long locked row could only come back to where it is. */
    private boolean isFrozen(int visit) {
        int lock = instance.locks.chain(instance.calendar.point[visit], instance.calendar.day[visit]);
        return lock >= 0 && !instance.locks.isShort(lock) && random.unit() > Crews.CHAIN_CUT_SHARE;
    }

    private int drawCount(int tripVisits, int least) {
        // Where trips are long, few are near, so each must give more.
        longest = Math.max(
                Strings.SHORT_STRING + random.below(Strings.SPREAD), Math.min(Strings.LONG_STRING, tripVisits / 3));
        double meanCount = 2 * meanRemoved / (1 + longest);
        return least + (int) (random.unit() * Math.max(0, 2 * (meanCount - least) + 1));
    }

    /** A split string leaves a stretch in its middle. */
    private void cut(Trip trip, int around, IntList removed) {
        int stops = trip.legs - 1;
        int length = 1 + random.below(Math.min(longest, stops));
        boolean isSplit = length > 1 && length < stops && random.unit() < Strings.SPLIT_SHARE;
        int kept = isSplit ? Math.min(stops - length, 1 + (int) (Strings.MEAN_KEPT * random.exponential())) : 0;
        int earliest = Math.max(1, around - length - kept + 1);
        int first = earliest + random.below(Math.min(around, trip.legs - length - kept) - earliest + 1);
        int beforeKept = isSplit ? 1 + random.below(length - 1) : length;
        if (isSplit) {
            removals.remove(trip, first + beforeKept + kept, length - beforeKept, removed);
        }
        removals.remove(trip, first, beforeKept, removed);
        removals.finish(trip);
    }
}
