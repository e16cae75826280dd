package org.binroute.search.cost;

import org.binroute.network.Network;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.KnownSummaries;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Splice;
import org.binroute.search.util.IntList;

/**
 * The length of the day, shifts, time windows and breaks. Without windows and breaks, a route's times are a sum; with
 * them, a {@link Timeline} joins the summaries before and after a change.
 */
public final class DurationRule {
    /** The results of the last call. */
    public double duration;

    public double late;

    private final Instance instance;

    private final Nodes nodes;
    private final KnownSummaries known;
    private final Timeline timeline;
    private final boolean timed;

    /** The truck of the route being built, and the place that it has come to. */
    @SuppressWarnings("NullAway.Init") // Each route starts by naming its truck.
    private Truck driver;

    private int here;

    public DurationRule(Solution solution, int mostLabels) {
        instance = solution.instance;

        nodes = solution.nodes;
        known = solution.summaries;
        timed = instance.rules.timed;
        timeline = instance.rules.scheduleHasChoices
                ? new LabelTimeline(instance.windows, known.prefix.length, mostLabels)
                : new SegmentTimeline(instance.windows, known.prefix.length);
    }

    public static double lateness(Truck truck, double duration) {
        return duration > truck.longestDay ? duration - truck.longestDay : 0;
    }

    public static double lateness(Truck truck, DurationSegment route) {
        return route.warp + lateness(truck, route.duration - route.warp);
    }

    /** The time at a place, compacting aside. */
    public double work(Truck truck, int place) {
        return instance.work(truck, place, place < instance.visits && !nodes.skipped[place]);
    }

    // Screen

    /** The earliest that the truck can leave a node. */
    public double ready(Route route, int node) {
        ensurePrefix(route, node);
        return timeline.ready(node);
    }

    /** The latest that it can begin at a node without more time warp. */
    public double latest(Route route, int node) {
        ensureSuffix(route, node);
        return timeline.latest(node);
    }

    /** Whether a splice would add more time warp than allowed. It stops at the first window that shows this. */
    boolean screensOut(Splice splice, double allowed) {
        Route route = splice.trip().route;
        double clock = ready(route, splice.before);
        double left = allowed;
        int from = nodes.place[splice.before];
        for (int piece = 0; piece < splice.pieces; piece++) {
            boolean reversed = splice.reversed[piece];
            int[] step = reversed ? nodes.prev : nodes.next;
            int end = step[reversed ? splice.first[piece] : splice.last[piece]];
            for (int node = reversed ? splice.last[piece] : splice.first[piece]; node != end; node = step[node]) {
                int visit = reversed ? instance.calendar.opposite[node] : node;
                clock += roughDuration(route.truck.network, from, visit);
                if (clock > instance.windows.closes[visit]) {
                    left -= clock - instance.windows.closes[visit];
                    clock = instance.windows.closes[visit];
                    if (left < 0) {
                        return true;
                    }
                }
                clock = (clock < instance.windows.opens[visit] ? instance.windows.opens[visit] : clock)
                        + work(route.truck, visit);
                from = visit;
            }
        }
        return clock + roughDuration(route.truck.network, from, nodes.place[splice.after]) - latest(route, splice.after)
                > left;
    }

    /** Whether a visit on the leg after a node would add more time warp than allowed. */
    boolean screensOut(Route route, int visit, int after, double allowed) {
        double arrival = ready(route, after) + roughDuration(route.truck.network, nodes.place[after], visit);
        double closes = instance.windows.closes[visit];
        double left = arrival > closes ? allowed - (arrival - closes) : allowed;
        if (left < 0) {
            return true;
        }
        int next = nodes.next[after];

        double start = Math.max(instance.windows.opens[visit], Math.min(arrival, closes));
        return start
                        + work(route.truck, visit)
                        + roughDuration(route.truck.network, visit, nodes.place[next])
                        - latest(route, next)
                > left;
    }

    private double roughDuration(Network network, int from, int to) {
        return driving(network, from, to, instance.ruler.between(from, to));
    }

    /** The time for a leg whose length is at hand, which mostly spares a look at a table. */
    public static double driving(Network network, int from, int to, double length) {
        return network.hasOnePace() ? length * network.pace() : network.duration(from, to);
    }

    // Estimate

