package org.binroute.search;

import org.binroute.network.Detours;
import org.binroute.network.Network;

/** What inserting a point would add to the value of a settled solution, leaving aside that it is then served. */
final class InsertionPrice {
    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final Nodes nodes;
    private final Prices prices;
    private final Timeline timeline;
    private final Links links;
    private final Loads loads;

    InsertionPrice(Solution solution, Links links) {
        this.solution = solution;
        this.links = links;
        instance = solution.instance;
        network = instance.network;
        nodes = solution.nodes;
        prices = solution.prices;
        timeline = solution.timeline;
        loads = new Loads(instance, nodes);
    }

    /** The least that any leg of the trip adds besides its distance; infinite where the point may not go there. */
    double bound(Trip trip, int point, double waterPrice) {
        Route route = trip.route;
        if (!instance.eligibility.allows(route.truck, point)
                || (loads.isHomeward(trip) && instance.totalWaste[point] > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        loads.bound(trip, instance.amounts, point * instance.compartments);
        double bound = ofLoads(trip) + ofDailyLimits(route, point);
        if (instance.rules.rationsWater && hasOneTank(trip)) {
            bound += ofWater(route, trip.opener, point, waterPrice);
        }
        return instance.rules.timed ? bound : bound + ofLongerDay(route, work(point) + compactingTime(trip));
    }

    /** Whether a leg with a longer detour could still be cheaper. */
    boolean dependsOnLeg(Trip trip) {
        return instance.rules.timed || trip.route.truck.compacts || !network.hasOnePace() || !hasOneTank(trip);
    }

    double onLeg(Trip trip, int point, int after, double detour, double waterPrice) {
        Route route = trip.route;
        loads.measure(trip, point, after);
        double price = route.truck.perDistance * detour + ofLoads(trip) + ofDailyLimits(route, point);
        if (instance.rules.rationsWater) {
            price += ofWater(route, after, point, waterPrice);
        }
        if (instance.rules.timed) {
            timeline.begin(route, after);
            timeline.pass(point, work(point));
            return price + ofTimeline(route, after);
        }
        double driving = network.hasOnePace()
                ? detour * network.pace()
                : network.duration(nodes.place[after], point)
                        + network.duration(point, nodes.place[nodes.next[after]])
                        - network.duration(nodes.place[after], nodes.place[nodes.next[after]]);
        return price + ofLongerDay(route, driving + work(point) + compactingTime(trip));
    }

    /** For the point and an unloading after the node that opens a trip; a bound if that is over {@code budget}. */
    double onNewTrip(Route route, int point, int after, double budget, double waterPrice) {
        int from = nodes.place[after];
        int to = nodes.place[nodes.next[after]];
        double perDistance = route.truck.perDistance;
        double distance = network.distance(from, point) - nodes.leg[after];
        double bound = perDistance * (distance + instance.detours.length(point, to, Detours.UNLOAD));
        if (bound >= budget) {
            return bound;
        }
        if (instance.rules.timed) {
            timeline.begin(route, after);
            timeline.pass(point, work(point));
        }
        double time = network.duration(from, point) + work(point) - network.duration(from, to);
        IntList sites = links.choose(point, to, Detours.UNLOAD);
        int here = point;
        for (int i = 0; i <= sites.size(); i++) {
            int there = i < sites.size() ? sites.get(i) : to;
            distance += network.distance(here, there);
            time += network.duration(here, there) + (i < sites.size() ? instance.serviceTime[there] : 0);
            if (instance.rules.timed && i < sites.size()) {
                timeline.pass(there, instance.serviceTime[there]);
            }
            here = there;
        }
        return perDistance * distance
                + ofDailyLimits(route, point)
                + (instance.rules.rationsWater ? ofWater(route, after, point, waterPrice) : 0)
                + (instance.rules.timed ? ofTimeline(route, after) : ofLongerDay(route, time));
    }

    /** For a route of its own, leaving waiting aside; a bound if that is over {@code budget}. */
    double onNewRoute(Truck truck, int point, double budget) {
        double out = network.distance(point, truck.depot);
        if (network.isSymmetric() && truck.fixedCost + 2 * truck.perDistance * out >= budget) {
            return budget;
        }
        int services = instance.rules.unloads && instance.totalWaste[point] > 0 ? Detours.UNLOAD : Detours.DIRECT;
        double distance = network.distance(truck.depot, point) + instance.detours.length(point, truck.depot, services);
        double time = network.duration(truck.depot, point) + work(point) + network.duration(point, truck.depot);
        return truck.fixedCost + truck.perDistance * distance + prices.ofTime(truck, time, 0);
    }

    private boolean hasOneTank(Trip trip) {
        return nodes.tank[trip.opener] == nodes.tank[nodes.prev[trip.closer]];
    }

    private double work(int point) {
        return instance.serviceTime[point] + instance.washTime[point];
    }

    private double compactingTime(Trip trip) {
        return trip.route.truck.compactionTime * (loads.compactions - trip.compactions);
    }

    private double ofLoads(Trip trip) {
        return prices.load * (loads.overload - trip.overload)
                + trip.route.truck.compactionCost * (loads.compactions - trip.compactions);
    }

    private double ofDailyLimits(Route route, int point) {
        if (!route.truck.hasDailyLimits) {
            return 0;
        }
        double with = instance.dailyOverload(route.truck, route.points + 1, route.waste + instance.totalWaste[point]);
        return prices.load * (with - instance.dailyOverload(route.truck, route.points, route.waste));
    }

    private double ofWater(Route route, int after, int point, double waterPrice) {
        Tank tank = solution.tank(after);
        if (tank.washes < route.truck.washes) {
            return 0;
        }
        boolean dry = instance.mustWash[point] && tank.mandatory >= route.truck.washes;
        return dry || solution.spareSkips() <= 0 ? waterPrice : 0;
    }

    private double ofLongerDay(Route route, double added) {
        double over = route.duration + added - route.truck.longestDay;
        if (over <= 0 && added >= 0) {
            return 0;
        }
        return prices.time * (Math.max(0, over) - route.truck.lateness(route.duration, 0));
    }

    private double ofTimeline(Route route, int after) {
        timeline.finish(route, nodes.next[after]);
        return prices.ofTime(route.truck, timeline.span.duration, timeline.span.warp)
                - prices.ofTime(route.truck, route.duration, route.warp);
    }
}
