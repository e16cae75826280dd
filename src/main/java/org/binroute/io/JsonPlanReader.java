package org.binroute.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.model.AsOf;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;

/** Reads the decisions in a JSON plan and skips the rest. Whether they fit the problem is for the checker to say. */
final class JsonPlanReader {
    static final String FORMAT = "binroute-plan/1";

    /** Any other top-level field is an extra. */
    static final List<String> OWN_FIELDS = List.of(
            "format",
            "problem",
            "asOf",
            "asOfDay",
            "cost",
            "costs",
            "totals",
            "routes",
            "unserved",
            "faults",
            "pastFaults");

    private final JsonInput in;
    private final Problem problem;

    private JsonPlanReader(JsonInput in, Problem problem) {
        this.in = in;
        this.problem = problem;
    }

    static Plan read(Path file, String text, Problem problem) {
        return new JsonPlanReader(new JsonInput(file, text), problem).plan();
    }

    static Map<String, Object> extras(Path file, String text) {
        JsonInput in = new JsonInput(file, text);
        Map<String, Object> extras = new LinkedHashMap<>();
        in.beginObject();
        while (in.nextField()) {
            String name = in.field();
            if (name.equals("format")) {
                in.format(FORMAT);
            } else if (OWN_FIELDS.contains(name)) {
                in.skip();
            } else {
                Object value = in.any();
                if (value != null) {
                    extras.put(name, value);
                }
            }
        }
        in.end();
        return extras;
    }

    private Plan plan() {
        String name = problem.name();
        Double cost = null;
        Double asOf = null;
        String asOfDay = null;
        List<Route> routes = null;
        List<Unserved> unserved = List.of();
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "format" -> in.format(FORMAT);
                case "problem" -> name = in.text();
                case "cost" -> cost = in.number();
                case "asOf" -> asOf = in.isNull() ? null : in.number();
                case "asOfDay" -> asOfDay = in.isNull() ? null : in.text();
                case "routes" -> routes = routes();
                case "unserved" -> unserved = unserved();
                default -> in.skip();
            }
        }
        Plan.Builder plan =
                Plan.builder(name).routes(in.required(routes, "routes")).unserved(unserved);
        if (asOf != null || asOfDay != null) {
            plan.asOf(new AsOf(in.required(asOf, "asOf"), asOfDay));
        }
        in.end();
        return plan.cost(cost == null ? Checker.check(problem, plan.build()).cost() : cost)
                .build();
    }

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_POINTS * problem.week().length(), "routes")) {
            routes.add(route());
        }
        return routes;
    }

    private Route route() {
        String vehicleType = null;
        String day = null;
        int truck = 0;
        boolean retired = false;
        boolean stranded = false;
        Double departure = null;
        List<Stop> stops = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "vehicleType" -> vehicleType = in.text();
                case "day" -> day = in.isNull() ? null : in.text();
                case "truck" -> truck = in.integer();
                case "departure" -> departure = in.number();
                case "retired" -> retired = in.flag();
                case "stranded" -> stranded = in.flag();
                case "stops" -> stops = stops();
                default -> in.skip();
            }
        }
        String id = in.required(vehicleType, "vehicleType");
        double start = departure == null ? shiftStart(id) : departure;
        return new Route(id, start, in.required(stops, "stops"), day, truck, retired, stranded);
    }

    private double shiftStart(String vehicleType) {
        VehicleType type = problem.vehicleType(vehicleType).orElse(null);
        return type == null ? 0 : type.shift().open();
    }

    private List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        in.beginList();
        while (in.nextItem()) {
            stops.add(stop());
        }
        return stops;
    }

    private Stop stop() {
        String id = null;
        String approach = null;
        Integer rest = null;
        boolean wash = false;
        double delay = 0;
        List<String> compact = List.of();
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "id" -> id = in.text();
                case "approach" -> approach = in.isNull() ? null : in.text();
                case "break" -> rest = in.integer();
                case "delay" -> delay = in.number();
                case "wash" -> wash = in.flag();
                case "compact" -> compact = in.texts(Limits.MAX_WASTE_TYPES, "waste types");
                default -> in.skip();
            }
        }
        if (id != null && rest != null) {
            throw in.error("a stop has \"id\" or \"break\", not both");
        }
        if (rest != null && delay != 0) {
            throw in.error("a break has no \"delay\": give it to the stop that follows");
        }
        return rest == null
                ? new Stop.Visit(in.required(id, "id"), wash, compact, approach, delay)
                : new Stop.Rest(rest);
    }

    private List<Unserved> unserved() {
        List<Unserved> unserved = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_POINTS, "points")) {
            String id = null;
            Unserved.Reason reason = null;
            in.beginObject();
            while (in.nextField()) {
                switch (in.field()) {
                    case "id" -> id = in.text();
                    case "reason" -> reason = in.choice("reason", Unserved.Reason.values());
                    default -> in.skip();
                }
            }
            unserved.add(new Unserved(in.required(id, "id"), in.required(reason, "reason")));
        }
        return unserved;
    }
}
