package org.binroute.search.insert;

import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Finds the place for points that are locked directly one after another. The first decides for all, so it must go where
 * the last can come back from, and where there is room for all.
 */
final class ChainInsertion {
    private final Solution solution;
    private final Instance instance;
    private final CostEvaluator evaluator;
    private final IntList tried = new IntList();

    /** The chain's visit that comes last, and its packed load. */
    private int last;

    private long load;
    private double cheapest;
    private int bestTrip;
    private int bestLeg;

    ChainInsertion(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
    }

    /** If a visit leads a short chain, offers it the leg that suits the chain, and returns whether there is one. */
    boolean offer(int visit) {
        int point = instance.calendar.point[visit];
        int day = instance.calendar.day[visit];
        int lock = instance.locks.chain(point, day);
        if (lock < 0
                || !instance.locks.isShort(lock)
                || instance.locks.members[lock][0] != point
                || !read(instance.locks.members[lock], day)) {
            return false;
        }
        tried.clear();
        cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < solution.journal.editedTrips.size(); i++) {
            tryTrip(solution.journal.editedTrip(i), visit);
        }
        for (int rank = 0; rank < Math.min(Parameters.Crews.CHAIN_NEIGHBOURS, instance.neighbours.count); rank++) {
            int neighbour = solution.coverage.neighbour(rank % 2 == 0 ? visit : last, rank);
            if (neighbour != Visits.NONE) {
                tryTrip(solution.trip(neighbour), visit);
            }
        }
        if (cheapest < Double.POSITIVE_INFINITY) {
            evaluator.insertions.offerLegs(solution.journal.trips[bestTrip], visit, bestLeg, bestLeg + 1);
        }
        return cheapest < Double.POSITIVE_INFINITY;
    }

    private boolean read(int[] members, int day) {
        load = 0;
        for (int point : members) {
            last = instance.calendar.anyOn(day, point);
            if (last == Visits.NONE) {
                return false;
            }
            load += instance.packed.amounts[last];
        }
        return true;
    }

    private void tryTrip(Trip trip, int first) {
        Truck truck = trip.route.truck;
        if (!trip.isInUse
                || trip.homeward != 0
                || tried.contains(trip.id)
                || !solution.eligibility.allows(truck, first)) {
            return;
        }
        tried.add(trip.id);
        double ofLoad = evaluator.load.boundWith(trip, load);
        for (int leg = 0; leg < trip.legs && ofLoad < cheapest; leg++) {
            double detour = truck.ruler.leastInto(first, trip.places[leg])
                    + truck.ruler.leastBetween(last, trip.places[leg + 1])
                    - trip.lengths[leg];
            double price = ofLoad + truck.drivingCost * detour;
            if (price < cheapest && evaluator.locks.permits(trip, leg, first)) {
                cheapest = price;
                bestTrip = trip.id;
                bestLeg = leg;
            }
        }
    }
}
