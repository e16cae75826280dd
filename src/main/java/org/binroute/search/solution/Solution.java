package org.binroute.search.solution;

import java.util.BitSet;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;

/**
 * The routes that one island works on. They may break rules.
 *
 * <p>The changes here suit any operator, and leave the summaries of what they touch to be worked out again. Insertions
 * and removals that keep them current are in {@code cost}.
 */
public final class Solution {
    public final Instance instance;
    public final Eligibility eligibility;
    public final Journal journal;
    public final Coverage coverage;

    /** The sums over the settled routes, and by day the washes that they leave out. */
    public final Figures totals = new Figures();

    public final int[] skips;

    /** By visit: whether its wash is left out to save time. Washes that the water does not cover are only counted. */
    public final boolean[] skipped;

    /** Whether some summary is out of date. */
    public boolean isUnsummarised;

    /** The ids of the routes that commits have changed since the best plan was last saved. */
    public final BitSet unsavedRoutes = new BitSet();

    private final Figures committedTotals = new Figures();
    private final int[] committedSkips;
    private final IntList toggled = new IntList();

    private final IntList listed = new IntList();
    private final int[] slotOf;
    private boolean hasNewTotals;

    public Solution(Instance instance, Eligibility eligibility) {
        this.instance = instance;
        this.eligibility = eligibility;
        journal = new Journal(instance);
        coverage = new Coverage(instance, eligibility, journal);
        skips = new int[instance.calendar.days];
        committedSkips = new int[skips.length];
        skipped = new boolean[instance.visits];
        slotOf = instance.calendar.slot;
    }

    public boolean isVisit(int place) {
        return place < slotOf.length;
    }

    public boolean isRouted(int visit) {
        return coverage.standIn(visit) == visit;
    }

    /** Of a visit that is on a route. */
    public Trip trip(int visit) {
        return journal.trips[coverage.tripOf[slotOf[visit]]];
    }

    public Route route(int visit) {
        return trip(visit).route;
    }

    /** Where a visit stands on its trip. It is seldom far from where it was at the last commit. */
    public int position(Trip trip, int visit) {
        int[] places = trip.places;
        int noted = Math.min(coverage.positionOf[slotOf[visit]], trip.legs);
        for (int ahead = noted, behind = noted - 1; ahead < trip.legs || behind > 0; ahead++, behind--) {
            if (ahead < trip.legs && places[ahead] == visit) {
                return ahead;
            }
            if (behind > 0 && places[behind] == visit) {
                return behind;
            }
        }
        throw new IllegalStateException("visit " + visit + " is not on its trip");
    }

    public int openRoutes() {
        return journal.open.size();
    }

    /** The open routes in no order, which changes as one closes. */
    public Route routeAt(int index) {
        return journal.routes[journal.open.get(index)];
    }

    public int spare(Truck truck) {
        return truck.count - journal.trucksOut[truck.index];
    }

    /** Of twins that stay at home all week, only the first counts. */
    public boolean hasSpare(Truck truck) {
        Truck twin = truck.twin;
        return spare(truck) > 0 && (twin == null || journal.daysOut[truck.crew] + journal.daysOut[twin.crew] > 0);
    }

    /** Whether any trip has other places than at the last commit, or any route another truck. */
    public boolean hasChanged() {
        for (int i = 0; i < journal.editedTrips.size(); i++) {
            Trip trip = journal.editedTrip(i);
            if (trip.route.isRearranged || trip.unchangedHead() <= trip.legs) {
                return true;
            }
        }
        return !toggled.isEmpty();
    }

    /** Sends a truck to these places. */
    public Route open(Truck truck, IntList places) {
        Route route = journal.newRoute(truck);
        lay(route, places, true);
        return route;
    }

    public void close(Route route) {
        journal.assign(route, route.truck, false);
        retireFrom(route, 0);
    }

    public void closeAll() {
        while (openRoutes() > 0) {
            close(routeAt(openRoutes() - 1));
        }
    }

    /** Gives a route other places between its depots. A visit that another route has must then leave that one too. */
    public void rewrite(Route route, IntList places) {
        lay(route, places, false);
    }

    /** Gives a route to another kind of truck of its day. */
    public void changeTruck(Route route, Truck truck) {
        route.list(listed);
        journal.assign(route, truck, true);
        lay(route, listed, true);
    }

    /** Gives a trip other visits and stations between its ends. */
    public void rewrite(Trip trip, IntList places) {
        fill(trip, trip.opener(), places, 0, places.size(), trip.closer());
    }

    /** Puts a visit on a leg. */
    public void insert(Trip trip, int leg, int visit) {
        touch(trip);
        trip.shift(leg + 1, leg + 2);
        trip.places[leg + 1] = visit;
        coverage.assign(visit, trip);
    }

    public void remove(int visit) {
        Trip trip = trip(visit);
        int position = position(trip, visit);
        touch(trip);
        trip.shift(position + 1, position);
        coverage.release(visit);
    }

