package org.binroute.search.cost;

import org.binroute.network.PlaceNetwork;
import org.binroute.network.Ruler;
import org.binroute.search.Parameters.Penalty;
import org.binroute.search.data.Instance;
import org.binroute.search.data.TimeWindows;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * The length of the day, wages, shifts, time windows and breaks. Without windows, a change adds its time to the route's.
 * With them, the route's {@link Timeline} joins the summaries before and after the change.
 */
public final class DurationRule {
    /** The results of the last call. */
    public double duration;

    public double late;

    private final Instance instance;
    private final Penalties penalties;
    private final LongestRouteRule longest;
    private final Timelines timelines;
    private final boolean[] skipped;
    private final boolean windowed;

    /** Whether the length of some truck's day is limited or paid for. Only exact figures need it otherwise. */
    final boolean applies;

    /** Of the visits that the last {@link #timeOf} was asked for: the time spent compacting there. */
    private double compacting;

    DurationRule(Solution solution, Penalties penalties, LongestRouteRule longest, int mostLabels) {
        this.penalties = penalties;
        this.longest = longest;
        instance = solution.instance;
        skipped = solution.skipped;
        windowed = instance.rules.windowed;
        timelines = new Timelines(instance, mostLabels);
        boolean minds = instance.rules.timed;
        for (Truck truck : instance.trucks) {
            minds |= truck.paysForTime || Double.isFinite(truck.longestDay);
        }
        applies = minds;
    }

    public static double lateness(Truck truck, double duration) {
        return graded(truck, duration - truck.longestDay);
    }

    public static double lateness(Truck truck, DurationSegment route) {
        double beyondDay = route.duration - truck.longestDay;
        return graded(truck, beyondDay > route.warp ? beyondDay : route.warp);
    }

    private static double graded(Truck truck, double late) {
        return late > 0 ? Penalties.graded(late, Penalty.SLIGHT_EXCESS * truck.longestDay) : 0;
    }

    /** The time at a place, compacting aside. */
    public double work(Truck truck, int place) {
        return instance.work(truck, place, place < skipped.length && !skipped[place]);
    }

    // Summary

    /** Whether a visit on a leg, between legs of these lengths, would add more penalty for time warp than there is to spare. */
    boolean isTooLate(Trip trip, int offset, int leg, int visit, float in, float out, double spare) {
        Route route = trip.route;
        PlaceNetwork network = route.truck.network;
        TimeWindows windows = route.truck.windows;
        double closes = windows.closes[visit];
        double opens = windows.opens[visit];
        double allowed = route.late + spare / penalties.time;
        // The windows alone rule most legs out, and need no summary.
        if (windows.opens[trip.places[leg]] - closes > allowed
                || opens - windows.closes[trip.places[leg + 1]] > allowed) {
            return true;
        }
        double arrival = timelines.ready(route, offset + leg) + driving(network, trip.places[leg], visit, in);
        double left = allowed - (arrival > closes ? arrival - closes : 0);
        if (left < 0) {
            return true;
        }
        double start = arrival > closes ? closes : arrival;
        double onward = (start < opens ? opens : start)
                + work(route.truck, visit)
                + driving(network, visit, trip.places[leg + 1], out);
        return onward - timelines.latest(route, offset + leg + 1) > left;
    }

    /** As above, for a caller that has none of those figures at hand. */
    boolean isTooLate(Trip trip, int leg, int visit, double spare) {
        Ruler ruler = trip.route.truck.ruler;
        return instance.windows.atPoints
                && isTooLate(
                        trip,
                        trip.route.offsetOf(trip),
                        leg,
                        visit,
                        ruler.into(visit, trip.places[leg]),
                        ruler.between(visit, trip.places[leg + 1]),
                        spare);
    }

    /** The least penalty for coming to a place only after the one at a position. */
    double ofReaching(Trip trip, int position, int place) {
        TimeWindows windows = trip.route.truck.windows;
        return windowed
                ? penalties.time * Math.max(0, windows.opens[trip.places[position]] - windows.closes[place])
                : 0;
    }

    /** The least penalty that time warp adds if a truck drives from a position of one trip to one of another, and on from there. */
    double ofJoining(Trip from, int position, Trip to, int otherPosition) {
        if (!windowed) {
            return 0;
        }
        double arrival = timelines.ready(from.route, from.route.offsetOf(from) + position)
                + from.route.truck.network.duration(from.places[position], to.places[otherPosition]);
        return penalties.time
                * Math.max(0, arrival - timelines.latest(to.route, to.route.offsetOf(to) + otherPosition));
    }

