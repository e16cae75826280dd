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
 * Guesses each visit's kind of truck before there are routes: the one on which its share of a full trip costs least.
 * Visits that have most to lose choose first, since trucks may run out.
 */
final class PreferredTrucks {
    private final Instance instance;
    private final Eligibility eligibility;
    private final Scale scale;
    private final FirstVisits first;

    /** By kind of truck: a random weight on its cost, which gives each new plan another mix. */
    private final double[] bias;

    PreferredTrucks(Solution solution, Scale scale, FirstVisits first, Rng random) {
        this.first = first;
        instance = solution.instance;
        eligibility = solution.eligibility;
        this.scale = scale;
        bias = new double[instance.trucks.length];
        for (int t = 0; t < bias.length; t++) {
            bias[t] = 1 + Parameters.Construction.TRUCK_BIAS * random.unit();
        }
    }

    /** By visit; the first kind for one that none may serve. */
    Truck[] choose() {
        Truck[] chosen = new Truck[instance.visits];
        Arrays.fill(chosen, instance.trucks[0]);
        if (instance.trucks.length == 1) {
            return chosen;
        }
        double[] tripsLeft = new double[instance.trucks.length];
        for (Truck truck : instance.trucks) {
            tripsLeft[truck.index] = instance.rules.unloads ? Double.POSITIVE_INFINITY : truck.count;
        }
        long[] byRegret = new long[instance.visits];
        for (int visit = 0; visit < instance.visits; visit++) {
            byRegret[visit] = (long) Float.floatToRawIntBits((float) regret(visit)) << Integer.SIZE | visit;
        }
        Arrays.sort(byRegret);
        for (int i = byRegret.length - 1; i >= 0; i--) {
            int visit = (int) byRegret[i];
            if (!first.contains(visit)) {
                continue;
            }
            double cheapest = Double.POSITIVE_INFINITY;
            chosen[visit] = instance.trucksOn[instance.calendar.day[visit]][0];
            for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
                double cost = tripsLeft[truck.index] > 0 ? cost(truck, visit) : scale.dominant + cost(truck, visit);
                if (cost < cheapest) {
                    cheapest = cost;
                    chosen[visit] = truck;
                }
            }
            tripsLeft[chosen[visit].index] -= shareOfTrip(chosen[visit]);
        }
        return chosen;
    }

    /** The dearest choice less the cheapest. */
    private double regret(int visit) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Truck truck : instance.trucksOn[instance.calendar.day[visit]]) {
            least = Math.min(least, cost(truck, visit));
            most = Math.max(most, cost(truck, visit));
        }
        return most > least ? most - least : 0;
    }

    private double cost(Truck truck, int visit) {
        if (!eligibility.allows(truck, visit)) {
            return Double.POSITIVE_INFINITY;
        }
        double roundTrip = truck.network.distance(truck.depot, visit) + truck.network.distance(visit, truck.end);
        int rank = Math.min(Parameters.Construction.USUAL_NEXT_RANK, instance.neighbours.count - 1);
        double ownLeg = rank < 0
                ? 0
                : instance.ruler.between(visit, instance.neighbours.of(instance.calendar.point[visit], rank));
        return bias[truck.index]
                * (shareOfTrip(truck) * (truck.fixedCost + truck.drivingCost * roundTrip) + truck.drivingCost * ownLeg);
    }

    /** Taken for a visit of mean size, since trips are made of large and small ones alike. */
    private double shareOfTrip(Truck truck) {
        double share = 1.0 / instance.points;
        for (int k = 0; k < instance.demand.compartments; k++) {
            share = Math.max(share, 1 / (instance.demand.pointsPerAmount[k] * truck.compartments.ceiling[k]));
        }
        return Math.min(1, share);
    }
}