    /** The route with more work and driving, and no waiting: exact unless the time of day matters, else a bound. */
    void extend(Route route, double added) {
        duration = route.busy + added;
        late = lateness(route.truck, duration);
    }

    /** Starts a changed route with the present one, up to and including a node. Only where the time of day matters. */
    public void begin(Route route, int node) {
        ensurePrefix(route, node);
        timeline.resume(route.truck, node);
        driver = route.truck;
        here = nodes.place[node];
    }

    /** Stands for the compacting in a changed stretch, whose visits are not known yet. */
    public void delay(double time) {
        if (time != 0) {
            timeline.delay(time);
        }
    }

    public void pass(int place) {
        pass(place, work(driver, place));
    }

    /** Goes through the present route from one node up to and including a later one. */
    void passNodes(int first, int last) {
        for (int node = first; node != nodes.next[last]; node = nodes.next[node]) {
            pass(nodes.place[node], stay(driver, node));
        }
    }

    /** Ends with the present route, from a node on. */
    public void finish(Route route, int node) {
        ensureSuffix(route, node);
        timeline.finish(driver.network.duration(here, nodes.place[node]), node);
        read(route.truck);
    }

    /** The time spent compacting between two nodes. */
    public double compacting(int before, int after) {
        double time = 0;
        for (int node = nodes.next[before]; node != after; node = nodes.next[node]) {
            time += nodes.compacting[node];
        }
        return time;
    }

    public void settle(Route route, int compactions) {
        Network network = route.truck.network;
        double driving = network.hasOnePace() ? route.distance * network.pace() : route.driving;
        route.busy = driving + route.work + compactions * route.truck.compactionTime;
        if (timed) {
            begin(route, route.focus);
            finish(route, nodes.next[route.focus]);
        } else {
            extend(route, 0);
        }
        route.duration = duration;
    }

    // Exact

    /** Takes the places between the depots, and all the time spent at each. */
    public void walk(Truck truck, IntList stops, double[] stays) {
        timeline.depart(truck);
        driver = truck;
        here = truck.depot;
        for (int i = 0; i < stops.size(); i++) {
            pass(stops.get(i), stays[i]);
        }
        timeline.arrive(driver.network.duration(here, truck.end));
        read(truck);
    }

    /** After {@link #walk}: the earliest departure that gives its results. */
    public double departure() {
        return timeline.best.earliest;
    }

    private void pass(int place, double stay) {
        timeline.pass(driver.network.duration(here, place), place, stay);
        here = place;
    }

    private void read(Truck truck) {
        duration = timeline.best.duration;
        late = lateness(truck, timeline.best);
    }

    private void ensurePrefix(Route route, int target) {
        if (!known.prefix[target]) {
            computePrefix(route, target);
        }
    }

    private void ensureSuffix(Route route, int target) {
        if (!known.suffix[target]) {
            computeSuffix(route, target);
        }
    }

    private void computePrefix(Route route, int target) {
        int node = target;
        while (node != route.start && !known.prefix[node]) {
            node = nodes.prev[node];
        }
        if (known.prefix[node]) {
            timeline.resume(route.truck, node);
        } else {
            timeline.keepStart(route.truck, node);
            known.prefix[node] = true;
        }
        while (node != target) {
            double driving = driving(route.truck.network, node);
            node = nodes.next[node];
            timeline.keepPrefix(node, nodes.place[node], stay(route.truck, node), driving);
            known.prefix[node] = true;
        }
    }

    private void computeSuffix(Route route, int target) {
        int node = target;
        while (node != route.end && !known.suffix[node]) {
            node = nodes.next[node];
        }
        if (!known.suffix[node]) {
            timeline.keepEnd(route.truck, node);
            known.suffix[node] = true;
        }
        while (node != target) {
            int later = node;
            node = nodes.prev[node];
            timeline.keepSuffix(
                    route.truck,
                    node,
                    nodes.place[node],
                    stay(route.truck, node),
                    driving(route.truck.network, node),
                    later);
            known.suffix[node] = true;
        }
    }

    private double stay(Truck truck, int node) {
        return work(truck, nodes.place[node]) + nodes.compacting[node];
    }

    private double driving(Network network, int node) {
        return network.hasOnePace()
                ? nodes.leg[node] * network.pace()
                : network.duration(nodes.place[node], nodes.place[nodes.next[node]]);
    }
}
