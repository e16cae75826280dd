package org.binroute.exact.trips;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.numeric.ArgSort;
import org.binroute.exact.numeric.ShorRAlgorithm;
import org.binroute.exact.numeric.SubsetSums;
import org.binroute.exact.trips.TripGroup.Outcome;

/**
 * A Lagrangian relaxation of the cost, or the time, of finishing a plan. Each point has a price, paid once for the
 * points left and earned back at every visit.
 *
 * <p>What remains is the least chain of real trips that makes the right number of visits with exactly so many more
 * trucks, its water and skipped washes counted. It may repeat points, and its routes may be too long. Any prices give a
 * valid bound.
 */
final class LagrangianRelaxation {
    private static final int EVALUATIONS_PER_POINT = 30;

    private final Instance instance;
    private final TripPool trips;
    private final Function<TripGroup, double[]> figures;
    private final Budget budget;
    private final int depot;

    // Less the prices: the least chain by slot, and the least trip by group.
    private final double[] chains;
    private final double[] leastTrip;
    private final long[] leastTripSet;
    private SubsetSums prices;

    LagrangianRelaxation(Instance instance, TripPool trips, Function<TripGroup, double[]> figures, Budget budget) {
        this.instance = instance;
        this.trips = trips;
        this.figures = figures;
        this.budget = budget;
        depot = trips.start(instance.depot, instance.water.initial());
        long slots = (instance.size + 1L)
                * (instance.trucks.initial() + 1)
                * (instance.skips.initial() + 1)
                * trips.starts();
        budget.claim(Double.BYTES * slots);
        chains = new double[Math.toIntExact(slots)];
        leastTrip = new double[trips.all().size()];
        leastTripSet = new long[leastTrip.length];
        prices = new SubsetSums(instance.size, point -> 0);
    }

    SubsetSums prices() {
        return prices;
    }

    /** The least chain from a start, less its prices. */
    double from(int start, int visits, int trucks, int skips) {
        return chains[slot(visits, trucks, skips, start)];
    }

    /** The least chain after a trip, less its prices, given the visits and skips that were left before the trip. */
    double after(Outcome trip, int visits, int trucks, int skips) {
        if (trip.points() > visits || trip.skipsUsed() > skips || trucks < 0) {
            return POSITIVE_INFINITY;
        }
        return from(
                trips.start(trip.hub(), trip.washesLeft()), visits - trip.points(), trucks, skips - trip.skipsUsed());
    }

    /** The least chain that begins with a trip of this group, less its prices. */
    double through(TripGroup group, int visits, int trucks, int skips) {
        return leastTrip[group.number] + after(group.outcome, visits, trucks, skips);
    }

    /** The bound for whole plans that serve so many points with so many trucks. */
    double ofPlan(int served, int trucks) {
        return from(depot, served, trucks, instance.skips.initial()) + prices.of(cheapestPoints(served));
    }

    /** Sets the prices that give the highest bound, or one that is enough, for plans with any of these fleets, and returns it. */
    double tune(int served, IntPredicate fleets, double enough, DoubleConsumer lowerBounds) {
        ShorRAlgorithm ascent = new ShorRAlgorithm(
                (price, slope) -> {
                    setPrices(price);
                    double bound = evaluate(served, fleets, slope);
                    lowerBounds.accept(Math.min(bound, enough));
                    return bound;
                },
                instance.size);
        setPrices(ascent.maximise(enough, EVALUATIONS_PER_POINT * instance.size));
        return evaluate(served, fleets, new double[instance.size]);
    }

    private double evaluate(int served, IntPredicate fleets, double[] missedVisits) {
        double bound = POSITIVE_INFINITY;
        int bestFleet = 0;
        for (int trucks = 0; trucks <= instance.trucks.initial(); trucks++) {
            if (fleets.test(trucks) && ofPlan(served, trucks) < bound) {
                bound = ofPlan(served, trucks);
                bestFleet = trucks;
            }
        }
        if (Double.isFinite(bound)) {
            count(cheapestPoints(served), 1, missedVisits);
            deductVisits(served, bestFleet, missedVisits);
        }
        return bound;
    }

    private void deductVisits(int served, int fleet, double[] missedVisits) {
        int start = depot;
        int trucks = fleet;
        int skips = instance.skips.initial();
        for (int visits = served; visits > 0; ) {
            trucks -= trucksTakenAt(start);
            TripGroup group = firstTrip(start, visits, trucks, skips);
            count(leastTripSet[group.number], -1, missedVisits);
            visits -= group.outcome.points();
            skips -= group.outcome.skipsUsed();
            start = trips.start(group.outcome.hub(), group.outcome.washesLeft());
        }
    }

    private void setPrices(double[] price) {
        prices = new SubsetSums(instance.size, point -> price[point]);
        for (int start = depot; start < trips.starts(); start++) {
            budget.check();
            trips.from(start).forEach(this::findLeastTrip);
        }
        Arrays.fill(chains, POSITIVE_INFINITY);
        for (int skips = 0; skips <= instance.skips.initial(); skips++) {
            chains[slot(0, 0, skips, depot)] = 0;
        }
        for (int visits = 0; visits <= instance.size; visits++) {
            for (int start = depot; start < trips.starts(); start++) {
                budget.check();
                for (TripGroup group : trips.from(start)) {
                    prepend(group, start, visits);
                }
            }
        }
    }

    /** Tries the group's least trip before each chain that can follow it. */
    private void prepend(TripGroup group, int start, int visits) {
        Outcome trip = group.outcome;
        if (trip.points() > visits) {
            return;
        }
        double first = leastTrip[group.number];
        int taken = trucksTakenAt(start);
        int end = trips.start(trip.hub(), trip.washesLeft());
        for (int skips = trip.skipsUsed(); skips <= instance.skips.initial(); skips++) {
            int whole = slot(visits, taken, skips, start);
            int rest = slot(visits - trip.points(), 0, skips - trip.skipsUsed(), end);
            for (int trucks = 0; trucks + taken <= instance.trucks.initial(); trucks++) {
                if (first + chains[rest + trucks] < chains[whole + trucks]) {
                    chains[whole + trucks] = first + chains[rest + trucks];
                }
            }
        }
    }

    private void findLeastTrip(TripGroup group) {
        double[] figure = figures.apply(group);
        double least = POSITIVE_INFINITY;
        for (int trip = 0; trip < group.size; trip++) {
            double reduced = figure[trip] - prices.of(group.sets[trip]);
            if (reduced < least) {
                least = reduced;
                leastTripSet[group.number] = group.sets[trip];
            }
        }
        leastTrip[group.number] = least;
    }

    private TripGroup firstTrip(int start, int visits, int trucks, int skips) {
        return trips.from(start).stream()
                .min(Comparator.comparingDouble(group -> through(group, visits, trucks, skips)))
                .orElseThrow();
    }

    private int trucksTakenAt(int start) {
        return start == depot ? instance.trucks.use() : 0;
    }

    private int slot(int visits, int trucks, int skips, int start) {
        return ((visits * trips.starts() + start) * (instance.skips.initial() + 1) + skips)
                        * (instance.trucks.initial() + 1)
                + trucks;
    }

    private long cheapestPoints(int count) {
        double[] price = new double[instance.size];
        Arrays.setAll(price, point -> prices.of(1L << point));
        return Arrays.stream(ArgSort.ascending(price), 0, count)
                .mapToLong(point -> 1L << point)
                .sum();
    }

    private static void count(long set, int change, double[] tally) {
        for (long left = set; left != 0; left &= left - 1) {
            tally[Long.numberOfTrailingZeros(left)] += change;
        }
    }
}
