package org.binroute.server.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.binroute.Editor;
import org.binroute.check.RouteTrace;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Week;
import org.binroute.replan.Routes;
import org.jspecify.annotations.Nullable;

/**
 * A plan and its locks during one edit. An edit is {@code on} one day's visits of some points, or without a day on all
 * their visits. It may break rules, but it may not change the past.
 */
final class Draft {
    private final Editor editor;
    private final Problem problem;
    private final Week week;
    private final Plan plan;
    private final Locks locks;

    /** Each states its truck's number. */
    private final List<Route> routes = new ArrayList<>();

    /** By route, how many of its stops are past. */
    private final List<Integer> past = new ArrayList<>();

    /** The numbers, from 1, of the routes that need their services placed anew. */
    private final Set<Integer> edited = new TreeSet<>();

    /** The problem has the locks as they now are. */
    record Result(Problem problem, Plan plan) {}

    Draft(Editor editor, Plan plan) {
        this.editor = editor;
        this.plan = plan;
        problem = editor.problem();
        week = problem.week();
        locks = new Locks(problem.locks());
        List<RouteTrace> traces = plan.asOf().isPresent() ? editor.price(plan).routes() : List.of();
        int[] trucks = plan.truckNumbers();
        for (int r = 0; r < trucks.length; r++) {
            routes.add(plan.routes().get(r).withTruck(trucks[r]));
            past.add(traces.isEmpty() ? 0 : traces.get(r).pastStops());
        }
    }

    /**
     * Gives points to another crew, another day or both, each at its shortest detour. A point's other days follow where
     * its patterns ask for that. What was locked stays so, in its new place.
     */
    void move(List<String> points, @Nullable String on, @Nullable Crew crew, @Nullable String day, boolean lock) {
        Map<String, Map<Integer, Integer>> visits = visitsOf(points);
        Map<Integer, List<String>> leaving = new LinkedHashMap<>();
        Map<Integer, List<String>> joining = new LinkedHashMap<>();
        Set<String> onWrongDays = new HashSet<>();
        for (String point : points) {
            Map<Integer, Integer> before = Objects.requireNonNull(visits.get(point));
            Map<Integer, Integer> after = destinations(point, before, on, crew, day);
            group(point, before, after, leaving);
            group(point, after, before, joining);
            if (Arrays.binarySearch(week.patterns(point(point)), mask(after.keySet())) < 0) {
                onWrongDays.add(point);
            }
        }
        Set<String> wereLocked = new HashSet<>();
        leaving.forEach((r, own) -> {
            takeOff(r, own);
            wereLocked.addAll(locks.release(own, routes.get(r).day()));
        });
        joining.forEach((r, own) -> {
            Route route = routes.get(r);
            // A point that was not served may have a lock too.
            wereLocked.addAll(locks.release(own, route.day()));
            replace(r, editor.insert(asPlan(), r + 1, own).routes().get(r));
            locks.admit(route, pointsOf(r), own);
            // Locks to days that a point may not have would contradict one another.
            own.removeIf(point -> onWrongDays.contains(point) || !(lock || wereLocked.contains(point)));
            locks.tie(route, pointsOf(r), own, Lock.Order.FREE, false);
        });
    }

    /** Puts points of one route after another of its points, or first. They keep their order among themselves. */
    void reorder(List<String> points, @Nullable String on, @Nullable String after, boolean lock) {
        Map<Integer, List<String>> found = byRoute(points, on);
        if (found.size() != 1) {
            throw new InputException("only the stops of one round can be put in another order");
        }
        int r = found.keySet().iterator().next();
        List<String> moving = found.values().iterator().next();
        List<Stop> visits = routes.get(r).stops().stream()
                .filter(stop -> isAt(stop, moving))
                .toList();
        takeOff(r, moving);
        List<Stop> stops = new ArrayList<>(routes.get(r).stops());
        int index = after == null ? 0 : indexOf(stops, after) + 1;
        if (stops.subList(Math.min(index, past.get(r)), past.get(r)).stream().anyMatch(this::isPoint)) {
            throw new InputException("no stop can come before those that are done");
        }
        stops.addAll(Math.max(index, past.get(r)), visits);
        replace(r, routes.get(r).withStops(stops));
        List<String> order = pointsOf(r);
        locks.reorder(routes.get(r), order, moving);
        if (lock) {
            // An order is only kept among those that are locked, so their two neighbours are locked with them.
            int first = order.indexOf(moving.get(0));
            List<String> span =
                    order.subList(Math.max(0, first - 1), Math.min(order.size(), first + moving.size() + 1));
            locks.tie(routes.get(r), order, span, Lock.Order.KEPT, false);
        }
    }

    /** Ties points to the crews and days that they have. */
    void lock(List<String> points, @Nullable String on, Lock.Order order, boolean closed) {
        byRoute(points, on).forEach((r, own) -> locks.tie(routes.get(r), pointsOf(r), own, order, closed));
    }

    void unlock(List<String> points, @Nullable String on) {
        locks.unlock(points, on);
    }

    /** For a plan that was made for another fleet. */
    void redoServices() {
        for (int r = 0; r < routes.size(); r++) {
            edited.add(r + 1);
        }
    }

    Result finish() {
        Editor locked = editor.withLocks(locks.list());
        return new Result(locked.problem(), locked.complete(asPlan(), edited));
    }

