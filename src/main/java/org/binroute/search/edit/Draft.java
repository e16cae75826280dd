package org.binroute.search.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Week;
import org.binroute.network.Places;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntList;
import org.jspecify.annotations.Nullable;

/** The routes of a plan that is being edited, in the search's terms. Unlike a start plan, it loses no visit. */
final class Draft {
    final Plan plan;
    final List<Route> routes;

    private final Instance instance;
    private final Visits calendar;
    private final Week week;
    private final int[] numbers;

    /** By point, as bits: the days that it is visited on, and those of them that wash it. */
    private final int[] days;

    private final int[] washed;

    Draft(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
        calendar = instance.calendar;
        week = instance.problem.week();
        routes = new ArrayList<>(plan.routes());
        numbers = plan.truckNumbers();
        days = new int[instance.points];
        washed = new int[instance.points];
        for (int r = 0; r < routes.size(); r++) {
            set(r, routes.get(r));
        }
    }

    /** Replaces a route by one of the same points. */
    void set(int r, Route route) {
        routes.set(r, route);
        int day = 1 << Math.max(0, day(r));
        for (Stop stop : route.stops()) {
            int point = point(stop);
            if (point != Places.NONE) {
                days[point] |= day;
                washed[point] = ((Stop.Visit) stop).wash() ? washed[point] | day : washed[point] & ~day;
            }
        }
    }

    int day(int r) {
        return week.day(routes.get(r).day());
    }

    int number(int r) {
        return numbers[r];
    }

    /** How many of a route's points it washes, or does not. */
    int points(int r, boolean areWashed) {
        int count = 0;
        for (Stop stop : routes.get(r).stops()) {
            count += point(stop) != Places.NONE && ((Stop.Visit) stop).wash() == areWashed ? 1 : 0;
        }
        return count;
    }

    Truck truck(int r) {
        Route route = routes.get(r);
        if (day(r) < 0) {
            throw refusal(r, route.day() == null ? "names no day" : "is for the unknown day '" + route.day() + "'");
        }
        Truck truck = truck(instance, route.vehicleType(), numbers[r], day(r));
        if (truck == null) {
            throw refusal(r, "has the vehicle type '" + route.vehicleType() + "', of which the problem has no truck");
        }
        return truck;
    }

    /** That very truck, or else one of its type; on a day off, that of a working day. Null if there is none. */
    static @Nullable Truck truck(Instance instance, String type, int number, int day) {
        Truck best = null;
        int bestFit = 0;
        for (Truck truck : instance.trucks) {
            int fit = truck.isCalled(type)
                    ? 1 + (truck.day == day ? 4 : 0) + (truck.number == number ? 2 : truck.number == 0 ? 1 : 0)
                    : 0;
            if (fit > bestFit) {
                best = truck;
                bestFit = fit;
            }
        }
        return best;
    }

    /** A route's visits, sites and stations. It notes by visit which optional washes the route leaves out. */
    IntList places(int r, boolean[] skipped) {
        Truck truck = truck(r);
        IntList places = new IntList();
        boolean[] seen = new boolean[instance.points];
        for (Stop stop : routes.get(r).stops()) {
            if (stop instanceof Stop.Visit call) {
                int place = instance.places.indexOf(call.id());
                if (place == Places.NONE || (place < instance.points && seen[place])) {
                    throw refusal(r, "calls at '" + call.id() + (place < 0 ? "', which the problem lacks" : "' twice"));
                }
                if (place < instance.points) {
                    seen[place] = true;
                    places.add(visit(place, day(r), truck, call, skipped));
                } else if (place >= instance.places.firstSite) {
                    places.add(place(call));
                }
            }
        }
        return places;
    }

    /** A wash is due unless the point gets enough on its other days. */
    private int visit(int point, int day, Truck truck, Stop.Visit call, boolean[] skipped) {
        int elsewhere = Integer.bitCount(washed[point] & ~(1 << day));
        boolean isDue = truck.washes > 0 && elsewhere < ((Point) instance.places.place(point)).washFrequency();
        int first = Arrays.binarySearch(calendar.patterns[point], days[point]) >= 0
                ? calendar.of(point, days[point], day, isDue)
                : standIn(point, day, isDue);
        for (int visit : approaches(first)) {
            skipped[visit] = instance.rules.washes && !call.wash() && !instance.mustWash[visit];
        }
        return approach(first, call);
    }

    /** Where the truck stands at a stop, whatever the day; {@link Places#NONE} if the problem lacks it. */
    int place(Stop.Visit call) {
        int place = instance.places.indexOf(call.id());
        if (place == Places.NONE || call.approach() == null) {
            return place;
        }
        return place < instance.points
                ? approach(place, call)
                : place + Math.max(0, instance.places.place(place).approaches().indexOf(call.approach()));
    }

    /** A visit at each of its point's approaches, starting with this one. */
    int[] approaches(int visit) {
        IntList all = new IntList();
        for (int each = visit; all.isEmpty() || each != visit; each = calendar.nextApproach[each]) {
            all.add(each);
        }
        return all.toArray();
    }

    private int approach(int first, Stop.Visit call) {
        for (int visit : approaches(first)) {
            if (instance.places.approach(visit).equals(call.approach())) {
                return visit;
            }
        }
        return first;
    }

    /** A new stop, which asks for a wash until its route is completed. */
    Stop.Visit stopAt(int visit) {
        Place place = instance.places.place(visit);
        String approach = place.hasApproaches() ? instance.places.approach(visit) : null;
        return new Stop.Visit(place.id(), instance.rules.washes, List.of(), approach);
    }

    /** The search has visits for allowed days only. For others it takes one with no less waste, on that day if it can. */
    private int standIn(int point, int day, boolean isDue) {
        int gap = week.daysSince(days[point], day);
        boolean buildsUp = ((Point) instance.places.place(point)).buildsUp();
        int best = point;
        int leastMisfit = Integer.MAX_VALUE;
        for (int pattern : calendar.patterns[point]) {
            for (int rest = pattern; rest != 0; rest &= rest - 1) {
                int on = Integer.numberOfTrailingZeros(rest);
                int more = buildsUp ? week.daysSince(pattern, on) - gap : 0;
                int misfit = (more < 0 ? -2 * more * calendar.days : more) + (on == day ? 0 : calendar.days);
                if (misfit < leastMisfit) {
                    leastMisfit = misfit;
                    best = calendar.of(point, pattern, on, isDue);
                }
            }
        }
        return best;
    }

    /** Whether it is among a route's {@link #places}, which hold no break and no depot. */
    boolean isPlace(Stop stop) {
        return stop instanceof Stop.Visit call && !(instance.places.place(place(call)) instanceof Depot);
    }

    /** Its index, or {@link Places#NONE} for any other stop. */
    int point(Stop stop) {
        int place = stop instanceof Stop.Visit call ? instance.places.indexOf(call.id()) : Places.NONE;
        return place < instance.points ? place : Places.NONE;
    }

    private static InputException refusal(int r, String what) {
        return new InputException("route " + (r + 1) + " " + what);
    }
}
