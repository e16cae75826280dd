package org.binroute.search;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.network.Places;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Snapshot;

/**
 * Turns a plan that may be stale into a snapshot. It keeps what still makes sense: known places, on trucks that exist,
 * and points whose days still make a pattern.
 */
public final class StartPlan {
    private final Instance instance;
    private final Eligibility eligibility;
    private final Visits calendar;
    private final List<Route> routes;
    private final int[] numbers;

    /** By route: the index of its truck, or -1. */
    private final int[] truckOf;

    /** By point, as bits: the days that it is visited on, those of them that wash it, and those already read. */
    private final int[] days;

    private final int[] washed;
    private final int[] read;
    private final boolean[] skipped;

    private StartPlan(SearchProblem problem, Plan plan) {
        instance = problem.instance;
        eligibility = problem.eligibility;
        calendar = instance.calendar;
        routes = plan.routes();
        numbers = plan.truckNumbers();
        truckOf = new int[routes.size()];
        days = new int[instance.points];
        washed = new int[instance.points];
        read = new int[instance.points];
        skipped = new boolean[instance.visits];
    }

    public static Snapshot toSnapshot(SearchProblem problem, Plan plan) {
        return new StartPlan(problem, plan).snapshot();
    }

    private Snapshot snapshot() {
        assignTrucks();
        int[] trucks = new int[routes.size()];
        int[][] places = new int[trucks.length][];
        int count = 0;
        for (int r = 0; r < trucks.length; r++) {
            places[count] = truckOf[r] < 0 ? new int[0] : places(instance.trucks[truckOf[r]], routes.get(r));
            trucks[count] = truckOf[r];
            count += places[count].length > 0 ? 1 : 0;
        }
        Objective unknown = Snapshot.empty(instance).objective();
        return new Snapshot(Arrays.copyOf(trucks, count), Arrays.copyOf(places, count), skipped, unknown);
    }

    /** Routes get the trucks that they name first, then others of their type, and then any that are left on their day. */
    private void assignTrucks() {
        int[] used = new int[instance.trucks.length];
        Arrays.fill(truckOf, -1);
        for (int pass = 0; pass < 4; pass++) {
            for (int r = 0; r < truckOf.length; r++) {
                Route route = routes.get(r);
                int day = instance.problem.week().day(route.day());
                for (Truck truck : day < 0 ? new Truck[0] : instance.trucksOn[day]) {

                    if (truckOf[r] < 0 && misfit(truck, r) == pass && used[truck.index] < truck.count) {
                        truckOf[r] = truck.index;
                        used[truck.index]++;
                        noteDays(route, day);
                    }
                }
            }
        }
    }

    private int misfit(Truck truck, int route) {
        if (!truck.isCalled(routes.get(route).vehicleType())) {
            return 3;
        }
        return truck.number == numbers[route] ? 0 : truck.number == 0 ? 1 : 2;
    }

    private void noteDays(Route route, int day) {
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Visit call && isPoint(instance.places.indexOf(call.id()))) {
                int point = instance.places.indexOf(call.id());
                days[point] |= 1 << day;
                washed[point] |= call.wash() ? 1 << day : 0;
            }
        }
    }

    private int[] places(Truck truck, Route route) {
        int[] places = new int[route.stops().size()];
        int count = 0;
        int visits = 0;
        for (Stop stop : route.stops()) {
            if (!(stop instanceof Stop.Visit call)) {
                continue;
            }
            int place = instance.places.indexOf(call.id());
            int visit = isPoint(place) ? visit(place, truck, call) : Visits.NONE;
            if (visit != Visits.NONE) {
                places[count++] = visit;
                visits++;
            } else if (place >= instance.places.firstSite
                    && count - visits < instance.sites.mostStopsALink() * (visits + 1)) {
                List<String> approaches = instance.places.place(place).approaches();
                places[count++] =
                        place + (call.approach() == null ? 0 : Math.max(0, approaches.indexOf(call.approach())));
            }
        }
        return Arrays.copyOf(places, visits == 0 ? 0 : count);
    }

    private int visit(int point, Truck truck, Stop.Visit call) {
        int pattern = days[point];
        if ((read[point] >>> truck.day & 1) != 0 || Arrays.binarySearch(calendar.patterns[point], pattern) < 0) {
            return Visits.NONE;
        }
        int first = calendar.of(point, pattern, truck.day, isDueAWash(point, truck.day));
        if (!eligibility.allows(truck, first)) {
            return Visits.NONE;
        }
        read[point] |= 1 << truck.day;
        int visit = calendar.nextApproach[first];
        while (visit != first && !instance.places.approach(visit).equals(call.approach())) {
            visit = calendar.nextApproach[visit];
        }
        skipped[visit] = instance.rules.washes && !call.wash() && !instance.mustWash[visit];
        return visit;
    }

    /** The washes that are due fall on the first days that have one, and then on the first others. */
    private boolean isDueAWash(int point, int day) {
        int earlier = (1 << day) - 1;
        int before = (washed[point] >>> day & 1) != 0
                ? Integer.bitCount(washed[point] & earlier)
                : Integer.bitCount(washed[point] | (days[point] & earlier));
        return before < calendar.washesToPlace(point, days[point]);
    }

    private boolean isPoint(int place) {
        return place != Places.NONE && place < instance.points;
    }
}
