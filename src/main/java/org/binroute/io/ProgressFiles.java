package org.binroute.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.io.text.Spelling;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/** Reads what is known of the trucks of a day under way. */
public final class ProgressFiles {
    private static final String FORMAT = "binroute-progress/1";
    private static final List<String> TRUCK_FIELDS =
            List.of("route", "crew", "delay", "at", "done", "missed", "retired", "stranded");

    private ProgressFiles() {}

    /**
     * Takes the plan that the trucks are driving, and in a week the day, which a crew's name needs.
     *
     * @throws InputException naming file, line and cause
     */
    public static List<Progress> read(Path file, Problem problem, Plan plan, @Nullable String day) {
        return parse(new JsonInput(file, TextFiles.read(file)), problem, plan, day);
    }

    /** As {@link #read(Path, Problem, Plan, String)}, from a stream, which stays open. Messages call it by the name. */
    public static List<Progress> read(InputStream in, String name, Problem problem, Plan plan, @Nullable String day) {
        Path label = TextFiles.label(name);
        return parse(new JsonInput(label, TextFiles.decode(in, label).text()), problem, plan, day);
    }

    /**
     * The number, from 1, of the route that a crew drives. Without a day, it is the one that the plan records, if any.
     *
     * @param crew a truck's name, or its type and number, as in {@code standard 2}
     * @throws InputException unless there is just one
     */
    public static int routeOf(String crew, Problem problem, Plan plan, @Nullable String day) {
        String today =
                day != null || plan.asOf().isEmpty() ? day : plan.asOf().get().day();
        Map<Integer, String> names = new LinkedHashMap<>();
        int[] numbers = plan.truckNumbers();
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            int number = numbers[r];
            if (today == null || today.equals(route.day())) {
                names.put(
                        r + 1,
                        problem.vehicleType(route.vehicleType())
                                .map(type -> type.truckName(number))
                                .orElse(""));
            }
        }
        List<Integer> routes = new ArrayList<>(names.keySet());
        routes.removeIf(route -> !crew.strip().equalsIgnoreCase(names.get(route)));
        if (routes.isEmpty()
                && problem.vehicleTypes().stream().anyMatch(type -> type.names().contains(crew))) {
            throw new InputException(
                    "the crew '" + crew + "' has no route in the start plan" + (today == null ? "" : " on " + today));
        }
        if (routes.isEmpty()) {
            throw new InputException(Spelling.unknown(
                            "crew", crew, names.values().stream().distinct().toList())
                    + (today == null ? "" : ", on " + today));
        }
        if (routes.size() > 1) {
            throw new InputException("the crew '" + crew + "' drives the routes " + routes + "; name "
                    + (today == null && !problem.days().isEmpty() ? "the day" : "the route by its number"));
        }
        return routes.get(0);
    }

    private static List<Progress> parse(JsonInput in, Problem problem, Plan plan, @Nullable String day) {
        List<Progress> trucks = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "format" -> in.format(FORMAT);
                case "trucks" -> trucks = trucks(in, problem, plan, day);
                default -> throw in.unknownField(List.of("format", "trucks"));
            }
        }
        trucks = in.required(trucks, "trucks");
        in.end();
        return trucks;
    }

    private static List<Progress> trucks(JsonInput in, Problem problem, Plan plan, @Nullable String day) {
        List<Progress> trucks = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (in.beginList(); in.nextItem(); ) {
            Progress truck = truck(in, problem, plan, day);
            if (!seen.add(truck.route())) {
                throw in.error("route " + truck.route() + " is listed twice");
            }
            trucks.add(truck);
        }
        return trucks;
    }

    private static Progress truck(JsonInput in, Problem problem, Plan plan, @Nullable String day) {
        Set<Integer> routes = new HashSet<>();
        Double delay = null;
        String at = null;
        List<String> done = null;
        List<String> missed = List.of();
        boolean retired = false;
        boolean stranded = false;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "route" -> routes.add(in.positive(plan.routes().size()));
                case "crew" -> routes.add(crew(in, problem, plan, day));
                case "delay" -> delay = delay(in);
                case "at" -> at = id(in, problem);
                case "done" -> done = ids(in, problem);
                case "missed" -> missed = in.texts(Limits.MAX_POINTS, "points");
                case "retired" -> retired = in.flag();
                case "stranded" -> stranded = in.flag();
                default -> throw in.unknownField(TRUCK_FIELDS);
            }
        }
        if (routes.size() != 1) {
            throw in.error(routes.isEmpty() ? "needs a \"crew\" or a \"route\"" : "that crew drives another route");
        }
        Progress.State state =
                stranded ? Progress.State.STRANDED : retired ? Progress.State.RETIRED : Progress.State.WORKING;
        return new Progress(routes.iterator().next(), delay, at, done, missed, state);
    }

    private static int crew(JsonInput in, Problem problem, Plan plan, @Nullable String day) {
        String name = in.text();
        try {
            return routeOf(name, problem, plan, day);
        } catch (InputException unknown) {
            throw in.error(String.valueOf(unknown.getMessage()));
        }
    }

    private static double delay(JsonInput in) {
        double delay = in.number();
        if (Math.abs(delay) > Limits.MAX_MAGNITUDE) {
            throw in.error("expected a number of ordinary size");
        }
        return delay;
    }

    private static List<String> ids(JsonInput in, Problem problem) {
        List<String> ids = new ArrayList<>();
        for (in.beginList(); in.nextItem(2 * Limits.MAX_POINTS, "stops"); ) {
            ids.add(id(in, problem));
        }
        return ids;
    }

    private static String id(JsonInput in, Problem problem) {
        if (problem.place(in.text()).isEmpty()) {
            throw in.error("the problem has no place \"" + in.text() + "\"");
        }
        return in.text();
    }
}
