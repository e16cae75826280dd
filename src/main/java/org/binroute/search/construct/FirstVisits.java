package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Chooses the visits of a first plan. Each working day gets a stretch of the curve that orders the points, and a point takes one of its smallest patterns with that day. Near points then share their days.
 */
final class FirstVisits {
    private final Instance instance;
    private final Visits calendar;

    /** By slot: the chosen visit, or {@link Visits#NONE}. */
    private final int[] chosen;

    FirstVisits(Solution solution, PatternInsertion patterns, Rng random) {
        instance = solution.instance;
        calendar = instance.calendar;
        chosen = new int[calendar.days * instance.points];
        Arrays.fill(chosen, Visits.NONE);
        IntList visits = new IntList();
        double offset = random.unit();
        double[] stretches = stretches(offset, random);
        for (int point = 0; point < instance.points; point++) {
            if (solution.eligibility.isWanted(point)
                    && !instance.locks.isBound(point)
                    && solution.coverage.days(point) == 0) {
                patterns.list(point, pattern(point, dayOf(point, offset, stretches), random), visits);
                for (int i = 0; i < visits.size(); i++) {
                    choose(visits.get(i), solution.eligibility);
                }
            }
        }
    }

    boolean contains(int visit) {
        return chosen[calendar.slot[visit]] == visit;
    }

    int on(int day, int point) {
        return chosen[day * instance.points + point];
    }

    /** The chosen visit, on the same day, of one of the point's neighbours, or {@link Visits#NONE}. */
    int neighbour(int visit, int rank) {
        return on(calendar.day[visit], instance.neighbours.of(calendar.point[visit], rank));
    }

    /** A visit that no truck could make is left to insertion, which tries other patterns. */
    private void choose(int visit, Eligibility eligibility) {
        for (Truck truck : instance.trucksOn[calendar.day[visit]]) {
            if (eligibility.allows(truck, visit)) {
                chosen[calendar.slot[visit]] = visit;
            }
        }
    }

    /** By day. A pattern loads other days too, so they are adjusted until the visits are in proportion to the trucks. */
    private double[] stretches(double offset, Rng random) {
        double[] fleet = new double[calendar.days];
        for (Truck truck : instance.trucks) {
            fleet[truck.day] += truck.count;
        }
        double[] stretches = toShares(fleet.clone());
        for (int round = 0; calendar.days > 1 && round < Parameters.Construction.BALANCING_ROUNDS; round++) {
            double[] visits = new double[calendar.days];
            for (int point = 0; point < instance.points; point++) {
                int pattern = calendar.patterns[point].length == 0
                        ? 0
                        : pattern(point, dayOf(point, offset, stretches), random);
                for (int day = 0; day < visits.length; day++) {
                    visits[day] += pattern >>> day & 1;
                }
            }
            for (int day = 0; day < visits.length; day++) {
                stretches[day] *= fleet[day] / (1 + visits[day]);
            }
            toShares(stretches);
        }
        return stretches;
    }

    private static double[] toShares(double[] weights) {
        double all = 0;
        for (double weight : weights) {
            all += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= all;
        }
        return weights;
    }

    private int dayOf(int point, double offset, double[] stretches) {

        int day = 0;
        for (double left = (offset + (double) point / instance.points) % 1;
                day + 1 < stretches.length && left >= stretches[day];
                day++) {
            left -= stretches[day];
        }
        return day;
    }

    private int pattern(int point, int day, Rng random) {
        int[] patterns = calendar.patterns[point];
        int best = patterns[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; patterns.length > 1 && i < patterns.length; i++) {
            double key = 2 * Integer.bitCount(patterns[i]) - (patterns[i] >>> day & 1) + random.unit();
            if (key < least) {
                least = key;
                best = patterns[i];
            }
        }
        return best;
    }
}
