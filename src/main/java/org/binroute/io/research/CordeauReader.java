package org.binroute.io.research;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.Limits;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Reads the periodic benchmark of Cordeau, Gendreau and Laporte (1997), with or without time windows. */
final class CordeauReader {
    private static final int PERIODIC = 1;
    private static final int PERIODIC_WITH_WINDOWS = 5;

    private static final int SERVICE_TIME = 3;
    private static final int DEMAND = 4;
    private static final int FREQUENCY = 5;
    private static final int PATTERN_COUNT = 6;
    private static final int FIRST_PATTERN = 7;

    private final Lines lines;
    private final Line head;
    private final boolean hasWindows;
    private final List<String> days = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    /** What a truck may do on one day. A duration of 0 stands for no limit. */
    private record RouteLimits(double duration, double load) {}

    private CordeauReader(Lines lines) {
        this.lines = lines;
        head = lines.next();
        int type = head.count(0, "the type");
        if (type != PERIODIC && type != PERIODIC_WITH_WINDOWS) {
            throw head.error("this looks like a Cordeau file of type " + type
                    + ", but only the periodic types 1 and 5 are supported");
        }
        head.requireSize(4, "type, vehicles, customers, days");
        hasWindows = type == PERIODIC_WITH_WINDOWS;
    }

    /** The first line has four numbers, or five in the files with both days and depots. */
    static boolean recognises(Line first) {
        return first.startsWithNumber() && (first.size() == 4 || first.size() == 5);
    }

    static Problem read(Lines lines) {
        return new CordeauReader(lines).problem();
    }

    private Problem problem() {
        int customers = head.count(2, "the number of customers");
        Columns.requirePointLimit(head, customers);
        Map<RouteLimits, List<String>> daysByLimits = readDays();
        Line depot = place();
        if (depot.amount(DEMAND, "the demand") > 0 || depot.amount(SERVICE_TIME, "the service time") > 0) {
            throw depot.error("the first row is the depot, and must have no demand and no service time");
        }
        Problem.Builder problem = Problem.builder(TextFiles.stem(lines.file()))
                .addWasteType("waste")
                .days(days)
                .addDepot(Depot.builder(depot.newId(ids))
                        .position(Columns.position(depot))
                        .build())
                .vehicleTypes(fleet(daysByLimits, hasWindows ? window(depot) : TimeWindow.ALWAYS));
        for (int read = 0; read < customers; read++) {
            if (!lines.hasNext()) {
                throw head.error("announces " + customers + " customers, but the file has " + read);
            }
            problem.addPoint(point(place()));
        }
        if (lines.hasNext()) {
            throw lines.next()
                    .error("there is more after the " + customers + " customers that the first line announces");
        }
        return lines.build(problem);
    }

    private Map<RouteLimits, List<String>> readDays() {
        int count = head.count(3, "the number of days");
        if (count < 1 || count > Limits.MAX_DAYS) {
            throw head.error("there must be from 1 to " + Limits.MAX_DAYS + " days, but there are " + count);
        }
        Map<RouteLimits, List<String>> daysByLimits = new LinkedHashMap<>();
        for (int day = 1; day <= count; day++) {
            Line line = lines.next();
            line.requireSize(2, "the longest duration and the capacity on day " + day);
            RouteLimits limits = new RouteLimits(line.amount(0, "the duration"), line.amount(1, "the capacity"));
            days.add("d" + day);
            daysByLimits.computeIfAbsent(limits, unused -> new ArrayList<>()).add("d" + day);
        }
        return daysByLimits;
    }

    /** Days with limits of their own get a vehicle type of their own. */
    private List<VehicleType> fleet(Map<RouteLimits, List<String>> daysByLimits, TimeWindow shift) {
        boolean uniform = daysByLimits.size() == 1;
        List<VehicleType> types = new ArrayList<>();
        daysByLimits.forEach((limits, itsDays) ->
                types.add(VehicleType.builder(uniform ? "truck" : "t" + (types.size() + 1))
                        .count(head.count(1, "the number of vehicles"))
                        .capacity(limits.load())
                        .maxDuration(limits.duration() == 0 ? Double.POSITIVE_INFINITY : limits.duration())
                        .shift(shift)
                        .days(uniform ? null : itsDays)
                        .build()));
        return types;
    }

    private Line place() {
        Line line = lines.next();
        int patterns = line.count(PATTERN_COUNT, "the number of patterns");
        if (patterns > Limits.MAX_PATTERNS) {
            throw line.error("the limit is " + Limits.MAX_PATTERNS + " patterns, but there are " + patterns);
        }
        line.requireSize(
                FIRST_PATTERN + patterns + (hasWindows ? 2 : 0),
                "id, x, y, service time, demand, frequency, the number of patterns and that many patterns"
                        + (hasWindows ? ", earliest time, latest time" : ""));
        return line;
    }

    private Point point(Line line) {
        List<List<String>> patterns = new ArrayList<>();
        for (int i = 0; i < line.count(PATTERN_COUNT, "the number of patterns"); i++) {
            patterns.add(pattern(line, FIRST_PATTERN + i));
        }
        if (patterns.isEmpty()) {
            throw line.error("a customer needs at least one pattern");
        }
        return Point.builder(line.newId(ids))
                .position(Columns.position(line))
                .serviceTime(line.amount(SERVICE_TIME, "the service time"))
                .waste(line.amount(DEMAND, "the demand"))
                .patterns(patterns)
                .timeWindows(hasWindows ? List.of(window(line)) : List.of())
                .build();
    }

    /** A pattern is a bit mask whose highest bit is the first day. */
    private List<String> pattern(Line line, int column) {
        int mask = line.count(column, "a pattern");
        int frequency = line.count(FREQUENCY, "the frequency");
        if (mask >> days.size() != 0) {
            throw line.error("the pattern " + mask + " needs more than the " + days.size() + " days of the file");
        }
        // A published file has a frequency of 0 among its customers; the patterns then decide.
        if (frequency > 0 && Integer.bitCount(mask) != frequency) {
            throw line.error("the frequency is " + frequency + ", but that of the pattern " + mask + " is "
                    + Integer.bitCount(mask));
        }
        List<String> visited = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            if ((mask >> (days.size() - 1 - day) & 1) != 0) {
                visited.add(days.get(day));
            }
        }
        return visited;
    }

    private static TimeWindow window(Line line) {
        return Columns.window(line, line.size() - 2);
    }
}