    /** The least for a visit anywhere on a route. Under windows it may cost nothing, by filling a wait. */
    double bound(Route route, int visit) {
        if (windowed) {
            return 0;
        }
        extend(route, work(route.truck, visit));
        return ofResults(route);
    }

    /** For a visit on a leg that it lengthens by a detour, and after which the trip has so many compactions. */
    double price(Trip trip, int leg, int visit, double detour, int compactions) {
        Route route = trip.route;
        Truck truck = route.truck;
        PlaceNetwork network = truck.network;
        double stay = work(truck, visit) + moreCompacting(trip, compactions);
        int from = trip.places[leg];
        int to = trip.places[leg + 1];
        if (windowed) {
            int position = route.offsetOf(trip) + leg;
            Timeline timeline = timelines.resume(route, position, position + 1);
            timeline.pass(network.duration(from, visit), visit, stay);
            timeline.finish(network.duration(visit, to), route.legs - position - 1);
            read(truck, timeline);
        } else {
            extend(
                    route,
                    stay
                            + (network.hasOnePace()
                                    ? detour * network.pace()
                                    : network.duration(from, visit)
                                            + network.duration(visit, to)
                                            - network.duration(from, to)));
        }
        return ofResults(route);
    }

    /** For other stops between two positions of a route, which take so much longer than the present ones. */
    double priceStops(Route route, int before, int after, IntList stops, double added) {
        if (windowed) {
            PlaceNetwork network = route.truck.network;
            Timeline timeline = timelines.resume(route, before, after);
            int here = route.placeAt(before);
            for (int i = 0; i < stops.size(); here = stops.get(i++)) {
                timeline.pass(network.duration(here, stops.get(i)), stops.get(i), work(route.truck, stops.get(i)));
            }
            timeline.finish(network.duration(here, route.placeAt(after)), route.legs - after);
            read(route.truck, timeline);
        } else {
            extend(route, added);
        }
        return ofResults(route);
    }

    /** Enters a visit that stands at a position now, before its load is entered. */
    void insert(Trip trip, int position, Position offer) {
        Route route = trip.route;
        if (windowed) {
            int[] places = trip.places;
            trip.stays[position] = work(route.truck, offer.visit) + moreCompacting(trip, offer.compactions);
            trip.drives[position - 1] = route.truck.network.duration(places[position - 1], offer.visit);
            trip.drives[position] = route.truck.network.duration(offer.visit, places[position + 1]);
            int offset = route.offsetOf(trip);
            route.forgetBetween(offset + position - 1, offset + position + 1);
        }
        enter(route, offer.duration, offer.late);
    }

    /** What the route's time changes by without the visits at the positions {@code [first, end)}, and so much distance. */
    double timeOf(Trip trip, int first, int end, double distance) {
        Truck truck = trip.route.truck;
        PlaceNetwork network = truck.network;
        int[] places = trip.places;
        double time = network.hasOnePace()
                ? distance * network.pace()
                : network.duration(places[first - 1], places[end]) - network.duration(places[first - 1], places[first]);
        compacting = 0;
        for (int position = first; position < end; position++) {
            double work = work(truck, places[position]);
            time -= network.hasOnePace() ? work : work + network.duration(places[position], places[position + 1]);
            compacting += windowed ? trip.stays[position] - work : 0;
        }
        return time;
    }

    /** Enters the removal that {@link #timeOf} has measured, now that the leg before a position bridges it. */
    double remove(Trip trip, int position, double time) {
        Route route = trip.route;
        if (windowed) {
            int at = route.offsetOf(trip) + position;
            trip.drives[position - 1] = route.truck.network.duration(trip.places[position - 1], trip.places[position]);
            // The load will still be compacted somewhere near.
            boolean carriesOver = position < trip.legs;
            trip.stays[position] += carriesOver ? compacting : 0;
            route.forgetBetween(at - 1, carriesOver ? at + 1 : at);
            if (route.late == 0 && time <= 0 && !route.truck.paysForTime) {
                // A punctual route stays so, and nothing reads its duration before the next insertion sets it.
                return 0;
            }
            Timeline timeline = timelines.resume(route, at - 1, at);
            timeline.finish(trip.drives[position - 1], route.legs - at);
            read(route.truck, timeline);
        } else {
            extend(route, time);
        }
        return enterResults(route);
    }

