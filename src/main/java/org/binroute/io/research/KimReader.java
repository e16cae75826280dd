package org.binroute.io.research;

import java.util.HashSet;
import java.util.Set;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Reads the collection rounds of Kim, Kim and Sahoo (2006), into miles and seconds from midnight. */
final class KimReader {
    private static final double FEET_PER_MILE = 5280;
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;
    private static final TimeWindow LUNCH_START = new TimeWindow(11 * HOUR, 12 * HOUR);

    private static final int DEPOT = 0;
    private static final int STOP = 1;
    private static final int LANDFILL = 2;

    private final Lines lines;
    private final Problem.Builder problem;
    private final VehicleType.Builder truck = VehicleType.builder("truck");
    private final Set<String> ids = new HashSet<>();
    private boolean hasDepot;
    private int points;

    private KimReader(Lines lines) {
        this.lines = lines;
        problem = Problem.builder(TextFiles.stem(lines.file()))
                .addWasteType("waste")
                .distanceRule(DistanceRule.MANHATTAN)
                .distanceUnit("mi")
                .timeUnit("s");
    }

    /** The first line is one number and a remark. */
    static boolean recognises(Line first) {
        return first.startsWithNumber() && first.size() > 1 && first.word(1).startsWith("//");
    }

    static Problem read(Lines lines) {
        return new KimReader(lines).problem();
    }

    private Problem problem() {
        header();
        while (lines.hasNext()) {
            place(lines.next());
        }
        if (!hasDepot) {
            throw new InputException(lines.file(), "has no depot (a stop of type 0)");
        }
        return lines.build(problem.addVehicleType(truck.build()));
    }

    private void header() {
        truck.capacity(lines.next().amount(0, "the capacity"));
        truck.maxDailyLoad(lines.next().amount(0, "the daily load"));
        truck.maxPoints(lines.next().count(0, "the number of stops a day"));
        double lunch = lines.next().amount(0, "the length of lunch");
        if (lunch > 0) {
            truck.addBreak(new Break(LUNCH_START, lunch));
        }
        Line speed = lines.next();
        if (speed.amount(0, "the speed") == 0) {
            throw speed.error("the speed must be above 0");
        }
        problem.speed(speed.amount(0, "the speed") / HOUR);
        boolean columnTitles = !lines.peek().startsWithNumber();
        if (columnTitles) {
            lines.next();
        }
    }

    private void place(Line line) {
        line.requireSize(8, "id, x, y, earliest, latest, service time, load, type");
        String id = line.newId(ids);
        switch (line.integer(7, "the type")) {
            case DEPOT -> depot(id, line);
            case STOP -> {
                Columns.requirePointLimit(line, ++points);
                problem.addPoint(fill(Point.builder(id), line)
                        .waste(line.amount(6, "the load"))
                        .build());
            }
            case LANDFILL ->
                problem.addSeparationSite(fill(SeparationSite.builder(id), line).build());
            default -> throw line.error("the type must be 0 (depot), 1 (stop) or 2 (landfill), but is " + line.word(7));
        }
    }

    private void depot(String id, Line line) {
        if (hasDepot) {
            throw line.error("a second depot; only a JSON problem can say which trucks start where");
        }
        if (line.amount(5, "the service time") > 0) {
            throw line.error("a service time at the depot is not supported");
        }
        hasDepot = true;
        problem.addDepot(Depot.builder(id).position(position(line)).build());
        truck.shift(window(line));
    }

    private static <B extends Place.Builder<B>> B fill(B place, Line line) {
        TimeWindow window = window(line);
        boolean allDay = window.open() == 0 && window.close() == 24 * HOUR;
        if (!allDay) {
            place.addTimeWindow(window);
        }
        return place.position(position(line)).serviceTime(line.amount(5, "the service time"));
    }

    private static Position position(Line line) {
        return new Position(line.number(1, "x") / FEET_PER_MILE, line.number(2, "y") / FEET_PER_MILE);
    }

    private static TimeWindow window(Line line) {
        double open = seconds(line.count(3, "the earliest time"));
        double close = seconds(line.count(4, "the latest time"));
        if (open > close || close > 24 * HOUR) {
            throw line.error("the window " + line.word(3) + " to " + line.word(4)
                    + " must run forwards, from 0000 to 2400 at most");
        }
        return new TimeWindow(open, close);
    }

    /** The published files hold a few times such as 1675; the minutes then run on into the next hour. */
    private static double seconds(int hhmm) {
        int hours = hhmm / 100;
        int minutes = hhmm % 100;
        return hours * HOUR + minutes * MINUTE;
    }
}
