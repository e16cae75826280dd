package org.binroute.search.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.network.PlaceNetwork;
import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/**
 * A problem's orders of magnitude, which free the search's parameters from its units. No leg counts as longer than the
 * usual way from a depot or across a neighbourhood, so a closed road that is written as a huge number distorts
 * nothing.
 */
public final class Scale {
    /** The cost and the time of a <em>short leg</em>, the time with the service at its end. Both are positive. */
    public double leg;

    public double legTime;

    /** Of the first plan: the visits on a visit's trip. */
    public double tripVisits;

    /** From 1 up. Long trips regroup only by trading long stretches, which takes more heat and more descents. */
    public double stiffness = 1;

    /** Far more than serving one more point could cost. */
    public final double dominant;

    /** The weight of a point of the highest priority. */
    final double heaviest;

    private final Instance instance;
    private final PlaceNetwork network;
    private final double longestCounted;
    private final double nearDistance;

    public Scale(Instance instance) {
        this.instance = instance;
        network = instance.usualRoads;
        longestCounted = usualLongWay();
        double dearest = 0;
        // Hundreds of trucks may share a few depots and days, and an extent takes a pass over all places.
        Map<List<Object>, Extent> extents = new HashMap<>();
        for (Truck truck : instance.trucks) {
            List<Object> key = List.of(truck.network, truck.depot, truck.end, truck.windows, truck.serviceTime);
            Extent extent = extents.containsKey(key) ? extents.get(key) : extentOf(truck);
            extents.put(key, extent);
            dearest = Math.max(dearest, dearestService(truck, extent));
        }
        dearest = Math.max(dearest * instance.calendar.days, instance.prizes.dearestSkip);
        dominant = Parameters.Penalty.DOMINANCE * (dearest > 0 ? dearest : 1);
        heaviest = instance.prizes.heaviest;
        nearDistance = meanWayToNeighbours();
        double rate = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucks) {
            rate = truck.drivingCost > 0 ? Math.min(rate, truck.drivingCost) : rate;
        }
        setLeg(nearDistance, Double.isFinite(rate) ? rate : 0, dominant / Parameters.Penalty.DOMINANCE);
    }

    /** Neighbours mislead where visits come in heaps, and the fleet where a truck is of no use; a plan's own legs do not. */
    public void fit(Solution solution) {
        double sum = 0;
        int legs = 0;
        double rate = 0;
        double onTrips = 0;
        double onRoutes = 0;
        IntList places = new IntList();
        for (int r = 0; r < solution.openRoutes(); r++) {
            Route route = solution.routeAt(r);
            for (int index = 0; index < route.tripCount; index++) {
                onTrips += (double) route.trips[index].visits() * route.trips[index].visits();
            }
            onRoutes += (double) route.visits * route.visits;
            route.list(places);
            rate += route.truck.drivingCost * route.visits / solution.totals.visits;
            for (int i = 1; i < places.size(); i++) {
                if (solution.isVisit(places.get(i - 1)) && solution.isVisit(places.get(i))) {
                    sum += Math.min(longestCounted, route.truck.network.distance(places.get(i - 1), places.get(i)));
                    legs++;
                }
            }
        }
        int visits = Math.max(1, solution.totals.visits);
        tripVisits = onTrips / visits;
        // Windows bind a route's trips into one. A lone trip has nothing to trade with.
        double bound = instance.windows.atPoints ? onRoutes / visits : tripVisits;
        double traded = bound * (1 - bound / visits);
        stiffness = Math.max(1, Math.min(Parameters.Legs.MOST_STIFFNESS, traded / Parameters.Legs.SUPPLE_TRIP));
        if (solution.totals.visits > 0 && solution.totals.cost > 0) {
            setLeg(Math.max(nearDistance, sum / Math.max(1, legs)), rate, solution.totals.cost / solution.openRoutes());
        }
    }

    /** A change in a value that rounding could explain. */
    public double noise(double value) {
        return 1e-9 * leg + 1e-14 * Math.abs(value);
    }

    /** The least gain that counts between two whole solutions, whose sums have rounded apart over many changes. */
    public double leastGain(double value) {
        return noise(100 * value);
    }

    /** Takes what a unit of distance costs, and what a route does. */
    private void setLeg(double length, double rate, double route) {
        double distance = length > 0 ? length : longestCounted;
        double service = 0;
        for (int visit = 0; visit < instance.visits; visit++) {
            service += instance.serviceTime[visit] / instance.visits;
        }
        double cost = rate * distance;
        double time = distance * network.pace() + service;
        // Where driving is free, only the other costs are left to go by.
        leg = cost > 0 ? cost : route / Parameters.Legs.LEGS_IN_FREE_ROUTE;
        legTime = time > 0 ? time : 1;
    }

    private double meanWayToNeighbours() {
        int near = Math.min(Parameters.Legs.NEAR, instance.neighbours.count);
        double sum = 0;
        for (int point = 0; point < instance.points; point++) {
            for (int rank = 0; rank < near; rank++) {
                sum += Math.min(longestCounted, shorterWay(point, instance.neighbours.nearest.of(point, rank)));
            }
        }
        return sum / Math.max(1, near * instance.points);
    }

    /** The depot alone may not tell, since a matrix can make all ways from it free. */
    private double usualLongWay() {
        double[] ways = new double[Math.max(1, instance.points)];
        for (int point = 0; point < instance.points; point++) {
            ways[point] = Math.max(shorterWay(point, instance.visits), shorterWay(point, lastNeighbour(point)));
        }
        Arrays.sort(ways);
        return ways[ways.length / 2] > 0 ? ways[ways.length / 2] : ways[ways.length - 1];
    }

    private int lastNeighbour(int point) {
        int count = instance.neighbours.count;
        return count == 0 ? point : instance.neighbours.nearest.of(point, count - 1);
    }

    private double shorterWay(int one, int other) {
        return Math.min(instance.ruler.between(one, other), instance.ruler.between(other, one));
    }

    private Extent extentOf(Truck truck) {
        PlaceNetwork roads = truck.network;
        double farthest = 0;
        double slowest = 0;
        double longestStay = 0;
        double fee = 0;
        for (int place = 0; place < instance.places.size; place++) {
            int far = place < instance.points ? lastNeighbour(place) : place;
            for (int way = 0; way < 3; way++) {
                int from = way == 0 ? truck.depot : place;
                int to = way == 0 ? place : way == 1 ? truck.end : far;
                if (roads.hasRoad(from, to)) {
                    farthest = Math.max(farthest, roads.distance(from, to));
                    slowest = Math.max(slowest, roads.duration(from, to));
                }
            }
            longestStay = Math.max(longestStay, Math.max(0, truck.windows.opens[place]) + truck.serviceTime[place]);
            fee = Math.max(fee, instance.fee[place]);
        }
        return new Extent(farthest, slowest + longestStay, fee);
    }

    private double dearestService(Truck truck, Extent extent) {
        // Out and home, and as much again by way of facilities.
        double longest = 4 * extent.time;
        return Tariff.ofRoute(truck, 4 * extent.distance, longest, instance.demand.wasteTypes, extent.fee)
                + instance.problem.longestRouteCost() * longest
                + truck.ownershipCost
                + instance.problem.crewChangeCost();
    }

    /** The most that a truck needs to reach and serve one place. */
    private record Extent(double distance, double time, double fee) {}
}