    /** Under windows, the time of a compaction stays on the trip until that is settled. */
    double dropCompactions(Trip trip, int count) {
        if (count == 0 || windowed) {
            return 0;
        }
        extend(trip.route, -count * trip.route.truck.compactionTime);
        return enterResults(trip.route);
    }

    // Exact

    /** Returns the time from leaving the last position of a trip to leaving this one, waiting and compacting aside. */
    double settleLeg(Trip trip, int position, double length) {
        Truck truck = trip.route.truck;
        double driving = driving(truck.network, trip.places[position - 1], trip.places[position], length);
        double work = work(truck, trip.places[position]);
        if (instance.rules.timedByStop) {
            trip.stays[0] = truck.serviceTime[trip.opener()];
            trip.stays[position] = work;
            trip.drives[position - 1] = driving;
        }
        return driving + work;
    }

    void close(Route route) {
        enter(route, 0, 0);
    }

    /** Once its trips are settled. */
    void settle(Route route) {
        if (instance.rules.timedByStop) {
            // How late labels say that a route is depends on where they are joined, and its figures must not.
            int position = instance.rules.scheduleHasChoices
                    ? route.legs - 1
                    : Math.max(0, Math.min(route.knownPrefixes, route.legs) - 1);
            Timeline timeline = timelines.resume(route, position, position + 1);
            timeline.finish(
                    route.truck.network.duration(route.placeAt(position), route.placeAt(position + 1)),
                    route.legs - position - 1);
            read(route.truck, timeline);
            enter(route, duration, late);
        } else if (route.truck.breaks.count > 0) {
            timelines.spare.depart(route.truck);
            timelines.spare.arrive(route.figures.busy);
            read(route.truck, timelines.spare);
            enter(route, duration, late);
        } else {
            enter(route, route.figures.busy, lateness(route.truck, route.figures.busy));
        }
    }

    /** The first position of a settled route that the truck comes to too late, or else its end. */
    public int firstLate(Route route) {
        int position = windowed ? 1 : route.legs;
        while (position < route.legs
                && !timelines.resume(route, position, route.legs).isLate(position)) {
            position++;
        }
        return position;
    }

    /** Takes the places between the depots, and all the time spent at each. */
    public void walk(Truck truck, IntList stops, double[] stays) {
        Timeline timeline = timelines.spare;
        timeline.depart(truck);
        int here = truck.depot;
        double stretch = 0;
        for (int i = 0; i < stops.size(); here = stops.get(i++)) {
            if (instance.rules.timedByStop) {
                timeline.pass(truck.network.duration(here, stops.get(i)), stops.get(i), stays[i]);
            } else {
                stretch += truck.network.duration(here, stops.get(i)) + stays[i];
            }
        }
        timeline.arrive(stretch + truck.network.duration(here, truck.end));
        read(truck, timeline);
    }

    /** After {@link #walk}: the earliest departure that gives its results. */
    public double departure() {
        return timelines.spare.best.earliest;
    }

    /** The time for a leg whose length is at hand, which mostly spares a look at a table. */
    private static double driving(PlaceNetwork network, int from, int to, double length) {
        return network.hasOnePace() ? length * network.pace() : network.duration(from, to);
    }

    private double moreCompacting(Trip trip, int compactions) {
        int more = windowed
                ? Math.max(0, compactions - Math.max(trip.compactions, trip.figures.compactions))
                : compactions - trip.compactions;
        return more * trip.route.truck.compactionTime;
    }

    /** A route that is late, be it for a break, is so much later; any other once its day is full. */
    private void extend(Route route, double added) {
        duration = route.duration + added;
        Truck truck = route.truck;
        late = route.late > 0
                ? graded(truck, Penalties.ungraded(route.late, Penalty.SLIGHT_EXCESS * truck.longestDay) + added)
                : lateness(truck, duration);
    }

    private void read(Truck truck, Timeline timeline) {
        duration = timeline.best.duration;
        late = lateness(truck, timeline.best);
    }

    private double ofResults(Route route) {
        Truck truck = route.truck;
        double price = penalties.time * (late - route.late);
        return truck.paysForTime
                ? price
                        + Tariff.ofTime(truck, duration)
                        - Tariff.ofTime(truck, route.duration)
                        + (longest.applies ? longest.change(route, duration) : 0)
                : price;
    }

    private double enterResults(Route route) {
        double price = ofResults(route);
        enter(route, duration, late);
        return price;
    }

    private void enter(Route route, double time, double lateness) {
        double former = route.duration;
        route.duration = time;
        route.late = lateness;
        if (longest.applies) {
            longest.note(route, former);
        }
    }
}
