package org.binroute.report;

import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.SeparationSite;
import org.binroute.model.Unserved;
import org.jspecify.annotations.Nullable;

/** The words that all formats share, so that a driver reads the same on paper, in a sheet and on a satnav. */
final class Wording {
    static final String ROAD_CREDIT = "Roads © OpenStreetMap contributors";

    private Wording() {}

    static String task(Entry.Kind kind, @Nullable Place place) {
        return switch (kind) {
            case DEPART -> "Leave the depot";
            case COLLECT -> "Collect";
            case UNLOAD -> "Unload" + limitOf(place);
            case REFILL -> "Refill water";
            case BREAK -> "Break";
            case RETURN -> "Back at the depot";
        };
    }

    private static String limitOf(@Nullable Place place) {
        List<String> accepted =
                place instanceof SeparationSite site ? site.accepts().orElse(List.of()) : List.of();
        return accepted.isEmpty() ? "" : " " + list(accepted) + " only";
    }

    static String collection(boolean washed, boolean unwashed, List<String> compacted) {
        return task(Entry.Kind.COLLECT, null)
                + (washed ? ", wash" : "")
                + (unwashed ? ", do not wash" : "")
                + (compacted.isEmpty() ? "" : ", compact " + list(compacted));
    }

    static String reason(Unserved.Reason reason) {
        return switch (reason) {
            case CAPACITY -> "No truck can carry its waste";
            case DURATION -> "Serving it alone takes longer than a route may";
            case WATER -> "No truck has the water to wash it";
            case UNREACHABLE -> "No road leads there and back";
            case TIME_WINDOW -> "Opening hours, shifts or breaks leave no time for it";
            case VEHICLE -> "No truck is allowed there";
            case RANGE -> "No truck can drive far enough to serve it, even on a route of its own";
            case SKIPPED -> "It is optional, and its skip cost is paid instead";
            case DAYS -> "No truck works on the days that it may be visited on";
            case FLEET -> "The fleet has no room or time left for it";
        };
    }

    static String kindOf(Place place) {
        if (place instanceof Point) {
            return "point";
        }
        if (place instanceof Depot) {
            return "depot";
        }
        return place instanceof SeparationSite ? "site" : "station";
    }

    private static String list(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
