package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * Washing. A tank of K washes with c visits, m of them mandatory, leaves max(0, m - K) <em>dry</em>, against the rules,
 * and <em>skips</em> the others beyond K. The routes of a day share its allowance of skips.
 */
public final class WaterRule {
    /** The results of the last {@link #walk}. */
    public int skips;

    public int dry;

    private final Solution solution;
    private final Instance instance;
    private final Penalties penalties;
    private final boolean applies;

    /** By day: the skips that insertions and removals have added since the solution was settled. */
    private final int[] pending;

    private boolean hasPending;

    /** What the last {@link #missedMore} found. */
    private int moreSkips;

    WaterRule(Solution solution, Penalties penalties) {
        this.solution = solution;
        this.penalties = penalties;
        instance = solution.instance;
        applies = instance.rules.rationsWater;
        pending = new int[instance.calendar.days];
    }

    public static int dry(int mandatory, int size) {
        return Math.max(0, mandatory - size);
    }

    public static int skips(int washes, int mandatory, int size) {
        return Math.max(0, washes - Math.max(size, mandatory));
    }

    /** The washes that are missed against the rules, under an allowance of skips. */
    public static int missed(int dry, int skips, int allowance) {
        return dry + Math.max(0, skips - allowance);
    }

    public int missed() {
        int missed = solution.totals.dry;
        for (int skipped : solution.skips) {
            missed += missed(0, skipped, instance.maxSkips);
        }
        return missed;
    }

    /** Negative where the plan skips too many on that day. */
    public int spareSkips(int day) {
        return instance.maxSkips - solution.skips[day];
    }

    /** How many a route may skip, beside what the others of its day do. */
    public int allowance(Route route) {
        return Math.max(0, spareSkips(route.truck.day) + route.figures.skips);
    }

    /** Whether the route misses a wash, or shares in skipping too many. */
    public boolean isShort(Route route) {
        return route.figures.dry > 0 || (route.figures.skips > 0 && spareSkips(route.truck.day) < 0);
    }

    /** The washes of a route's tank, by its number, that the water covers. */
    private static int size(Truck truck, int tank) {
        return tank == 0 ? truck.firstWashes : truck.washes;
    }

    /** Whether the tank before a route's refill, by its number from 1, would last until the next. */
    public boolean lastsPast(Route route, int refill) {
        return !applies
                || route.tanks.get(2 * refill - 2) + route.tanks.get(2 * refill) <= size(route.truck, refill - 1);
    }

    /** Whether a tank, by its number, leaves optional washes out. */
    public boolean runsOut(Route route, int tank) {
        return applies && skips(route.tanks.get(2 * tank), route.tanks.get(2 * tank + 1), size(route.truck, tank)) > 0;
    }

    public boolean runsOut(Route route) {
        for (int tank = 0; 2 * tank < route.tanks.size(); tank++) {
            if (runsOut(route, tank)) {
                return true;
            }
        }
        return false;
    }

    // Summary

    /** For a visit on a leg. */
    double price(Trip trip, int leg, int visit) {
        return applies && !solution.skipped[visit]
                ? penalties.water * missedMore(trip.route, tankOn(trip, leg), 1, instance.mustWash[visit] ? 1 : 0)
                : 0;
    }

    void insert(Trip trip, int leg, int visit) {
        if (applies && !solution.skipped[visit]) {
            enter(trip.route, tankOn(trip, leg), 1, instance.mustWash[visit] ? 1 : 0);
        }
    }

    /** Strikes out the visits at the positions {@code [first, end)}, and returns what that adds. */
    double remove(Trip trip, int first, int end) {
        if (!applies) {
            return 0;
        }
        int washes = 0;
        int mandatory = 0;
        for (int position = first; position < end; position++) {
            washes += solution.skipped[trip.places[position]] ? 0 : 1;
            mandatory += instance.mustWash[trip.places[position]] ? 1 : 0;
        }
        return penalties.water * enter(trip.route, tankOn(trip, first), -washes, -mandatory);
    }

    void forgetPending() {
        if (hasPending) {
            hasPending = false;
            Arrays.fill(pending, 0);
        }
    }

    private int enter(Route route, int tank, int washes, int mandatory) {
        int missed = missedMore(route, tank, washes, mandatory);
        route.tanks.set(2 * tank, route.tanks.get(2 * tank) + washes);
        route.tanks.set(2 * tank + 1, route.tanks.get(2 * tank + 1) + mandatory);
        if (moreSkips != 0) {
            pending[route.truck.day] += moreSkips;
            hasPending = true;
        }
        return missed;
    }

