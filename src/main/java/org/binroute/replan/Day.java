package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.AsOf;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Washing;

/** One day of a plan at one moment, with the past of each of its routes. Routes count from 0 over the whole plan. */
final class Day {
    final Problem problem;
    final Plan plan;
    final AsOf asOf;
    final int index;
    final int[] numbers;
    final Verdict verdict;
    final SortedMap<Integer, Past> pasts = new TreeMap<>();

    /** By point, as bits: its other days, and those of them that wash it. */
    private final Map<String, Integer> otherDays = new HashMap<>();

    private final Map<String, Integer> otherWashes = new HashMap<>();

    /** Takes a plan whose names the problem knows. */
    Day(Problem problem, Plan plan, AsOf asOf) {
        this.problem = problem;
        this.plan = plan.toBuilder().asOf(asOf).build();
        this.asOf = asOf;
        index = problem.week().day(asOf.day());
        numbers = plan.truckNumbers();
        verdict = Checker.check(problem, this.plan);
        for (int r = 0; r < numbers.length; r++) {
            Route route = plan.routes().get(r);
            if (Objects.equals(route.day(), asOf.day())) {
                pasts.put(r, new Past(problem, verdict.routes().get(r), asOf.time()));
            } else {
                noteVisits(route);
            }
        }
    }

    Past past(int r) {
        return Objects.requireNonNull(pasts.get(r));
    }

    /** Changes the day's routes step by step, and follows them after each, until no step changes any. */
    Day settled(BiFunction<Integer, Past, Route> step) {
        Day day = this;
        for (Day next = changed(step); next != day; next = day.changed(step)) {
            day = next;
        }
        return day;
    }

    /** After one such step; this very day if it changes nothing. */
    Day changed(BiFunction<Integer, Past, Route> step) {
        List<Route> routes = new ArrayList<>(plan.routes());
        pasts.forEach((r, past) -> routes.set(r, step.apply(r, past)));
        return routes.equals(plan.routes())
                ? this
                : new Day(problem, plan.toBuilder().routes(routes).build(), asOf);
    }

    /** The trucks of these routes, which have left. Each is {@linkplain Past#readied ready} for what it may still do. */
    SortedMap<Integer, Runner> runners(Set<Integer> routes) {
        Day ready = settled((r, past) ->
                routes.contains(r) && (past(r).isOver() || !past.route.retired()) ? past.readied() : past.route);
        SortedMap<Integer, Runner> runners = new TreeMap<>();
        routes.forEach(r -> runners.put(r, runner(r, ready.past(r), false)));
        return runners;
    }

    Runner runner(int r, Past past, boolean isExcused) {
        return new Runner(problem, past, unusedId("route " + (r + 1)), r, numbers[r], isExcused);
    }

    /** For a vehicle type, and for a point, a depot and their approaches that are named after it. */
    String unusedId(String wanted) {
        List<Matrix> matrices = new ArrayList<>(problem.profiles().values());
        problem.matrix().ifPresent(matrices::add);
        List<Network> networks = new ArrayList<>(problem.networkProfiles().values());
        problem.network().ifPresent(networks::add);
        boolean isUsed = Stream.of(wanted, wanted + " depot")
                .anyMatch(id -> problem.place(id).isPresent()
                        || problem.vehicleType(id).isPresent()
                        || matrices.stream().anyMatch(matrix -> matrix.indexOf(id) >= 0)
                        || networks.stream().anyMatch(network -> network.has(id)));
        return isUsed ? unusedId(wanted + "'") : wanted;
    }

    boolean isPast(String point) {
        return pasts.values().stream().anyMatch(past -> past.points().contains(point));
    }

    int maxUnwashed() {
        return problem.washing().map(Washing::maxUnwashed).orElse(0);
    }

    /** As bits: the point's days if it is visited on this one. */
    int pattern(String point) {
        return otherDays.getOrDefault(point, 0) | 1 << index;
    }

    /** Whether its other days leave a wash for this one. */
    boolean isDueAWash(Point point) {
        return point.mustWash() || Integer.bitCount(otherWashes.getOrDefault(point.id(), 0)) < point.washFrequency();
    }

    private void noteVisits(Route route) {
        int day = 1 << problem.week().day(route.day());
        for (Stop stop : route.stops()) {
            if (stop instanceof Stop.Visit visit) {
                otherDays.merge(visit.id(), day, (some, more) -> some | more);
                otherWashes.merge(visit.id(), visit.wash() ? day : 0, (some, more) -> some | more);
            }
        }
    }
}
