package org.binroute.exact.bound;

import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Legs.Measure;
import org.binroute.exact.instance.ShortestPaths;

/** A lower bound for problems of any size: a least distance, plus the trucks and refills that no plan can avoid. */
public final class CombinatorialBound {
    private final Instance instance;
    private final int served;
    private final int leastTrips;

    /** For plans that serve this many points, at least one. */
    public CombinatorialBound(Instance instance, int served) {
        this.instance = instance;
        this.served = served;
        int trips = 1;
        for (int type = 0; type < instance.wasteTypes; type++) {
            int waste = type;
            trips = Math.max(
                    trips,
                    instance.tripsFor(
                            leastSum(
                                    instance,
                                    served,
                                    point -> instance.points.get(point).waste(waste)),
                            type));
        }
        leastTrips = trips;
    }

    /** Reports rising bounds on the cost, the quickest first. */
    public void raise(Budget budget, DoubleConsumer lowerBounds) {
        double overheads = trucksAndRefills();
        DoubleConsumer distances =
                distance -> lowerBounds.accept(overheads + distance * instance.truck.costPerDistance());
        distances.accept(0);
        distances.accept(radialDistance(budget));
        new SpanningForestBound(instance, served, leastTrips, budget).raise(distances);
    }

    /** A trip is no shorter than the way to any of its points and back, so each point owes that in its share of the load. */
    private double radialDistance(Budget budget) {
        IntToDoubleFunction hubs = place -> instance.isHub(place) ? 0 : Double.POSITIVE_INFINITY;
        Measure distance = instance.legs.distance();
        double[] out = ShortestPaths.from(hubs, distance, instance, budget);
        double[] back = ShortestPaths.from(hubs, distance.reversed(), instance, budget);
        return IntStream.range(0, instance.wasteTypes)
                .mapToDouble(type -> leastSum(
                        instance,
                        served,
                        point -> (out[point] + back[point])
                                * instance.points.get(point).waste(type)
                                / instance.tripCapacity(type)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Each truck brings a tankful, so the cheapest mix has either the fewest trucks or the fewest refills. */
    private double trucksAndRefills() {
        int byTime = (int) Math.ceil(leastSum(instance, served, instance::serviceTime) / instance.timeLimit - 1e-9);
        int fewest = Math.max(byTime, instance.hasSites() ? 1 : leastTrips);
        int washes = (int) leastSum(instance, served, point -> instance.mustWash(point) ? 1 : 0);
        if (instance.skips.isScarce()) {
            washes = Math.max(washes, served - instance.skips.initial());
        }
        int tankfuls = instance.refillsFor(washes, 0);
        int most = Math.max(fewest, Math.min(tankfuls, instance.truck.count()));
        return Math.min(overheads(fewest, tankfuls), overheads(most, tankfuls));
    }

    private double overheads(int trucks, int tankfuls) {
        return trucks * instance.truck.fixedCost() + Math.max(0, tankfuls - trucks) * instance.cheapestRefill();
    }

    /** The least that the served points can add up to, whichever they are. */
    private static double leastSum(Instance instance, int served, IntToDoubleFunction figure) {
        return IntStream.range(0, instance.size)
                .mapToDouble(figure)
                .sorted()
                .limit(served)
                .sum();
    }
}
