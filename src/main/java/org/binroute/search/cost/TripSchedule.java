package org.binroute.search.cost;

import org.binroute.network.Detours;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;

/**
 * The estimate of a route's times that takes whole trips as pieces. It is rough in two ways: a trip's visits count with
 * the hull of their windows, and a break falls after the piece in which it opens.
 */
public final class TripSchedule {
    private final Instance instance;

    private final Penalties penalties;
    private final DurationSegment route = new DurationSegment();

    @SuppressWarnings("NullAway.Init") // Set by depart.
    private Truck truck;

    private int here;
    private int breaksDone;

    public TripSchedule(Instance instance, Penalties penalties) {
        this.instance = instance;
        this.penalties = penalties;
    }

    public void depart(Truck driver) {
        truck = driver;
        here = truck.depot;
        breaksDone = 0;
        route.set(0, truck.opens, truck.closes);
    }

    /** Goes on from where another has come to. */
    public void copy(TripSchedule other) {
        truck = other.truck;
        here = other.here;
        breaksDone = other.breaksDone;
        route.copy(other.route);
    }

    /** The earliest that the truck can go on. */
    public double ready() {
        return route.ready();
    }

    public boolean isLate() {
        return DurationRule.lateness(truck, route) > 0;
    }

    /** Drives to a trip's first visit, and leaves it at its last. */
    public void pass(int first, DurationSegment trip, int last) {
        route.append(truck.network.duration(here, first), trip);
        here = last;
    }

    /** Drives to a place, and stays there in the first window that it can meet. */
    public void pass(int place, double stay) {
        double driving = truck.network.duration(here, place);
        double[] bounds = truck.windows.bounds(place);
        int w = window(bounds, route.ready() + driving);
        route.append(driving, stay, 0, bounds[w], bounds[w + 1]);
        here = place;
        for (; breaksDone < truck.breaks.count && route.ready() > truck.breaks.closes[breaksDone]; breaksDone++) {
            delay(truck.breaks.length[breaksDone]);
        }
    }

    public void delay(double time) {
        route.duration += time;
    }

    /** Unloads on the way to a place, at the site that is cheapest at this time of day, and returns that site. */
    public int unload(int to, boolean hasTimeToWait) {
        int best = instance.windows.atFacilities
                ? cheapestSite(to, hasTimeToWait)
                : truck.detours.first(here, to, Detours.UNLOAD);
        for (int site : instance.sites.unloading(best)) {
            pass(site, instance.serviceTime[site]);
        }
        return best;
    }

    /** Drives home, and returns what the route's times add to its value. */
    public double arrive() {
        pass(truck.end, 0);
        route.append(0, 0, 0, Double.NEGATIVE_INFINITY, truck.closes);
        return penalties.price(truck, 0, route.duration, 0, 0, DurationRule.lateness(truck, route))
                + Tariff.overtime(truck, route.duration);
    }

    private int cheapestSite(int to, boolean hasTimeToWait) {
        int best = instance.places.firstSite;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int site = instance.places.firstSite; site < instance.places.firstStation; site++) {
            double arrival = route.ready() + truck.network.duration(here, site);
            double[] bounds = truck.windows.bounds(site);
            int w = window(bounds, arrival);
            double wait = Math.max(0, bounds[w] - arrival);
            double distance = truck.detours.lengthVia(here, site, to);
            double time = wait + distance * truck.network.pace();
            double late = Math.max(0, arrival - bounds[w + 1]) + (hasTimeToWait ? 0 : time);
            double price = penalties.price(truck, distance, time, 0, 0, late);
            if (price < cheapest) {
                cheapest = price;
                best = site;
            }
        }
        return best;
    }

    private static int window(double[] bounds, double arrival) {
        int w = 0;
        while (w + 2 < bounds.length && arrival > bounds[w + 1]) {
            w += 2;
        }
        return w;
    }
}
