package org.binroute.io.research;

import java.util.HashSet;
import java.util.Set;
import org.binroute.io.text.Excerpt;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Reads the time-window benchmark of Solomon (1987), whose layout Gehring and Homberger (1999) also use. */
final class SolomonReader {
    private static final int DEMAND = 3;
    private static final int READY_TIME = 4;
    private static final int SERVICE_TIME = 6;

    private SolomonReader() {}

    /** The name is followed by the heading VEHICLE. Reads on in {@code start}. */
    static boolean recognises(Lines start) {
        start.next();
        return start.hasNext() && start.peek().key().equals("VEHICLE");
    }

    static Problem read(Lines lines, Conventions conventions) {
        Problem.Builder problem = Problem.builder(lines.next().text().strip())
                .addWasteType("type1")
                .distanceRule(conventions.tenths("Solomon's files"));
        skipHeadings(lines, "VEHICLE", "NUMBER");
        Line fleet = lines.next();
        fleet.requireSize(2, "the number of vehicles, their capacity");
        skipHeadings(lines, "CUSTOMER", "CUST");

        Set<String> ids = new HashSet<>();
        Line depot = place(lines);
        if (depot.amount(DEMAND, "the demand") > 0 || depot.amount(SERVICE_TIME, "the service time") > 0) {
            throw depot.error("the first row is the depot, and must have no demand and no service time");
        }
        problem.addDepot(Depot.builder(depot.newId(ids))
                        .position(Columns.position(depot))
                        .build())
                .addVehicleType(VehicleType.builder("truck")
                        .count(fleet.count(0, "the number of vehicles"))
                        .capacity(fleet.amount(1, "the capacity"))
                        .shift(Columns.window(depot, READY_TIME))
                        .build());
        while (lines.hasNext()) {
            Line line = place(lines);
            Columns.requirePointLimit(line, ids.size());
            problem.addPoint(Point.builder(line.newId(ids))
                    .position(Columns.position(line))
                    .waste(line.amount(DEMAND, "the demand"))
                    .addTimeWindow(Columns.window(line, READY_TIME))
                    .serviceTime(line.amount(SERVICE_TIME, "the service time"))
                    .build());
        }
        return lines.build(problem);
    }

    private static void skipHeadings(Lines lines, String... headings) {
        for (String heading : headings) {
            Line line = lines.next();
            if (!line.key().equals(heading)) {
                throw line.error(
                        "expected the heading " + heading + ", but found \"" + Excerpt.of(line.word(0)) + "\"");
            }
        }
    }

    private static Line place(Lines lines) {
        Line line = lines.next();
        line.requireSize(SERVICE_TIME + 1, "number, x, y, demand, ready time, due date, service time");
        return line;
    }
}
