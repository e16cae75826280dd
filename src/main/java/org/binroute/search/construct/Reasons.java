package org.binroute.search.construct;

import java.util.Arrays;
import org.binroute.model.Point;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.PlaceNetwork;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;

/** Tries each visit alone on each truck, and learns from that which points can be served, and why the others cannot. */
public final class Reasons {
    private final Instance instance;
    private final Visits calendar;
    private final SoloRoutes solo;

    /** By truck, then visit. */
    private final boolean[][] possible;

    /** By visit: whether any truck might make it; and, locks aside, the furthest that one came. */
    private final boolean[] anyPossible;

    private final Reason[] obstacles;

    public Reasons(Instance instance, CostEvaluator evaluator) {
        this.instance = instance;
        calendar = instance.calendar;
        solo = new SoloRoutes(instance, evaluator);
        possible = new boolean[instance.trucks.length][];
        anyPossible = new boolean[instance.visits];
        obstacles = new Reason[instance.visits];
    }

    public Eligibility eligibility() {
        Reason least = instance.problem.days().isEmpty() ? Reason.VEHICLE : Reason.DAYS;
        Arrays.fill(obstacles, least);
        Truck tried = null;
        boolean[] might = {};
        for (Truck truck : instance.trucks) {
            if (tried == null
                    || tried.day != truck.day
                    || !tried.types.get(0).id().equals(truck.types.get(0).id())) {
                tried = truck;
                might = tryAll(truck);
            }
            possible[truck.index] = truck.twin != null ? possible[truck.twin.index] : unlessBarred(truck, might);
        }
        boolean[] wanted = new boolean[instance.points];
        Reason[] reasons = new Reason[instance.points];

        for (int point = 0; point < instance.points; point++) {
            for (int pattern : calendar.patterns[point]) {
                wanted[point] |= isPossible(point, pattern);
            }
            reasons[point] = reason(point, wanted[point], least);
        }
        return new Eligibility(possible, wanted, reasons);
    }

    private Reason reason(int point, boolean isWanted, Reason least) {
        if (instance.prizes.isOptional(point)) {
            return Reason.SKIPPED;
        }
        boolean isAlwaysClosed = calendar.withoutLocks[point].length == 0
                && instance.problem.week().patterns((Point) instance.places.place(point)).length > 0;
        Reason reason = isAlwaysClosed ? Reason.TIME_WINDOW : least;
        for (int pattern : calendar.withoutLocks[point]) {
            reason = SoloRoutes.further(reason, obstacle(point, pattern));
        }
        return reason == Reason.FLEET && !isWanted && instance.locks.of[point].length > 0 ? Reason.LOCK : reason;
    }

    private boolean[] unlessBarred(Truck truck, boolean[] might) {
        boolean[] may = new boolean[might.length];
        for (int visit = 0; visit < may.length; visit++) {
            may[visit] = might[visit] && !truck.isBarredFrom(visit);
            anyPossible[visit] |= may[visit];
        }
        return may;
    }

    /** What holds for one approach is entered for all, since the search chooses among them as it goes. */
    private boolean[] tryAll(Truck truck) {
        boolean[] mights = new boolean[instance.visits];
        // Where the triangle inequality may fail, other points can be a short cut to one that is out of reach alone.
        boolean shortCuts = !instance.problem.distanceRule().obeysTriangleInequality();
        boolean[] out = reachable(truck.network, truck.depot, true);
        boolean[] back = reachable(truck.network, truck.end, false);
        for (int visit = 0; visit < instance.visits; visit++) {
            if (calendar.day[visit] != truck.day) {
                continue;
            }
            Reason reason = solo.obstacle(truck, visit);
            boolean dependsOnRoads = SoloRoutes.further(reason, Reason.UNREACHABLE) == reason;
            boolean might = reason == Reason.FLEET || (shortCuts && dependsOnRoads && out[visit] && back[visit]);
            int each = visit;
            do {
                mights[each] |= might;
                obstacles[each] = SoloRoutes.further(obstacles[each], reason);
                each = calendar.nextApproach[each];
            } while (each != visit);
        }
        return mights;
    }

    private boolean isPossible(int point, int pattern) {
        int washable = 0;
        int washes = calendar.washesToPlace(point, pattern);
        for (int rest = pattern; rest != 0; rest &= rest - 1) {
            int day = Integer.numberOfTrailingZeros(rest);
            if (!anyPossible[calendar.of(point, pattern, day, false)]) {
                return false;
            }
            washable += anyPossible[calendar.of(point, pattern, day, washes > 0)] ? 1 : 0;
        }
        return washable >= washes;
    }

    /** The earliest obstacle on any of its days, where the washes fall on the days that suit them best. */
    private Reason obstacle(int point, int pattern) {
        Reason earliest = Reason.FLEET;
        Reason earliestWashing = Reason.FLEET;
        int washes = calendar.washesToPlace(point, pattern);
        int washable = 0;
        for (int rest = pattern; rest != 0; rest &= rest - 1) {
            int day = Integer.numberOfTrailingZeros(rest);
            Reason washing = obstacles[calendar.of(point, pattern, day, washes > 0)];
            earliest = earlier(earliest, obstacles[calendar.of(point, pattern, day, false)]);
            earliestWashing = earlier(earliestWashing, washing);
            washable += washing == Reason.FLEET ? 1 : 0;
        }
        return washable >= washes ? earliest : earliestWashing;
    }

    private static Reason earlier(Reason one, Reason other) {
        return SoloRoutes.further(one, other) == one ? other : one;
    }

    private boolean[] reachable(PlaceNetwork network, int depot, boolean outward) {
        boolean[] reached = new boolean[instance.places.size];
        if (!network.hasMissingRoads()) {
            Arrays.fill(reached, true);
            return reached;
        }
        // On a network, what can be reached by way of other places can be reached directly.
        if (instance.problem.network().isPresent()) {
            for (int place = 0; place < reached.length; place++) {
                reached[place] = outward ? network.hasRoad(depot, place) : network.hasRoad(place, depot);
            }
            return reached;
        }
        IntList frontier = new IntList();
        IntSet left = new IntSet(reached.length);
        for (int place = 0; place < reached.length; place++) {
            if (place != depot && place != instance.places.openEnd) {
                left.add(place);
            }
        }
        frontier.add(depot);
        while (!frontier.isEmpty()) {
            int here = frontier.pop();
            reached[here] = true;
            for (int i = left.size() - 1; i >= 0; i--) {
                int there = left.get(i);
                if (outward ? network.hasRoad(here, there) : network.hasRoad(there, here)) {
                    left.remove(there);
                    frontier.add(there);
                }
            }
        }
        return reached;
    }
}
