package org.binroute.io.research;

import java.util.HashSet;
import java.util.Set;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Reads the multi-compartment benchmark of Abdulkader, Gajpal and ElMekkawy (2015), with any number of compartments. */
final class AbdulkaderReader {
    /** Both kinds of line start with id, x and y. */
    private static final int FIRST_AMOUNT = 3;

    /** The first line ends with the number of customers, the longest duration and the service time. */
    private static final int TRAILING_VALUES = 3;

    /** What the files give as the duration of a route that has no limit. */
    private static final double NO_LIMIT = 999_999;

    private AbdulkaderReader() {}

    static boolean recognises(Line first) {
        return first.startsWithNumber() && first.size() > 1;
    }

    static Problem read(Lines lines) {
        Line head = lines.next();
        int types = head.size() - FIRST_AMOUNT - TRAILING_VALUES;
        if (types < 1) {
            throw head.error("expected the depot's id, x and y, the capacities, the number of customers, the longest"
                    + " duration and the service time, but found only " + head.size() + " values");
        }
        int customers = head.count(head.size() - 3, "the number of customers");
        Columns.requirePointLimit(head, customers);
        double serviceTime = head.amount(head.size() - 1, "the service time");
        Problem.Builder problem = withoutPoints(TextFiles.stem(lines.file()), head, types);
        Set<String> ids = new HashSet<>(Set.of(head.word(0)));
        for (int read = 0; read < customers; read++) {
            if (!lines.hasNext()) {
                throw head.error("announces " + customers + " customers, but the file has " + read);
            }
            Line line = lines.next();
            line.requireSize(FIRST_AMOUNT + types, "id, x, y and a demand for each compartment");
            problem.addPoint(Point.builder(line.newId(ids))
                    .position(Columns.position(line))
                    .waste(amounts(line, types, "a demand"))
                    .serviceTime(serviceTime)
                    .build());
        }
        if (lines.hasNext()) {
            throw lines.next()
                    .error("there is more after the " + customers + " customers that the first line announces");
        }
        return lines.build(problem);
    }

    private static Problem.Builder withoutPoints(String name, Line head, int types) {
        Problem.Builder problem = Problem.builder(name);
        for (int type = 1; type <= types; type++) {
            problem.addWasteType("type" + type);
        }
        double limit = head.amount(head.size() - 2, "the longest duration");
        return problem.addDepot(Depot.builder(head.word(0))
                        .position(Columns.position(head))
                        .build())
                .addVehicleType(VehicleType.builder("truck")
                        .capacity(amounts(head, types, "a capacity"))
                        .maxDuration(limit == NO_LIMIT ? Double.POSITIVE_INFINITY : limit)
                        .build());
    }

    private static double[] amounts(Line line, int types, String what) {
        double[] amounts = new double[types];
        for (int type = 0; type < types; type++) {
            amounts[type] = line.amount(FIRST_AMOUNT + type, what);
        }
        return amounts;
    }
}