    /** Holds for all approaches of the visit. */
    public void setSkipped(int visit, boolean isSkipped) {
        if (skipped[visit] != isSkipped) {
            toggle(visit);
            toggled.add(visit);
            int routed = coverage.standIn(visit);
            if (routed != Visits.NONE) {
                touch(trip(routed));
            }
        }
    }

    /**
     * Leaves an empty solution only these points, of which some must keep their visits; and so many trucks of each kind, washes
     * to leave out on each day, and points to move.
     */
    public void confine(IntList points, IntList anchored, int[] trucks, int[] allowances, int moves) {
        coverage.confine(points, anchored);
        coverage.movedPoints = instance.today.mostMoved - moves;
        for (Truck truck : instance.trucks) {
            journal.trucksOut[truck.index] = truck.count - trucks[truck.index];
        }
        for (int day = 0; day < skips.length; day++) {
            skips[day] = instance.maxSkips - allowances[day];
            committedSkips[day] = skips[day];
        }
    }

    /** Strikes a route's figures out of the totals, and returns empty ones for the cost evaluator to fill in. */
    public Figures strikeOut(Route route) {
        hasNewTotals = true;
        totals.addRoute(route.figures, -1);
        skips[route.truck.day] -= route.figures.skips;
        return route.newFigures();
    }

    public void enter(Route route) {
        totals.addRoute(route.figures, 1);
        skips[route.truck.day] += route.figures.skips;
        route.isStale = false;
    }

    /** Of the routes at the last commit. */
    public double committedCost() {
        return committedTotals.cost;
    }

    /** Nothing may be stale, so the cost evaluator is the one to call this. */
    public void commit() {
        for (int i = 0; i < journal.editedRoutes.size(); i++) {
            unsavedRoutes.set(journal.editedRoutes.get(i));
        }
        coverage.commit();
        journal.close(true);
        committedTotals.copyTotals(totals);
        System.arraycopy(skips, 0, committedSkips, 0, skips.length);
        toggled.clear();
        hasNewTotals = false;
    }

    public void rollback() {
        journal.close(false);
        coverage.rollback();
        if (hasNewTotals) {
            hasNewTotals = false;
            totals.copyTotals(committedTotals);
            System.arraycopy(committedSkips, 0, skips, 0, skips.length);
        }
        while (!toggled.isEmpty()) {
            toggle(toggled.pop());
        }
        isUnsummarised = false;
    }

    /** Cuts the places into trips at the sites. The route's own trips serve again, and those that are alike stay. */
    private void lay(Route route, IntList places, boolean renewsAll) {
        journal.edit(route);
        route.rearrange();
        int count = 0;
        for (int from = 0, to = 0, opener = route.truck.depot; to <= places.size(); to++) {
            int closer = to == places.size() ? route.truck.end : places.get(to);
            if (to == places.size() || instance.places.isSite(closer)) {
                if (count == route.tripCount) {
                    route.append(journal.newTrip(route));
                }
                Trip trip = route.trips[count++];
                if (renewsAll || !holds(trip, opener, places, from, to, closer)) {
                    fill(trip, opener, places, from, to, closer);
                    trip.weight = 0;
                }
                opener = closer;
                from = to + 1;
            }
        }
        retireFrom(route, count);
    }

    private boolean holds(Trip trip, int opener, IntList places, int from, int to, int closer) {
        boolean alike = trip.legs == to - from + 1 && trip.opener() == opener && trip.closer() == closer;
        for (int i = from; alike && i < to; i++) {
            alike = trip.places[i - from + 1] == places.get(i);
        }
        return alike;
    }

    private void fill(Trip trip, int opener, IntList places, int from, int to, int closer) {
        empty(trip);
        trip.setLegs(to - from + 1);
        trip.places[0] = opener;
        trip.places[trip.legs] = closer;
        trip.stations = 0;
        for (int position = 1; position < trip.legs; position++) {
            int place = places.get(from + position - 1);
            trip.places[position] = place;
            if (isVisit(place)) {
                coverage.assign(place, trip);
                coverage.positionOf[slotOf[place]] = position;
            } else {
                trip.stations++;
            }
        }
    }

    private void retireFrom(Route route, int count) {
        isUnsummarised = true;
        for (; route.tripCount > count; route.tripCount--) {
            empty(route.trips[route.tripCount - 1]);
            route.trips[route.tripCount - 1].isInUse = false;
        }
    }

    /** Visits that another trip has taken meanwhile stay there. */
    private void empty(Trip trip) {
        touch(trip);
        for (int position = 1; position < trip.legs; position++) {
            int place = trip.places[position];
            if (isVisit(place) && coverage.tripOf[slotOf[place]] == trip.id) {
                coverage.release(place);
            }
        }
    }

    private void touch(Trip trip) {
        journal.edit(trip);
        isUnsummarised = true;
    }

    private void toggle(int visit) {
        boolean isSkipped = !skipped[visit];
        for (int each = visit; skipped[each] != isSkipped; each = instance.calendar.nextApproach[each]) {
            skipped[each] = isSkipped;
        }
    }
}
