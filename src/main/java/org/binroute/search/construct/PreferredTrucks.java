package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.search.Parameters;
import org.binroute.search.cost.Scale;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/**
 * Guesses each point's kind of truck before there are routes: the one on which its share of a full trip costs least.
 * Points that have most to lose choose first, since trucks may run out.
 */
final class PreferredTrucks {
    private final Instance instance;
    private final Eligibility eligibility;
    private final Scale scale;

    /** By kind of truck: a random weight on its cost, which gives each new plan another mix. */
    private final double[] bias;

    PreferredTrucks(Solution solution, Scale scale, Rng random) {
        instance = solution.instance;
        eligibility = solution.eligibility;
        this.scale = scale;
        bias = new double[instance.trucks.length];
        for (int t = 0; t < bias.length; t++) {
            bias[t] = 1 + Parameters.Construction.TRUCK_BIAS * random.unit();
        }
    }

    /** By point; the first kind for one that none may serve. */
    Truck[] choose() {
        Truck[] chosen = new Truck[instance.points];
        Arrays.fill(chosen, instance.trucks[0]);
        if (instance.trucks.length == 1) {
            return chosen;
        }
        double[] tripsLeft = new double[instance.trucks.length];
        for (Truck truck : instance.trucks) {
            tripsLeft[truck.index] = instance.rules.unloads ? Double.POSITIVE_INFINITY : truck.count;
        }
        long[] byRegret = new long[instance.points];
        for (int point = 0; point < instance.points; point++) {
            byRegret[point] = (long) Float.floatToRawIntBits((float) regret(point)) << Integer.SIZE | point;
        }
        Arrays.sort(byRegret);
        for (int i = byRegret.length - 1; i >= 0; i--) {
            int point = (int) byRegret[i];
            double cheapest = Double.POSITIVE_INFINITY;
            for (Truck truck : instance.trucks) {
                double cost = tripsLeft[truck.index] > 0 ? cost(truck, point) : scale.dominant + cost(truck, point);
                if (cost < cheapest) {
                    cheapest = cost;
                    chosen[point] = truck;
                }
            }
            tripsLeft[chosen[point].index] -= shareOfTrip(chosen[point]);
        }
        return chosen;
    }

    /** The dearest choice less the cheapest. */
    private double regret(int point) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Truck truck : instance.trucks) {
            least = Math.min(least, cost(truck, point));
            most = Math.max(most, cost(truck, point));
        }
        return most > least ? most - least : 0;
    }

    private double cost(Truck truck, int point) {
        if (!eligibility.allows(truck, point)) {
            return Double.POSITIVE_INFINITY;
        }
        double roundTrip =
                instance.network.distance(truck.depot, point) + instance.network.distance(point, truck.depot);
        int rank = Math.min(Parameters.Construction.USUAL_NEXT_RANK, instance.neighbours.count - 1);
        double ownLeg = rank < 0 ? 0 : instance.network.distance(point, instance.neighbours.of(point, rank));
        return bias[truck.index]
                * (shareOfTrip(truck) * (truck.fixedCost + truck.drivingCost * roundTrip) + truck.drivingCost * ownLeg);
    }

    /** Taken for a point of mean size, since trips are made of large and small ones alike. */
    private double shareOfTrip(Truck truck) {
        double share = 1.0 / instance.points;
        for (int k = 0; k < instance.demand.compartments; k++) {
            share = Math.max(share, 1 / (instance.demand.pointsPerAmount[k] * truck.ceiling[k]));
        }
        return Math.min(1, share);
    }
}
