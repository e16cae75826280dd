package org.binroute.search.cost;

import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Magnitudes;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** The units of cost and time that free the search's parameters from those of a problem. */
public final class Scale {
    /** The cost and the time of a <em>short leg</em>, the time with the service at its end. Both are positive. */
    public double leg;

    public double legTime;

    /** Far more than serving one more point could cost. */
    public final double dominant;

    /** The weight of a point of the highest priority. */
    final double heaviest;

    private final Instance instance;

    private final Magnitudes magnitudes;

    public Scale(Instance instance) {
        this.instance = instance;
        magnitudes = instance.magnitudes;
        double dearest = 0;
        double rate = Double.POSITIVE_INFINITY;
        for (Truck truck : instance.trucks) {
            dearest = Math.max(dearest, dearestService(truck, magnitudes.of(truck)));
            rate = truck.drivingCost > 0 ? Math.min(rate, truck.drivingCost) : rate;
        }
        dearest = Math.max(dearest * instance.calendar.days, instance.prizes.dearestSkip);
        dominant = Parameters.Penalty.DOMINANCE * (dearest > 0 ? dearest : 1);
        heaviest = instance.prizes.heaviest;
        setLeg(magnitudes.nearDistance, Double.isFinite(rate) ? rate : 0, dominant / Parameters.Penalty.DOMINANCE);
    }

    /** Neighbours mislead where visits come in heaps, and the fleet where a truck is of no use; a plan's own legs do not. */
    public void fit(Solution solution) {
        double sum = 0;
        int legs = 0;
        double rate = 0;

        IntList places = new IntList();
        for (int r = 0; r < solution.openRoutes(); r++) {
            Route route = solution.routeAt(r);

            route.list(places);
            rate += route.truck.drivingCost * route.visits / solution.totals.visits;
            for (int i = 1; i < places.size(); i++) {
                if (solution.isVisit(places.get(i - 1)) && solution.isVisit(places.get(i))) {
                    sum += Math.min(
                            magnitudes.longestCounted, route.truck.network.distance(places.get(i - 1), places.get(i)));
                    legs++;
                }
            }
        }
        if (solution.totals.visits > 0 && solution.totals.cost > 0) {
            setLeg(
                    Math.max(magnitudes.nearDistance, sum / Math.max(1, legs)),
                    rate,
                    solution.totals.cost / solution.openRoutes());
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
        double distance = length > 0 ? length : magnitudes.longestCounted;

        double cost = rate * distance;
        double time = distance * instance.usualRoads.pace() + magnitudes.serviceTime;
        // Where driving is free, only the other costs are left to go by.
        leg = cost > 0 ? cost : route / Parameters.Legs.LEGS_IN_FREE_ROUTE;
        legTime = time > 0 ? time : 1;
    }

    private double dearestService(Truck truck, Magnitudes.Extent extent) {
        // Out and home, and as much again by way of facilities.
        double longest = 4 * extent.time();
        return Tariff.ofRoute(truck, 4 * extent.distance(), longest, instance.demand.wasteTypes, extent.fee())
                + instance.problem.longestRouteCost() * longest
                + truck.ownershipCost
                + instance.problem.crewChangeCost();
    }
}
