package org.binroute.replan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/** Which stops one truck has behind it, from its plan and its progress. {@link Retiming} makes the times fit. */
final class Account {
    private final Problem problem;
    private final Progress progress;
    private final Route planned;
    private final List<Step> steps;
    private final double now;
    private final double recorded;
    private final boolean isHome;

    /** The stops behind it, each with its index in the plan or -1, and the indexes of all that are not ahead. */
    private final List<Stop> behind = new ArrayList<>();

    private final List<Integer> indexes = new ArrayList<>();
    private final Set<Integer> gone = new HashSet<>();

    /** How many of the plan's stops it is taken to have passed, for lack of other news. */
    private int assumed;

    private final Retiming retiming;

    /** Takes the points that other trucks have done, and the moment up to which the plan has recorded the day. */
    Account(Problem problem, Past asPlanned, Progress progress, Set<String> lost, double recorded) {
        this.problem = problem;
        this.progress = progress;
        planned = asPlanned.route;
        steps = asPlanned.trace.steps();
        now = asPlanned.now;
        this.recorded = recorded;
        String at = progress.at();
        isHome = at != null && problem.place(at).orElse(null) instanceof Depot;
        if (progress.done() != null) {
            retrace(calls(progress), passedBy(recorded));
        } else {
            int count = at != null
                    ? passedAt(at)
                    : Math.max(passedBy(recorded), Math.min(passedBy(now - delay()), reachable()));
            assume(count);
            if (at != null && !isHome && indexOf(at, Math.max(0, count - 1)) < 0) {
                call(at, -1);
            }
        }
        int passed = behind.size();
        leaveOut(lost);
        leaveOut(Set.copyOf(progress.missed()));
        boolean hasNews = progress.delay() != null || at != null || progress.done() != null || behind.size() < passed;
        while (hasNews && !behind.isEmpty() && behind.get(behind.size() - 1) instanceof Stop.Rest) {
            gone.remove(indexes.remove(behind.size() - 1));
            behind.remove(behind.size() - 1);
        }
        boolean goesOn = !isHome && (at != null || ahead().stream().anyMatch(Stop.Visit.class::isInstance));
        // A crew that is still at work has the first claim to the points that it has missed.
        if (goesOn) {
            progress.missed().stream().filter(id -> !lost.contains(id)).forEach(id -> gone.remove(indexOf(id, 0)));
        }
        retiming = new Retiming(asPlanned.type, now, hasNews ? behind.size() : 0, goesOn, isHome, arrival());
    }

    /** The ids of the stops that a truck has done, and of the one that it is at. */
    static List<String> calls(Progress truck) {
        List<String> calls = new ArrayList<>(truck.done() == null ? List.of() : truck.done());
        if (truck.at() != null
                && (calls.isEmpty() || !calls.get(calls.size() - 1).equals(truck.at()))) {
            calls.add(truck.at());
        }
        return calls;
    }

    /** Takes the route as the start plan has it, with stops that the problem may lack. */
    void requireKnown(Route given) {
        Set<String> missed = Set.copyOf(progress.missed());
        Route kept = Routes.without(given, missed);
        for (String id : progress.missed()) {
            Place place = problem.place(id).orElse(null);
            boolean isPlanned = given.stops().stream().anyMatch(stop -> isAt(stop, id));
            // An earlier re-plan may have given it to another truck.
            if (place == null ? !isPlanned : !(place instanceof Point && (isPlanned || Double.isFinite(recorded)))) {
                throw new InputException(
                        "route " + progress.route() + " cannot have missed '" + id + "', which is none of its points");
            }
        }
        boolean isOver = assumed == planned.stops().size() && assumed > 0 && end(assumed - 1) + delay() <= now;
        int passed = Routes.without(planned.withStops(planned.stops().subList(0, assumed)), missed)
                .stops()
                .size();
        for (Stop stop : isOver ? kept.stops() : kept.stops().subList(0, passed)) {
            if (!Routes.isKnown(problem, given, stop)) {
                String what = stop instanceof Stop.Visit visit
                        ? "called at '" + visit.id() + "'"
                        : "taken break " + ((Stop.Rest) stop).index();
                throw new InputException("route " + progress.route() + " of the start plan has already " + what
                        + ", which the problem lacks; keep in the problem whatever is past");
            }
        }
    }

