package org.binroute.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.check.Checker;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;

/** CVRPLIB's {@code .sol} plans, in which customer c is the problem's c-th point. */
final class SolFormat {
    private static final String SAMPLE = "\"Route #1: 4 2 7\"";

    private SolFormat() {}

    /** Refuses a problem whose plans hold more than an order of points. */
    static void requireSuits(Problem problem, Path file) {
        Optional<String> lacking = lacking(problem);
        if (lacking.isPresent()) {
            throw new InputException(
                    file,
                    "a .sol file cannot hold " + lacking.get() + ", which this problem needs: it holds only the"
                            + " order of points, for one day and one vehicle type; use a .json plan");
        }
    }

    private static Optional<String> lacking(Problem problem) {
        VehicleType truck = problem.vehicleTypes().get(0);
        if (!problem.days().isEmpty()) {
            return Optional.of("days");
        }
        if (problem.vehicleTypes().size() > 1) {
            return Optional.of("vehicle types");
        }
        if (!problem.separationSites().isEmpty() || !problem.waterStations().isEmpty()) {
            return Optional.of("calls at sites or stations");
        }
        if (problem.tellsTrucksApart()) {
            return Optional.of("the numbers of trucks");
        }
        if (problem.washing().isPresent()) {
            return Optional.of("washes");
        }
        for (double ratio : truck.compactionRatio()) {
            if (ratio < 1) {
                return Optional.of("compactions");
            }
        }
        for (Point point : problem.points()) {
            if (point.hasHours()) {
                return Optional.of("departure times");
            }
            if (point.approaches().size() > 1) {
                return Optional.of("approaches");
            }
        }
        return truck.breaks().isEmpty() ? Optional.empty() : Optional.of("breaks");
    }

    static Plan read(Lines lines, Problem problem) {
        requireSuits(problem, lines.file());
        Plan.Builder plan = Plan.builder(problem.name());
        Double cost = null;
        do {
            Line line = lines.next();
            if (line.key().equals("ROUTE")) {
                addRoute(plan, line, problem);
            } else if (line.key().equals("UNSERVED")) {
                plan.addUnserved(unserved(line.values(), problem));
            } else if (line.key().equals("COST")) {
                cost = line.values().sum(0, "the cost");
            } else if (line.startsWithNumber()) {
                // Lines that start with other words are a solver's own, such as "Time 3.2".
                throw line.error("expected a line such as " + SAMPLE);
            }
        } while (lines.hasNext());
        if (cost == null && plan.build().routes().isEmpty()) {
            throw new InputException(lines.file(), "is not a plan: it is not JSON, and has no line such as " + SAMPLE);
        }
        return plan.cost(cost == null ? Checker.check(problem, plan.build()).cost() : cost)
                .build();
    }

    private static Unserved unserved(Line values, Problem problem) {
        values.requireSize(2, "customer, reason");
        Unserved.Reason[] reasons = Unserved.Reason.values();
        return new Unserved(
                customer(values, 0, problem),
                Labels.find(values.word(1), reasons)
                        .orElseThrow(() -> values.error(Labels.unknown("reason", values.word(1), reasons))));
    }

    private static void addRoute(Plan.Builder plan, Line line, Problem problem) {
        if (line.text().indexOf(':') < 0) {
            throw line.error("expected a colon after the route's number, as in " + SAMPLE);
        }
        Line customers = line.values();
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < customers.size(); i++) {
            stops.add(new Stop.Visit(customer(customers, i, problem)));
        }
        if (!stops.isEmpty()) {
            VehicleType truck = problem.vehicleTypes().get(0);
            plan.addRoute(new Route(truck.id(), truck.shift().open(), stops));
        }
    }

    /** A number past the last point becomes an id that no problem is likely to have, for the checker to report. */
    private static String customer(Line line, int index, Problem problem) {
        int number = line.integer(index, "a customer");
        if (number < 1) {
            throw line.error("customers count from 1 and the depot is not listed, but found " + number);
        }
        return number <= problem.points().size()
                ? problem.points().get(number - 1).id()
                : "customer " + number;
    }

    static String text(Problem problem, Plan plan, Path file) {
        if (plan.asOf().isPresent() || plan.routes().stream().anyMatch(SolFormat::recordsEvents)) {
            throw new InputException(file, "a .sol file cannot hold a day under way; use a .json plan");
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (Point point : problem.points()) {
            numbers.put(point.id(), numbers.size() + 1);
        }
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (Route route : plan.routes()) {
            text.append("Route #").append(++count).append(':');
            for (Stop stop : route.stops()) {
                text.append(' ').append(numbers.get(((Stop.Visit) stop).id()));
            }
            text.append('\n');
        }
        for (Unserved left : plan.unserved()) {
            text.append("Unserved ")
                    .append(numbers.get(left.id()))
                    .append(' ')
                    .append(left.reason().label())
                    .append('\n');
        }
        BigDecimal cost = BigDecimal.valueOf(plan.cost()).setScale(6, RoundingMode.HALF_UP);
        return text.append("Cost ")
                .append(cost.stripTrailingZeros().toPlainString())
                .append('\n')
                .toString();
    }

    private static boolean recordsEvents(Route route) {
        return route.retired()
                || route.stops().stream().anyMatch(stop -> stop instanceof Stop.Visit visit && visit.delay() != 0);
    }
}
