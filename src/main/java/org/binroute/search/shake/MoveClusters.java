package org.binroute.search.shake;

import org.binroute.network.Ruler;
import org.binroute.search.Parameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.LongLegs;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Nodes;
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
    private final InsertionCost cost;
    private final Unloadings unloadings;
    private final LongLegs longLegs;

    /** The visits taken out, one cluster after the other, and where each cluster starts. */
    private final IntList removed;

    private final IntList starts = new IntList(Parameters.Clusters.MOST_MOVED);
    private final IntList cluster;
    private final IntList gaps;
    private int bestGap;
    private boolean bestIsReversed;

    public MoveClusters(Solution solution, CostEvaluator evaluator, BestInsertion insertion, Rng random) {
        super("clusters", solution, random);
        this.evaluator = evaluator;
        this.insertion = insertion;
        cost = new InsertionCost(solution, evaluator);
        unloadings = new Unloadings(solution, evaluator);
        longLegs = new LongLegs(solution, evaluator.scale);
        removed = new IntList(instance.visits);
        cluster = new IntList(instance.visits);
        gaps = new IntList(nodes.count());
    }

    @Override
    public boolean apply(double limit) {
        int seed = solution.coverage.anyRoutedVisit(random);
        if (seed == Nodes.NONE) {
            return false;
        }
        evaluator.settle();
        double overload = solution.totals.overload;
        ruin(seed);
        unloadings.dropIdle();
        for (int end = removed.size(); !starts.isEmpty(); ) {
            int start = starts.pop();
            cluster.clear();
            for (int i = start; i < end; i++) {
                cluster.add(removed.get(i));
            }
            end = start;
            while (!cluster.isEmpty()) {
                insertCluster();
            }
        }
        // Penalties are set for small faults. A whole cluster's load can seem cheap at them, and then never finds room.
        evaluator.settle();
        return solution.totals.overload <= overload + Parameters.Ejection.MOST_LEFT_OVER;
    }

    private void ruin(int seed) {
        removed.clear();
        gaps.copy(longLegs.current());
        for (int left = 1 + random.below(Parameters.Clusters.MOST_MOVED), at = seed;
                left > 0 && at != Nodes.NONE;
                left--) {
            int first = at;
            while (solution.isVisit(nodes.prev[first]) && !longLegs.isLong(nodes.prev[first])) {
                first = nodes.prev[first];
            }
            int start = removed.size();
            starts.add(start);
            removed.add(first);
            for (int last = first; solution.isVisit(nodes.next[last]) && !longLegs.isLong(last); ) {
                last = nodes.next[last];
                removed.add(last);
            }
            for (int i = start; i < removed.size(); i++) {
                solution.remove(removed.get(i));
            }
            at = nearCluster(seed);
        }
    }

    /** The last visit of a cluster that is still on a route; the nearer, the likelier. */
    private int nearCluster(int seed) {
        int nearest = Nodes.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < gaps.size(); i++) {
            int node = gaps.get(i);
            if (solution.isVisit(node)
                    && nodes.isRouted(node)
                    && instance.calendar.day[node] == instance.calendar.day[seed]) {
                double key = instance.ruler.between(seed, node) * random.unit();
                if (key < least) {
                    least = key;
                    nearest = node;
                }
            }
        }
        return nearest;
    }

    /** Inserts the cluster, or as much of it as its trip has room for. */
    private void insertCluster() {
        evaluator.settle();
        findGap();
        if (bestIsReversed) {
            cluster.reverse();
            for (int i = 0; i < cluster.size(); i++) {
                cluster.set(i, instance.calendar.opposite[cluster.get(i)]);
            }
        }
        // Visits are taken from the end, so each goes in before the one that followed it.
        int visit = cluster.pop();
        if (bestGap != Nodes.NONE) {
            solution.insert(visit, bestGap);
        } else if (!insertion.insertApart(visit) && !insertion.insert(visit)) {
            return;
        }
        int after = nodes.prev[solution.coverage.standIn(visit)];
        while (!cluster.isEmpty()) {
            evaluator.settle();
            double surcharge = cost.bound(solution.trip(after), cluster.get(cluster.size() - 1));
            if (Double.isInfinite(surcharge) || evaluator.load.overload > 0) {
                return;
            }
            solution.insert(cluster.pop(), after);
        }
    }

    /** Leaves {@link Nodes#NONE} where a route of its own is best. */
    private void findGap() {
        int first = cluster.get(0);
        int last = cluster.get(cluster.size() - 1);
        double cheapest = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucks) {
            if (solution.canOpen(truck) && solution.eligibility.allows(truck, last)) {
                cheapest = Math.min(cheapest, cost.onNewRoute(truck, last) * noise());
            }
        }
        bestGap = Nodes.NONE;
        bestIsReversed = false;
        double loadWeight = random.coin() ? 1 : random.unit() / cluster.size();
        IntList legs = longLegs.current();
        for (int i = 0; i < legs.size(); i++) {
            int node = legs.get(i);
            double forwards = detour(node, first, last);
            double backwards = instance.rules.timed ? forwards : detour(node, last, first);
            Trip trip = solution.trip(node);
            double noise = noise();
            double driving = trip.route.truck.drivingCost * Math.min(forwards, backwards) * noise;
            if (driving < cheapest) {
                double price = driving + loadWeight * cost.ofLoads(trip, cluster);
                price += price < cheapest ? evaluator.penalties.ofFaults(0, moreLateness(trip.route, node)) : 0;
                if (price < cheapest) {
                    cheapest = price;
                    bestGap = node;
                    bestIsReversed = backwards < forwards;
                }
            }
        }
    }

    private double moreLateness(Route route, int node) {
        cost.ofReplacing(route, node, nodes.next[node], cluster);
        return evaluator.duration.late - route.late;
    }

    private double detour(int node, int entry, int exit) {
        Ruler ruler = instance.ruler;
        return ruler.between(nodes.place[node], entry)
                + ruler.between(exit, nodes.place[nodes.next[node]])
                - nodes.leg[node];
    }

    private double noise() {
        return 1 + Parameters.Clusters.NOISE * random.unit();
    }
}
