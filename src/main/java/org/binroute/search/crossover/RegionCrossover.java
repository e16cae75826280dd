package org.binroute.search.crossover;

import org.binroute.network.Detours;
import org.binroute.network.Places;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.LoadSums;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.insert.PatternInsertion;
import org.binroute.search.service.Links;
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

    private final Donor donor;
    private final BestInsertion insertion;
    private final PatternInsertion patterns;

    private final Links links;
    private final IntList places = new IntList();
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

        patterns = new PatternInsertion(solution, evaluator, insertion, random);
        links = new Links(instance);
        mx1 = new Mx1(instance.visits);
        loads = new LoadSums(instance.demand);
        ownTour = new IntList();
        donorTour = new IntList();
        turned = new IntList();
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
        Route home = solution.journal.trips[region.matches.get(0)].route;
        for (int i = 0; i < child.size(); i++) {
            if (solution.isRouted(child.get(i))) {
                solution.remove(child.get(i));
            }
        }
        for (int t = 0; !instance.rules.unloads && t < region.matches.size(); t++) {
            if (region.matches.get(t) != 0) {
                solution.close(solution.journal.trips[region.matches.get(t)].route);
            }
        }
        // A new trip rearranges its route, so the matched ones are filled first.
        if (!write(region, child, home, true) || !write(region, child, home, false)) {
            return false;
        }
        for (int next = child.size() - region.displaced.size(); next < child.size(); next++) {
            insertLeftOver(child.get(next));
        }
        return true;
    }

    /** Cuts the child into trips, and writes those that have a match or those that have none. */
    private boolean write(Region region, IntList child, Route home, boolean matched) {
        for (int t = 0, next = 0; t < region.matches.size(); t++) {
            int trip = region.donorTrips.get(t);
            turned.clear();
            for (int left = donor.size(trip); left > 0; left--) {
                turned.add(child.get(next++));
            }
            if (matched != (region.matches.get(t) != 0)) {
                continue;
            }
            if (!instance.rules.unloads) {
                if (!open(donor.truck(trip))) {
                    return false;
                }
            } else if (matched) {
                solution.rewrite(solution.journal.trips[region.matches.get(t)], turned);
            } else {
                append(home);
            }
        }
        return true;
    }

    /** As a last trip, before the way home. */
    private void append(Route route) {
        Trip last = route.trips[route.tripCount - 1];
        links.list(route.truck, turned.get(turned.size() - 1), last.places[1], Detours.UNLOAD, Places.NONE, turned);
        route.list(places);
        places.insert(route.offsetOf(last), turned);
        solution.rewrite(route, places);
    }

    /** On the donor's truck, or else on any that is free. */
    private boolean open(Truck wanted) {
        Truck[] kinds = instance.trucksOn[wanted.day];
        for (int i = 0; i < kinds.length; i++) {
            Truck truck = kinds[(wanted.index - kinds[0].index + i) % kinds.length];
            if (solution.hasSpare(truck)) {
                solution.open(truck, turned);
                return true;
            }
        }
        return false;
    }

    /** Where the donor does not call on this day, the point's days are chosen again. */
    private void insertLeftOver(int visit) {
        int point = instance.calendar.point[visit];
        if (instance.rules.periodic && donor.tripOf(visit) == Donor.NONE) {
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
            if (match != 0 && instance.rules.unloads) {
                turnToFit(solution.journal.trips[match]);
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
            for (int position = 1; match != 0 && position < solution.journal.trips[match].legs; position++) {
                int place = solution.journal.trips[match].places[position];
                if (solution.isVisit(place)) {
                    ownTour.add(place);
                    listed.add(place);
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
        evaluator.load.weigh(match.room.compartments, loads, 0, loads.size());
        return evaluator.penalties.ofFaults(evaluator.load.overload, 0)
                + evaluator.insertions.ofReplacing(match, 0, match.legs, turned);
    }
}
