package org.binroute.search.crossover;

import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.InsertionCost;
import org.binroute.search.cost.LoadSums;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.RoutePlans;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;

/**
 * MX1 between the solution and a donor, on one {@link Region}.
 *
 * <p>Both parents' tours list the region trip by trip, matched and turned the same way. A visit's precedence is a
 * weighted mean of its two positions: at full weight the child inherits the donor's trips whole, at half it blends the
 * orders. The child is cut into trips as long as the donor's, and what is left over is inserted greedily. A trip that
 * is a whole route takes the donor's truck, and with it the depot.
 */
public final class RegionCrossover {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Nodes nodes;
    private final Donor donor;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;
    private final InsertionCost cost;
    private final Unloadings unloadings;
    private final RoutePlans plans;
    private final Mx1 mx1;
    private final LoadSums loads;
    private final IntList ownTour;
    private final IntList donorTour;
    private final IntList turned;
    private final Marks listed;
    private final double[] precedence;

    public RegionCrossover(
            Solution solution, CostEvaluator evaluator, BestInsertion insertion, Donor donor, Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.insertion = insertion;
        this.donor = donor;
        instance = solution.instance;
        nodes = solution.nodes;
        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        cost = new InsertionCost(solution, evaluator);
        unloadings = new Unloadings(solution, evaluator);
        plans = new RoutePlans(solution, evaluator);
        mx1 = new Mx1(instance.visits);
        loads = new LoadSums(instance.demand);
        ownTour = new IntList(instance.visits);
        donorTour = new IntList(instance.visits);
        turned = new IntList(instance.visits);
        listed = new Marks(instance.visits);
        precedence = new double[instance.visits];
    }

    /** Makes the child in the solution, or gives up halfway where it would need a truck that there is not. */
    public boolean apply(Region region, double donorWeight) {
        listDonorTour(region);
        listOwnTour(region);
        for (int i = 0; i < ownTour.size(); i++) {
            precedence[donorTour.get(i)] = donorWeight * i;
        }
        for (int i = 0; i < ownTour.size(); i++) {
            precedence[ownTour.get(i)] += (1 - donorWeight) * i;
        }
        mx1.merge(donorTour, ownTour, precedence);
        IntList child = donorTour;

        Route home = solution.route(region.matches.get(0));
        for (int i = 0; i < child.size(); i++) {
            if (nodes.isRouted(child.get(i))) {
                solution.remove(child.get(i));
            }
        }
        if (!instance.rules.unloads) {
            unloadings.dropIdle();
        }
        int next = 0;
        for (int t = 0; t < region.matches.size(); t++) {
            int trip = region.donorTrips.get(t);
            int last = instance.rules.unloads ? emptyTrip(region.matches.get(t), home) : newRoute(donor.truck(trip));
            if (last == Nodes.NONE) {
                return false;
            }
            home = solution.route(last);
            for (int left = donor.size(trip); left > 0; left--) {
                solution.insert(child.get(next), last);
                last = child.get(next++);
            }
        }
        unloadings.dropIdle();
        unloadings.redirect();
        while (next < child.size()) {
            insertLeftOver(child.get(next++));
        }
        return true;
    }

    /** Where the donor does not call on this day, the point's days are chosen again. */
    private void insertLeftOver(int visit) {
        int point = instance.calendar.point[visit];
        if (instance.rules.periodic && donor.tripOf(visit) == Nodes.NONE) {
            patterns.withdraw(point);
            patterns.insertIgnoringWater(point);
        } else {
            insertion.insertIgnoringWater(visit);
        }
    }

    private void listDonorTour(Region region) {
        donorTour.clear();
        for (int t = 0; t < region.donorTrips.size(); t++) {
            int trip = region.donorTrips.get(t);
            int match = region.matches.get(t);
            turned.clear();
            for (int i = 0; i < donor.size(trip); i++) {
                turned.add(donor.visit(trip, i));
            }
            if (match != Nodes.NONE && instance.rules.unloads) {
                turnToFit(solution.trip(match));
            }
            for (int i = 0; i < turned.size(); i++) {
                donorTour.add(turned.get(i));
            }
        }
        for (int i = 0; i < region.displaced.size(); i++) {
            donorTour.add(region.displaced.get(i));
        }
    }

    private void listOwnTour(Region region) {
        ownTour.clear();
        listed.clear();
        for (int t = 0; t < region.matches.size(); t++) {
            int match = region.matches.get(t);
            for (int node = match;
                    match != Nodes.NONE && node != solution.trip(match).closer;
                    node = nodes.next[node]) {
                if (solution.isVisit(node)) {
                    ownTour.add(node);
                    listed.add(node);
                }
            }
        }
        for (int i = 0; i < donorTour.size(); i++) {
            if (!listed.contains(donorTour.get(i))) {
                ownTour.add(donorTour.get(i));
            }
        }
    }

    /** Gives the donor's trip the direction that is cheaper in the place of its match. */
    private void turnToFit(Trip match) {
        double forwards = valueInPlaceOf(match);
        turned.reverse();
        if (valueInPlaceOf(match) >= forwards) {
            turned.reverse();
        }
    }

    private double valueInPlaceOf(Trip match) {
        loads.clear();
        for (int i = 0; match.route.truck.compacts && i < turned.size(); i++) {
            loads.add(turned.get(i));
        }
        evaluator.load.weigh(match.compartments, loads, 0, loads.size());
        return evaluator.penalties.ofFaults(evaluator.load.overload, 0)
                + cost.ofReplacing(match.route, match.opener, match.closer, turned);
    }

    /** Clears an emptied match of its refills, or without one opens a trip at the end of a route; returns the opener. */
    private int emptyTrip(int match, Route route) {
        if (match == Nodes.NONE) {
            int last = nodes.prev[route.end];
            plans.addUnloading(last);
            return last;
        }
        // A trip that was opened at the end of the route may have begun at this match, and put visits on it.
        while (nodes.next[match] != solution.trip(match).closer && solution.isStop(nodes.next[match])) {
            solution.removeStop(nodes.next[match]);
        }
        return match;
    }

    /** Opens a route on the donor's truck, or else on any that is free, and returns its start. */
    private int newRoute(Truck wanted) {
        Truck[] kinds = instance.trucksOn[wanted.day];
        for (int i = 0; i < kinds.length; i++) {
            Truck truck = kinds[(wanted.index - kinds[0].index + i) % kinds.length];
            if (solution.canOpen(truck)) {
                return solution.openRoute(truck).start;
            }
        }
        return Nodes.NONE;
    }
}
