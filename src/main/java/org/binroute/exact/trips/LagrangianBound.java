package org.binroute.exact.trips;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleConsumer;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.labelling.CompletionBound;
import org.binroute.exact.labelling.Label;

/**
 * Bounds the rest of a plan by the {@link LagrangianRelaxation} of cost, for each number of further trucks that the chains of time
 * leave possible. Without the second, a far depot tempts the bound to give one truck the work of two.
 */
public final class LagrangianBound implements CompletionBound {
    /** Sums of prices are not exact, and a plan that meets its time limit exactly must not be lost. */
    private static final double ROUNDING = 1 + 1e-9;

    private final Instance instance;
    private final TripPool trips;
    private final Budget budget;
    private final LagrangianRelaxation costs;
    private final LagrangianRelaxation times;

    public LagrangianBound(Instance instance, TripPool trips, Budget budget) {
        this.instance = instance;
        this.trips = trips;
        this.budget = budget;
        costs = new LagrangianRelaxation(instance, trips, group -> group.costs, budget);
        times = new LagrangianRelaxation(instance, trips, group -> group.times, budget);
    }

    /** Sets the prices for plans that serve this many points, sorts the trips by them and returns the bound. */
    public double tune(int served, double cutoff, DoubleConsumer lowerBounds) {
        if (instance.hasTimeLimit()) {
            times.tune(served, trucks -> true, timeOf(instance.trucks.initial()) + 1, ignored -> {});
        }
        double least =
                costs.tune(served, trucks -> times.ofPlan(served, trucks) <= timeOf(trucks), cutoff, lowerBounds);
        for (TripGroup group : trips.all()) {
            budget.check();
            group.sortBy(costs.prices());
        }
        return least;
    }

    @Override
    public double of(Label label) {
        long left = instance.everyPoint() & ~label.visited;
        int visits = Long.bitCount(left);
        int start = trips.start(label.node, label.washesLeft);
        int underWay = label.node == instance.depot ? 0 : 1;
        double time = label.time + times.prices().of(left);
        double least = POSITIVE_INFINITY;
        for (int more = 0; more <= label.trucksLeft; more++) {
            if (time + times.from(start, visits, more, label.skipsLeft) <= timeOf(underWay + more)) {
                least = Math.min(least, costs.from(start, visits, more, label.skipsLeft));
            }
        }
        return costs.prices().of(left) + least;
    }

    /** Add a trip's reduced cost to this, and no plan that goes on from the label by that trip costs less. */
    double without(TripGroup group, Label label, int trucksLeft) {
        long left = instance.everyPoint() & ~label.visited;
        int visits = Long.bitCount(left);
        double time = label.time + times.prices().of(left);
        double least = POSITIVE_INFINITY;
        for (int more = 0; more <= trucksLeft; more++) {
            if (time + times.through(group, visits, more, label.skipsLeft) <= timeOf(1 + more)) {
                least = Math.min(least, costs.after(group.outcome, visits, more, label.skipsLeft));
            }
        }
        return label.cost + costs.prices().of(left) + least;
    }

    private double timeOf(int trucks) {
        return instance.hasTimeLimit() ? trucks * instance.timeLimit * ROUNDING : POSITIVE_INFINITY;
    }
}