    /** For a truck that is still at home and late. */
    OptionalDouble leavesAt() {
        return behind.isEmpty() && delay() > 0
                ? OptionalDouble.of(planned.departure() + delay())
                : OptionalDouble.empty();
    }

    /** With its stops and its state, but still with the plan's times. */
    Route route() {
        List<Stop> stops = new ArrayList<>(behind);
        stops.addAll(ahead());
        double departure = behind.isEmpty()
                ? Math.max(leavesAt().orElse(planned.departure()), Math.nextUp(now))
                : planned.departure();
        boolean isStranded = planned.stranded() || progress.state() == Progress.State.STRANDED;
        boolean isRetired = planned.retired() || isStranded || progress.state() == Progress.State.RETIRED;
        return new Route(
                planned.vehicleType(), departure, stops, planned.day(), planned.truck(), isRetired, isStranded);
    }

    /** Takes the trace of its latest route, and returns that route once its times fit. */
    Route timed(RouteTrace trace) {
        return retiming.next(trace);
    }

    private List<Stop> ahead() {
        List<Stop> ahead = new ArrayList<>();
        for (int i = 0; !isHome && i < planned.stops().size(); i++) {
            Stop stop = planned.stops().get(i);
            if (!gone.contains(i) && !Routes.isDepot(problem, stop)) {
                ahead.add(stop instanceof Stop.Visit visit ? visit.withDelay(0) : stop);
            }
        }
        return ahead;
    }

    private double delay() {
        return progress.delay() == null ? 0 : progress.delay();
    }

    /** When it has reached its present stop; absent if it is just leaving it. */
    private OptionalDouble arrival() {
        int index = indexes.isEmpty() ? -1 : indexes.get(indexes.size() - 1);
        boolean isLocated = progress.at() != null || progress.done() != null;
        boolean isDue = index >= 0 && passedBy(now) == index + 1;
        if (index >= 0 && (progress.delay() != null || !isLocated || isDue || isHome)) {
            boolean isAbout = isDue && progress.delay() == null && progress.at() != null && end(index) <= now;
            return OptionalDouble.of(isAbout ? now : steps.get(index).arrival() + delay());
        }
        return progress.at() != null && !isHome ? OptionalDouble.of(now) : OptionalDouble.empty();
    }

    private double end(int index) {
        return steps.get(index).end();
    }

    /** How many stops the plan has set off for by a time, with the last breaks once it is on its way home. */
    private int passedBy(double time) {
        int count = 0;
        double left = planned.departure();
        for (int i = 0; i < planned.stops().size() && left <= time; i++) {
            if (planned.stops().get(i) instanceof Stop.Visit) {
                count = i + 1;
                left = end(i);
            }
        }
        return count > 0 && left <= time ? planned.stops().size() : count;
    }

    /** A truck that is ahead loses its lead at a stop that has not opened. This many it can have set off for. */
    private int reachable() {
        for (int i = 0; i < planned.stops().size(); i++) {
            Step step = steps.get(i);
            double opens = step.place().stream()
                    .flatMap(place -> place.hoursOn(planned.day()).stream())
                    .mapToDouble(TimeWindow::open)
                    .filter(open -> open <= step.start())
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            if (step.end() - (step.start() - opens) > now) {
                return i + 1;
            }
        }
        return planned.stops().size();
    }

    /** Of several calls at one site, the one nearest to where the plan has the truck. */
    private int passedAt(String id) {
        int expected = passedBy(now - delay());
        int best = -1;
        for (int i = indexOf(id, 0); i >= 0; i = indexOf(id, i + 1)) {
            best = best < 0 || Math.abs(i + 1 - expected) < Math.abs(best + 1 - expected) ? i : best;
        }
        return isHome ? planned.stops().size() : best >= 0 ? best + 1 : expected;
    }

    private void assume(int count) {
        assumed = count;
        for (int i = 0; i < count; i++) {
            take(i);
        }
    }