    /** By day, the route that is to serve a point. */
    private Map<Integer, Integer> destinations(
            String id, Map<Integer, Integer> before, @Nullable String on, @Nullable Crew crew, @Nullable String day) {
        int to = mask(day == null ? on : day);
        int days = Days.after(week.patterns(point(id)), mask(before.keySet()), mask(on), to);
        Crew taker = crew == null ? presentCrew(before, on) : crew;
        if (taker == null || days == 0) {
            throw new InputException(
                    nameOf(id) + " is not served, so choose a crew" + (days == 0 ? " and a day" : "") + " for it");
        }
        Map<Integer, Integer> after = new HashMap<>();
        for (int d = 0; d < week.length(); d++) {
            Integer kept = before.get(d);
            boolean isMeant = crew != null && (to == 0 || to == 1 << d);
            if ((days & 1 << d) != 0) {
                after.put(d, kept == null || isMeant ? routeOf(taker, d) : kept);
            }
        }
        return after;
    }

    /** That of the chosen day, or else of any. */
    private @Nullable Crew presentCrew(Map<Integer, Integer> visits, @Nullable String on) {
        Integer route = on == null ? null : visits.get(week.day(on));
        return Stream.concat(Stream.ofNullable(route), visits.values().stream())
                .map(r -> Crew.of(routes.get(r)))
                .findFirst()
                .orElse(null);
    }

    /** Adds a point to the list of each of these routes that is not among the others. */
    private static void group(
            String point, Map<Integer, Integer> these, Map<Integer, Integer> others, Map<Integer, List<String>> lists) {
        for (int r : these.values()) {
            if (!others.containsValue(r)) {
                lists.computeIfAbsent(r, unused -> new ArrayList<>()).add(point);
            }
        }
    }

    /** A crew that stays at home on that day gets an empty route. */
    private int routeOf(Crew crew, int day) {
        String name = week.name(day);
        for (int r = 0; r < routes.size(); r++) {
            if (Crew.of(routes.get(r)).equals(crew)
                    && Objects.equals(routes.get(r).day(), name)) {
                return r;
            }
        }
        // On a day under way, an early departure would make its stops past.
        double departure = plan.asOf().isPresent() ? Limits.MAX_MAGNITUDE : 0;
        routes.add(new Route(crew.vehicleType(), departure, List.of(), name, crew.truck()));
        past.add(0);
        return routes.size() - 1;
    }

    private void takeOff(int r, List<String> points) {
        for (Stop stop : routes.get(r).stops().subList(0, past.get(r))) {
            if (stop instanceof Stop.Visit visit && points.contains(visit.id())) {
                throw new InputException(nameOf(visit.id()) + " is done already, or the truck is on its way there");
            }
        }
        replace(r, Routes.without(routes.get(r), new HashSet<>(points)));
    }

    private void replace(int r, Route route) {
        routes.set(r, route);
        edited.add(r + 1);
    }

    /** For each point, its route by day. */
    private Map<String, Map<Integer, Integer>> visitsOf(List<String> points) {
        Map<String, Map<Integer, Integer>> visits = new HashMap<>();
        points.forEach(point -> visits.put(point, new HashMap<>()));
        byRoute(points, null).forEach((r, own) -> {
            int day = week.day(routes.get(r).day());
            own.forEach(point -> Objects.requireNonNull(visits.get(point)).put(day, r));
        });
        return visits;
    }

    /** The routes that serve any of these points, with those points in their order. */
    private Map<Integer, List<String>> byRoute(List<String> points, @Nullable String on) {
        Set<String> wanted = new HashSet<>(points);
        Map<Integer, List<String>> found = new LinkedHashMap<>();
        for (int r = 0; r < routes.size(); r++) {
            List<String> own = pointsOf(r).stream().filter(wanted::contains).toList();
            if (!own.isEmpty() && (on == null || on.equals(routes.get(r).day()))) {
                found.put(r, own);
            }
        }
        return found;
    }

    private List<String> pointsOf(int r) {
        return List.copyOf(Routes.points(problem, List.of(routes.get(r))));
    }

    private static int indexOf(List<Stop> stops, String id) {
        for (int index = 0; index < stops.size(); index++) {
            if (isAt(stops.get(index), List.of(id))) {
                return index;
            }
        }
        throw new InputException("\"" + id + "\" is not among the other stops of that round");
    }

    private static boolean isAt(Stop stop, List<String> ids) {
        return stop instanceof Stop.Visit visit && ids.contains(visit.id());
    }

    private boolean isPoint(Stop stop) {
        return stop instanceof Stop.Visit visit && problem.place(visit.id()).orElse(null) instanceof Point;
    }

    private int mask(@Nullable String day) {
        if (day != null && !problem.days().contains(day)) {
            throw new InputException("the problem has no day \"" + day + "\"");
        }
        return day == null ? 0 : 1 << week.day(day);
    }

    private static int mask(Set<Integer> days) {
        return days.stream().mapToInt(day -> 1 << day).sum();
    }

    private Point point(String id) {
        if (problem.place(id).orElse(null) instanceof Point point) {
            return point;
        }
        throw new InputException("the problem has no point \"" + id + "\"");
    }

    private String nameOf(String id) {
        return point(id).name().orElse(id);
    }

    private Plan asPlan() {
        return plan.toBuilder().routes(routes).build();
    }
}
