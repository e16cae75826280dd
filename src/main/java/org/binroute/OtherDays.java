package org.binroute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.model.Week;
import org.binroute.replan.Routes;

/** Makes the other days of a week fit the one that is re-planned, and changes them no more than that takes. */
final class OtherDays {
    private static final int PATTERNS_TRIED = 4;

    private final Editor editor;
    private final Problem problem;
    private final Week week;
    private final int today;
    private final Predicate<String> isPast;

    OtherDays(Editor editor, int today, Predicate<String> isPast) {
        this.editor = editor;
        this.today = today;
        this.isPast = isPast;
        problem = editor.problem();
        week = problem.week();
    }

    /** A valid plan, which may have lost points: each gets all of its visits or none. */
    Plan mend(Plan replanned, Plan start) {
        Map<String, Integer> misfits = days(replanned);
        misfits.entrySet()
                .removeIf(own -> Arrays.binarySearch(week.patterns(point(own.getKey())), own.getValue()) >= 0);
        Set<String> loose = pointsOfToday(start);
        loose.removeAll(pointsOfToday(replanned));
        misfits.keySet().stream().filter(isPast.negate()).forEach(loose::add);
        misfits.keySet().removeAll(loose);
        Plan plan = editor.without(replanned, loose, route -> !isToday(route));
        for (Map.Entry<String, Integer> misfit : misfits.entrySet()) {
            plan = withSuitableDays(plan, point(misfit.getKey()), misfit.getValue());
        }
        for (Optional<Plan> next = relieved(plan); next.isPresent(); next = relieved(plan)) {
            plan = next.get();
        }
        return plan;
    }

    /** With a point that the plan lacks, if it has room, and an optional point pays. */
    Plan withPoint(Plan plan, String id) {
        return editor.suggest(plan, id, 1).stream()
                .filter(best -> best.addedFaults() <= 0
                        && (best.addedCost() < 0 || point(id).skipCost().isEmpty()))
                .map(Suggestion::plan)
                .findFirst()
                .orElse(plan);
    }

    /**
     * Takes one point off a route that breaks a rule, as one may that has lost a short cut, or that was driven so on an
     * earlier day. The point goes to another truck of that day, or else leaves the plan. Empty if none can.
     */
    private Optional<Plan> relieved(Plan plan) {
        for (Fault fault : editor.price(plan).faults()) {
            if (fault.route() == 0) {
                continue;
            }
            Route route = plan.routes().get(fault.route() - 1);
            List<String> points = new ArrayList<>(Routes.points(problem, List.of(route)));
            Collections.reverse(points);
            List<String> culprits = points.contains(fault.place()) ? List.of(String.valueOf(fault.place())) : points;
            Optional<Plan> relieved = culprits.stream()
                    .filter(id -> !isToday(route))
                    .findFirst()
                    .flatMap(
                            id -> withVisit(editor.without(plan, Set.of(id), route::equals), id, week.day(route.day())))
                    .filter(moved -> faults(moved) < faults(plan))
                    .or(() -> Stream.concat(culprits.stream(), points.stream().filter(id -> fault.rule() != Rule.LOCK))
                            .filter(isPast.negate())
                            .findFirst()
                            .map(id -> editor.without(plan, Set.of(id), any -> true)));
            if (relieved.isPresent()) {
                return relieved;
            }
        }
        return Optional.empty();
    }

    /**
     * For a point that is served out of turn; takes its days as bits. Where no pattern has room, that visit stays a
     * further one; but a point that has no other days gets some all the same, and room is made later.
     */
    private Plan withSuitableDays(Plan plan, Point point, int days) {
        int gone = (1 << today) - 1;
        List<Integer> patterns = Arrays.stream(week.patterns(point))
                .filter(pattern -> (pattern >> today & 1) != 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(pattern -> Integer.bitCount((pattern ^ days) & gone))
                        .thenComparingInt(pattern -> Integer.bitCount(pattern ^ days)))
                .limit(PATTERNS_TRIED)
                .toList();
        long known = faults(plan);
        Optional<Plan> forced = Optional.empty();
        for (int pattern : patterns) {
            Optional<Plan> moved = Optional.of(editor.without(
                    plan, Set.of(point.id()), route -> (pattern >> week.day(route.day()) & 1) == 0));
            for (int added = pattern & ~days; added != 0; added &= added - 1) {
                int day = Integer.numberOfTrailingZeros(added);
                moved = moved.flatMap(draft -> withVisit(draft, point.id(), day));
            }
            if (moved.isPresent() && faults(moved.get()) <= known) {
                return moved.get();
            }
            forced = forced.isEmpty() && days == 1 << today ? moved : forced;
        }
        return forced.orElse(plan);
    }

    /** On the best of the day's routes and of its trucks at home. */
    private Optional<Plan> withVisit(Plan plan, String point, int day) {
        List<Plan> plans = new ArrayList<>();
        int routes = plan.routes().size();
        for (int r = 0; r < routes; r++) {
            if (week.day(plan.routes().get(r).day()) == day) {
                plans.add(withVisitOn(plan, r + 1, point));
            }
        }
        for (VehicleType type : problem.vehicleTypes()) {
            int truck = plan.firstFreeTruck(type.id(), week.name(day));
            if (truck <= type.count() && (week.workingDays(type) >> day & 1) != 0) {
                Route own = new Route(type.id(), Limits.MAX_MAGNITUDE, List.of(), week.name(day), truck);
                plans.add(withVisitOn(plan.toBuilder().addRoute(own).build(), routes + 1, point));
            }
        }
        return plans.stream().min(Comparator.comparingLong(this::faults).thenComparingDouble(Plan::cost));
    }

    private Plan withVisitOn(Plan plan, int route, String point) {
        return editor.complete(editor.insert(plan, route, List.of(point)), Set.of(route));
    }

    /**
     * Counts a route's faults by its points, so that each visit that it sheds is progress. Other days change what today's
     * visits have found, but room for that is made later.
     */
    private long faults(Plan plan) {
        Set<Integer> faulty = new HashSet<>();
        long count = 0;
        for (Fault fault : editor.price(plan).faults()) {
            Route route = fault.route() == 0 ? null : plan.routes().get(fault.route() - 1);
            if (route == null || fault.rule() == Rule.LOCK) {
                count++;
            } else if (!isToday(route) && faulty.add(fault.route())) {
                count += Routes.points(problem, List.of(route)).size();
            }
        }
        return count;
    }

    /** By point, as bits. */
    private Map<String, Integer> days(Plan plan) {
        Map<String, Integer> days = new TreeMap<>();
        for (Route route : plan.routes()) {
            for (String point : Routes.points(problem, List.of(route))) {
                days.merge(point, 1 << week.day(route.day()), (some, more) -> some | more);
            }
        }
        return days;
    }

    private Set<String> pointsOfToday(Plan plan) {
        return Routes.points(
                problem, plan.routes().stream().filter(this::isToday).toList());
    }

    private boolean isToday(Route route) {
        return week.day(route.day()) == today;
    }

    private Point point(String id) {
        return (Point) problem.place(id).orElseThrow();
    }
}