    /**
     * A list that names none of the points that the plan has recorded goes on from those. The plan's breaks, and its
     * facilities unless the list names any, are taken where the truck has moved past them for good.
     */
    private void retrace(List<String> calls, int onRecord) {
        int done = Objects.requireNonNull(progress.done()).size();
        boolean namesFacilities = false;
        int[] earliestFrom = new int[calls.size() + 1];
        earliestFrom[calls.size()] = Integer.MAX_VALUE;
        for (int c = calls.size() - 1; c >= 0; c--) {
            Place place = problem.place(calls.get(c)).orElseThrow();
            int index = place instanceof Point ? indexOf(place.id(), 0) : -1;
            earliestFrom[c] = Math.min(earliestFrom[c + 1], index < 0 ? Integer.MAX_VALUE : index);
            namesFacilities |= !(place instanceof Point || place instanceof Depot) && c < done;
        }
        assume(earliestFrom[0] < onRecord ? 0 : onRecord);
        int next = assumed;
        for (int c = 0; c < calls.size(); c++) {
            boolean isLast = c == calls.size() - 1;
            boolean isPoint = Routes.isPoint(problem, new Stop.Visit(calls.get(c)));
            int index = isHome && isLast ? planned.stops().size() : indexOf(calls.get(c), isPoint ? 0 : next);
            for (; next < Math.min(index, earliestFrom[c]) && (isPoint || !passesPoint(next, index)); next++) {
                Stop stop = planned.stops().get(next);
                if (stop instanceof Stop.Rest || !(namesFacilities || Routes.isPoint(problem, stop))) {
                    take(next);
                }
            }
            if (!(isHome && isLast)) {
                call(calls.get(c), isPoint || index == next ? index : -1);
            }
            next += index == next ? 1 : 0;
        }
    }

    /** Whether the plan has a point between two indexes that the truck has not passed by. */
    private boolean passesPoint(int from, int to) {
        return planned.stops().subList(from, to).stream()
                .anyMatch(stop ->
                        Routes.isPoint(problem, stop) && !progress.missed().contains(((Stop.Visit) stop).id()));
    }

    private void take(int index) {
        behind.add(planned.stops().get(index));
        indexes.add(index);
        gone.add(index);
    }

    /** A point that the plan does not have here is taken as washed, since the plan's skips are spoken for. */
    private void call(String id, int index) {
        if (index >= 0) {
            take(index);
            return;
        }
        Place place = problem.place(id).orElseThrow();
        boolean washes = place instanceof Point && problem.washing().isPresent();
        behind.add(new Stop.Visit(id, washes, List.of(), place.hasApproaches() ? likeliestApproach(place) : null));
        indexes.add(-1);
    }

    /** On a matrix the nearest from its last stop, and on a network the first that the truck's roads have. */
    private String likeliestApproach(Place place) {
        VehicleType type = problem.vehicleType(planned.vehicleType()).orElseThrow();
        String last = type.depot();
        for (Stop stop : behind) {
            last = stop instanceof Stop.Visit visit ? Objects.requireNonNullElse(visit.approach(), visit.id()) : last;
        }
        String from = last;
        Matrix matrix = problem.matrix(type).orElse(null);
        ToDoubleFunction<String> distance = matrix == null
                ? to -> problem.network(type).filter(roads -> roads.has(to)).isPresent() ? 0 : 1
                : to -> Math.min(matrix.indexOf(from), matrix.indexOf(to)) < 0
                        ? Double.POSITIVE_INFINITY
                        : matrix.distance(matrix.indexOf(from), matrix.indexOf(to));
        return Collections.min(place.approaches(), Comparator.comparingDouble(distance));
    }

    /** The crew still compacts where a missed point would have had it do so. */
    private void leaveOut(Set<String> points) {
        for (int i = behind.size() - 1; i >= 0; i--) {
            if (behind.get(i) instanceof Stop.Visit visit && points.contains(visit.id())) {
                if (i > 0 && Routes.isPoint(problem, behind.get(i - 1))) {
                    Stop.Visit before = (Stop.Visit) behind.get(i - 1);
                    List<String> compact = new ArrayList<>(before.compact());
                    compact.addAll(visit.compact());
                    behind.set(
                            i - 1,
                            new Stop.Visit(before.id(), before.wash(), compact, before.approach(), before.delay()));
                }
                behind.remove(i);
                indexes.remove(i);
            }
        }
        for (int i = 0; i < planned.stops().size(); i++) {
            if (planned.stops().get(i) instanceof Stop.Visit visit && points.contains(visit.id())) {
                gone.add(i);
            }
        }
    }

    private int indexOf(String id, int from) {
        for (int i = from; i < planned.stops().size(); i++) {
            if (isAt(planned.stops().get(i), id)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isAt(Stop stop, String id) {
        return stop instanceof Stop.Visit visit && visit.id().equals(id);
    }
}
