package org.binroute.search.shake;

import org.binroute.network.Ruler;
import org.binroute.search.Parameters.Clusters;
import org.binroute.search.Parameters.Legs;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Scale;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;

/**
 * Takes out a few near clusters, each a run of visits between two long legs, and puts each back whole on the long leg
 * where it adds least. Moving its visits one by one would pay for the way to the cluster twice until the last had gone.
 */
public final class MoveClusters extends Shake {
    private final CostEvaluator evaluator;
    private final BestInsertion insertion;

    /** The visits taken out, one cluster after the other, and where each cluster starts. */
    private final IntList removed = new IntList();

    private final IntList starts = new IntList();
    private final IntList cluster = new IntList();

    /** The long legs of one day, each as the id of its trip and its number. */
    private final IntList gaps = new IntList();

    public MoveClusters(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("clusters", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
    }

    public static boolean isLong(Trip trip, int leg, Scale scale) {
        return trip.route.truck.drivingCost * trip.lengths[leg] > Legs.LONG * scale.leg;
    }

    @Override
    public boolean apply(double tolerance) {
        int seed = coverage.anyRoutedVisit(random);
        if (seed == Visits.NONE) {
            return false;
        }
        double overload = solution.totals.overload;
        removed.clear();
        for (int left = 1 + random.below(Clusters.MOST_MOVED), at = seed; left > 0 && at != Visits.NONE; left--) {
            takeOut(solution.trip(at), at);
            at = nearCluster(seed);
        }
        while (!starts.isEmpty()) {
            cluster.clear();
            for (int start = starts.pop(); removed.size() > start; ) {
                cluster.add(removed.pop());
            }
            while (!cluster.isEmpty()) {
                insertCluster();
            }
        }
        // Penalties are set for small faults. A whole cluster's load can seem cheap at them, and then never finds room.
        evaluator.settle();
        return solution.totals.overload <= overload + Clusters.MOST_OVERLOAD;
    }

    private void takeOut(Trip trip, int visit) {
        int first = solution.position(trip, visit);
        int last = first;
        while (solution.isVisit(trip.places[first - 1]) && !isLong(trip, first - 1, evaluator.scale)) {
            first--;
        }
        while (solution.isVisit(trip.places[last + 1]) && !isLong(trip, last, evaluator.scale)) {
            last++;
        }
        starts.add(removed.size());
        evaluator.removals.remove(trip, first, last - first + 1, removed);
        evaluator.removals.finish(trip);
    }

    /** The last visit of a cluster that is still on a route; the nearer, the likelier. */
    private int nearCluster(int seed) {
        listGaps(instance.calendar.day[seed]);
        int nearest = Visits.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < gaps.size(); i += 2) {
            int place = solution.journal.trips[gaps.get(i)].places[gaps.get(i + 1)];
            double key = solution.isVisit(place) ? instance.ruler.between(seed, place) * random.unit() : least;
            if (key < least) {
                least = key;
                nearest = place;
            }
        }
        return nearest;
    }

    /** Inserts the cluster from its end, or as much of it as its trip has room for. */
    private void insertCluster() {
        evaluator.summarise();
        int gap = findGap();
        int visit = cluster.pop();
        if (gap >= 0) {
            solution.insert(solution.journal.trips[gaps.get(gap)], gaps.get(gap + 1), visit);
        } else if (!insertion.insertApart(visit, Double.POSITIVE_INFINITY) && !insertion.insert(visit)) {
            return;
        }
        evaluator.summarise();
        Trip trip = solution.trip(visit);
        int leg = solution.position(trip, coverage.standIn(visit)) - 1;
        long load = 0;
        while (!cluster.isEmpty()) {
            load += instance.packed.amounts[cluster.get(cluster.size() - 1)];
            if (evaluator.load.boundWith(trip, load) > 0) {
                return;
            }
            solution.insert(trip, leg, cluster.pop());
        }
    }

    /** Turns the cluster to suit its best gap, and returns that; or -1 where a trip of its own is best. */
    private int findGap() {
        int first = cluster.get(0);
        int last = cluster.get(cluster.size() - 1);
        int[] opposite = instance.calendar.opposite;
        double cheapest = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucks) {
            if (solution.hasSpare(truck) && solution.eligibility.allows(truck, last)) {
                double alone = truck.fixedCost
                        + truck.drivingCost
                                * (truck.ruler.between(truck.depot, last) + truck.ruler.between(last, truck.end));
                cheapest = Math.min(cheapest, alone * noise());
            }
        }
        long load = 0;
        for (int i = 0; i < cluster.size(); i++) {
            load += instance.packed.amounts[cluster.get(i)];
        }
        double loadWeight = random.coin() ? cluster.size() : random.unit();
        int best = -1;
        boolean reverses = false;
        listGaps(instance.calendar.day[first]);
        for (int i = 0; i < gaps.size(); i += 2) {
            Trip trip = solution.journal.trips[gaps.get(i)];
            int leg = gaps.get(i + 1);
            double forwards = detour(trip, leg, first, last);
            double backwards = detour(trip, leg, opposite[last], opposite[first]);
            double price = trip.route.truck.drivingCost * Math.min(forwards, backwards) * noise()
                    + trip.idle
                    + loadWeight * evaluator.load.boundWith(trip, load);
            if (price < cheapest && trip.homeward == 0 && solution.eligibility.allows(trip.route.truck, last)) {
                cheapest = price;
                best = i;
                reverses = backwards < forwards;
            }
        }
        if (reverses) {
            instance.calendar.reverse(cluster, 0, cluster.size());
        }
        return best;
    }

    private void listGaps(int day) {
        gaps.clear();
        for (int r = 0; r < solution.openRoutes(); r++) {
            Route route = solution.routeAt(r);
            for (int index = 0; route.truck.day == day && index < route.tripCount; index++) {
                Trip trip = route.trips[index];
                for (int leg = 0; leg < trip.legs; leg++) {
                    if (trip.legs == 1 || isLong(trip, leg, evaluator.scale)) {
                        gaps.add(trip.id);
                        gaps.add(leg);
                    }
                }
            }
        }
    }

    private static double detour(Trip trip, int leg, int entry, int exit) {
        Ruler ruler = trip.route.truck.ruler;
        return ruler.between(trip.places[leg], entry) + ruler.between(exit, trip.places[leg + 1]) - trip.lengths[leg];
    }

    private double noise() {
        return 1 + Clusters.NOISE * random.unit();
    }
}
