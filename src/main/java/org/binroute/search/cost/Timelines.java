package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Trip;

/**
 * A {@link Timeline} for each route. It numbers prefixes from the route's start and suffixes from its end, so a change
 * leaves both valid as far as they go round it. They are worked out only when they are asked for.
 */
final class Timelines {
    private static final int HEADROOM = 16;

    /** For routes off the solution. */
    final Timeline spare;

    private final Instance instance;
    private final int mostLabels;

    /** By route id: its timeline, and the positions that this has room for. */
    private Timeline[] byRoute = {};

    private int[] sizes = {};

    Timelines(Instance instance, int mostLabels) {
        this.instance = instance;
        this.mostLabels = mostLabels;
        spare = create(0);
    }

    /** The earliest that the truck can leave a position. */
    double ready(Route route, int position) {
        if (position >= route.knownPrefixes) {
            extendPrefixes(route, position);
        }
        return byRoute[route.id].ready(position);
    }

    /** The latest that it can begin at a position without more time warp. */
    double latest(Route route, int position) {
        if (route.legs - position >= route.knownSuffixes) {
            extendSuffixes(route, route.legs - position);
        }
        return byRoute[route.id].latest(route.legs - position);
    }

    /** A timeline that has come up to and with one position, and can finish with the route from a later one on. */
    Timeline resume(Route route, int before, int after) {
        if (route.legs - after >= route.knownSuffixes || before >= route.knownPrefixes) {
            extendSuffixes(route, route.legs - after);
            extendPrefixes(route, before);
        }
        Timeline timeline = byRoute[route.id];
        timeline.resume(route.truck, before);
        return timeline;
    }

    private void extendPrefixes(Route route, int last) {
        Timeline timeline = withRoomFor(route);
        int known = route.knownPrefixes;
        if (known == 0) {
            timeline.keepStart(route.truck, known++);
        } else {
            timeline.resume(route.truck, known - 1);
        }
        for (int index = 0, offset = 0; known <= last; offset += route.trips[index++].legs) {
            Trip trip = route.trips[index];
            for (int at = known - offset; known <= last && at <= trip.legs; at++) {
                timeline.keepPrefix(known++, trip.places[at], trip.stays[at], trip.drives[at - 1]);
            }
        }
        route.knownPrefixes = known;
    }

    private void extendSuffixes(Route route, int last) {
        Timeline timeline = withRoomFor(route);
        int known = route.knownSuffixes;
        if (known == 0) {
            timeline.keepEnd(route.truck, known++);
        }
        for (int index = route.tripCount - 1, offset = 0; known <= last; offset += route.trips[index--].legs) {
            Trip trip = route.trips[index];
            for (int at = trip.legs - (known - offset); known <= last && at >= 0; at--, known++) {
                timeline.keepSuffix(route.truck, known, trip.places[at], trip.stays[at], trip.drives[at], known - 1);
            }
        }
        route.knownSuffixes = known;
    }

    private Timeline withRoomFor(Route route) {
        if (route.id >= byRoute.length) {
            byRoute = Arrays.copyOf(byRoute, 2 * route.id + 1);
            sizes = Arrays.copyOf(sizes, byRoute.length);
        }
        if (route.legs >= sizes[route.id]) {
            sizes[route.id] = route.legs + HEADROOM + route.legs / 4;
            byRoute[route.id] = create(sizes[route.id]);
            route.knownPrefixes = 0;
            route.knownSuffixes = 0;
        }
        return byRoute[route.id];
    }

    private Timeline create(int size) {
        return instance.rules.scheduleHasChoices ? new LabelTimeline(size, mostLabels) : new SegmentTimeline(size);
    }
}
