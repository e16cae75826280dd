package org.binroute.search.cost;

import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Tank;
import org.binroute.search.solution.Totals;
import org.binroute.search.util.IntList;

/**
 * Washing. A tank of K washes with c visits, m of them mandatory, leaves max(0, m - K) <em>dry</em>, against the rules,
 * and <em>skips</em> the others beyond K. The routes of a day share its allowance of skips. Water needs no screen: few
 * moves cross from one tank to another.
 */
public final class WaterRule {
    /** The results of the last {@link #walk}. */
    public int skips;

    public int dry;

    private final Solution solution;
    private final Instance instance;
    private final Totals totals;

    public WaterRule(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        totals = solution.totals;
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

    // Estimate

    public int missed() {
        return totals.dry + totals.surplusSkips;
    }

    /** Negative where the plan skips too many on that day. */
    public int spareSkips(int day) {
        return instance.maxSkips - totals.skips[day];
    }

    /** How many a route may skip, beside what the others of its day do. */
    public int allowance(Route route) {
        return Math.max(0, spareSkips(route.truck.day) + route.skips);
    }

    /** Whether the route misses a wash, or shares in skipping too many. */
    public boolean isShort(Route route) {
        return route.dry > 0 || (route.skips > 0 && spareSkips(route.truck.day) < 0);
    }

    /** How many more are missed if washes pass to the tank of one node from that of another; either may be none. */
    int change(int gainer, int loser, int washes, int mandatory) {
        int moreDry = moreDry(gainer, mandatory) + moreDry(loser, -mandatory);
        int moreSkips = moreSkips(gainer, washes, mandatory) + moreSkips(loser, -washes, -mandatory);
        int skipped = totals.skips[solution.route(gainer == Nodes.NONE ? loser : gainer).truck.day];
        return missed(moreDry, skipped + moreSkips, instance.maxSkips) - missed(0, skipped, instance.maxSkips);
    }

    /** As {@link #change} for one more visit, but quick where the tank has water left. */
    int changeWith(int visit, int after) {
        boolean lasts = solution.tank(after).washes < solution.tank(after).size;
        return lasts ? 0 : change(after, Nodes.NONE, 1, instance.mustWash[visit] ? 1 : 0);
    }

    public void settle(int opener) {
        Route route = solution.route(opener);
        Tank tank = solution.tank(opener);
        int size = opener == route.start ? route.truck.firstWashes : route.truck.washes;
        tank.size = size;
        totals.enter(route, tank, skips(tank.washes, tank.mandatory, size), dry(tank.mandatory, size));
    }

    private int moreDry(int node, int mandatory) {
        if (node == Nodes.NONE) {
            return 0;
        }
        Tank tank = solution.tank(node);
        return dry(tank.mandatory + mandatory, tank.size) - tank.dry;
    }

    private int moreSkips(int node, int washes, int mandatory) {
        if (node == Nodes.NONE) {
            return 0;
        }
        Tank tank = solution.tank(node);
        return skips(tank.washes + washes, tank.mandatory + mandatory, tank.size) - tank.skips;
    }

    // Exact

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