    private int missedMore(Route route, int tank, int moreWashes, int moreMandatory) {
        int size = size(route.truck, tank);
        int washes = route.tanks.get(2 * tank);
        moreSkips = 0;
        if (washes <= size && washes + moreWashes <= size) {
            return 0;
        }
        int mandatory = route.tanks.get(2 * tank + 1);
        moreSkips = skips(washes + moreWashes, mandatory + moreMandatory, size) - skips(washes, mandatory, size);
        int skipped = solution.skips[route.truck.day] + pending[route.truck.day];
        return missed(dry(mandatory + moreMandatory, size), skipped + moreSkips, instance.maxSkips)
                - missed(dry(mandatory, size), skipped, instance.maxSkips);
    }

    private int tankOn(Trip trip, int leg) {
        int tank = trip.firstTank;

        for (int position = 1; trip.stations > 0 && position <= leg; position++) {
            tank += trip.places[position] < instance.visits ? 0 : 1;
        }
        return tank;
    }

    // Exact

    void settle(Trip trip) {
        Figures figures = trip.figures;
        for (int position = 1; instance.rules.washes && position < trip.legs; position++) {
            int place = trip.places[position];
            if (place < instance.visits) {
                figures.skips += solution.skipped[place] ? 1 : 0;
                figures.mandatory += instance.mustWash[place] ? 1 : 0;
            }
        }
        figures.washes = figures.visits - figures.skips;
    }

    /** Once its trips are settled. */
    void settle(Route route) {
        if (!applies) {
            return;
        }
        route.tanks.clear();
        int washes = 0;
        int mandatory = 0;
        for (int index = 0; index < route.tripCount; index++) {
            Trip trip = route.trips[index];
            if (trip.firstTank != route.tanks.size() / 2) {
                solution.journal.edit(trip);
                trip.isStale = false;
                trip.firstTank = route.tanks.size() / 2;
            }
            washes += trip.stations == 0 ? trip.figures.washes : 0;
            mandatory += trip.stations == 0 ? trip.figures.mandatory : 0;
            for (int position = 1; trip.stations > 0 && position < trip.legs; position++) {
                int place = trip.places[position];
                if (place < instance.visits) {
                    washes += solution.skipped[place] ? 0 : 1;
                    mandatory += instance.mustWash[place] ? 1 : 0;
                } else {
                    endTank(route, washes, mandatory);
                    washes = 0;
                    mandatory = 0;
                }
            }
        }
        endTank(route, washes, mandatory);
    }

    private static void endTank(Route route, int washes, int mandatory) {
        int size = size(route.truck, route.tanks.size() / 2);
        route.tanks.add(washes);
        route.tanks.add(mandatory);
        route.figures.skips += skips(washes, mandatory, size);
        route.figures.dry += dry(mandatory, size);
    }

    /** Marks the stops that are washed. Where a tank does not last, its slowest optional washes are left out. */
    public void walk(Truck truck, IntList stops, boolean[] skipped, boolean[] washed) {
        skips = 0;
        dry = 0;
        int tankStart = 0;
        int washes = 0;
        for (int i = 0; i < stops.size(); i++) {
            int place = stops.get(i);
            boolean washable = instance.rules.washes && place < instance.visits;
            washed[i] = washable && !skipped[place];
            washes += washed[i] ? 1 : 0;
            skips += washable && !washed[i] ? 1 : 0;
            if (instance.places.isStation(place) || i == stops.size() - 1) {
                int size = tankStart == 0 ? truck.firstWashes : truck.washes;
                while (washes > size && skipSlowest(stops, tankStart, i, washed)) {
                    washes--;
                    skips++;
                }
                dry += dry(washes, size);
                tankStart = i + 1;
                washes = 0;
            }
        }
    }

    private boolean skipSlowest(IntList stops, int from, int to, boolean[] washed) {
        int slowest = -1;
        for (int i = from; i <= to; i++) {
            if (washed[i]
                    && !instance.mustWash[stops.get(i)]
                    && (slowest < 0 || instance.washTime[stops.get(i)] > instance.washTime[stops.get(slowest)])) {
                slowest = i;
            }
        }
        if (slowest >= 0) {
            washed[slowest] = false;
        }
        return slowest >= 0;
    }
}
