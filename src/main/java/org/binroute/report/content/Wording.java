package org.binroute.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.binroute.model.Depot;
import org.binroute.model.Lock;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stretch;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Detour;
import org.binroute.report.measure.Round;
import org.binroute.report.measure.Units;
import org.binroute.report.text.Decimals;
import org.binroute.roads.paths.Turn;
import org.jspecify.annotations.Nullable;

/** The words that all formats share, so that a driver reads the same on paper, in a sheet and on a satnav. */
public final class Wording {
    static final String END_ELSEWHERE = "End the day at this depot";
    static final String OUT_AGAIN = "Back at the depot, then out again";

    private Wording() {}

    public static String task(Entry.Kind kind, @Nullable Place place) {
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

    static String besidesCollecting(boolean wash, boolean doNotWash, List<String> compacted) {
        return joined(
                ", ",
                wash ? "wash" : "",
                doNotWash ? "do not wash" : "",
                compacted.isEmpty() ? "" : "compact " + list(compacted));
    }

    public static String reason(Unserved.Reason reason) {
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
            case LOCK -> "Its lock leaves no way to serve it";
            case MAX_MOVES -> "Serving it would move more points than were allowed";
            case FLEET -> "The fleet has no room or time left for it";
        };
    }

    /** Such as "2 × paper, 1 × glass"; empty where the problem does not count the point's bins. */
    public static String bins(Problem problem, @Nullable Place place) {
        int[] bins = place instanceof Point point ? point.bins() : new int[0];
        StringJoiner text = new StringJoiner(", ");
        for (int type = 0; type < bins.length; type++) {
            if (bins[type] > 0) {
                text.add(bins[type] + " × " + problem.wasteTypes().get(type));
            }
        }
        return text.toString();
    }

    /** Such as "120 m of street, 14 houses"; empty unless the place is a street that is collected whole. */
    public static String stretch(@Nullable Place place) {
        Stretch stretch = place instanceof Point point ? point.stretch().orElse(null) : null;
        if (stretch == null) {
            return "";
        }
        String houses = stretch.houses() == 0 ? "" : ", " + count(stretch.houses(), "house");
        return Math.round(stretch.metres()) + " m of street" + houses;
    }

    /** Such as "240 m: Turn left into Mill Lane". */
    public static String turn(Turn turn) {
        return joined(": ", metres(turn.metres()), turn.words());
    }

    /** Such as "240 m" or "1.2 km"; empty for next to nothing. */
    public static String metres(double metres) {
        long rounded = 10 * Math.round(metres / 10);
        if (rounded == 0) {
            return "";
        }
        return rounded < 1000 ? rounded + " m" : Decimals.show(metres / 1000, 1) + " km";
    }

    static String stops(int first, int last) {
        return first == last ? "stop " + first : "stops " + first + "–" + last;
    }

    static String walk(double metres) {
        return "Walk " + metres(metres) + " from the truck";
    }

    /** Such as "Detour to turn round: 7.8 km (45 min) for 490 m as the crow flies". */
    static String detour(Detour detour, List<Turn> turns, Units units) {
        boolean turning = turns.stream().anyMatch(turn -> turn.kind() == Turn.Kind.TURN_ROUND);
        long minutes = Math.round(detour.driving() * units.secondsPerUnit() / 60);
        String crow = metres(detour.crowMetres());
        return "Detour" + (turning ? " to turn round: " : ": ") + metres(detour.metres())
                + (minutes > 0 ? " (" + minutes + " min)" : "")
                + (crow.isEmpty() ? " back to the same spot" : " for " + crow + " as the crow flies");
    }

    /** Leaves out the empty parts. */
    public static String joined(String separator, String... parts) {
        StringJoiner text = new StringJoiner(separator);
        for (String part : parts) {
            if (!part.isEmpty()) {
                text.add(part);
            }
        }
        return text.toString();
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String note(@Nullable Place place) {
        return place instanceof Point point ? point.note().orElse("") : "";
    }

    /** Such as "Mon · narrow 1, Thu · narrow 2". */
    public static String rounds(Problem problem, List<Round> rounds) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("not served");
        for (Round round : rounds) {
            text.add(round.title(problem));
        }
        return text.toString();
    }

    public static String name(Place place) {
        return place.name().orElse(place.id());
    }

    public static Map<String, List<String>> locksByPoint(Problem problem) {
        Map<String, List<String>> locks = new HashMap<>();
        for (Lock lock : problem.locks()) {
            String text = lock(problem, lock);
            lock.points()
                    .forEach(id ->
                            locks.computeIfAbsent(id, none -> new ArrayList<>()).add(text));
        }
        return locks;
    }

    /** Such as "With North, on Mon, in a fixed order". */
    public static String lock(Problem problem, Lock lock) {
        String type = lock.vehicleType();
        String crew = "On one route";
        if (type != null) {
            crew = lock.truck() == 0
                    ? "With one truck of type " + type
                    : "With " + new Round("", type, lock.truck()).crew(problem);
        }
        String order =
                switch (lock.order()) {
                    case FREE -> "";
                    case KEPT -> "in a fixed order";
                    case DIRECT -> "directly after one another";
                };
        return joined(
                ", ",
                crew,
                lock.day() == null ? "" : "on " + lock.day(),
                order,
                lock.closed() ? "with no other point" : "");
    }

    public static String kindOf(Place place) {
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
