package org.binroute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.binroute.check.Rule;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.model.Week;

/** Gives a point that a truck has served on a day that was not its own the other days that suit that visit. */
final class OutOfTurn {
    private static final int PATTERNS_TRIED = 4;

    private final Editor editor;
    private final Week week;
    private final int today;

    OutOfTurn(Editor editor, int today) {
        this.editor = editor;
        this.today = today;
        week = editor.problem().week();
    }

    /**
     * Takes the point's days as bits. Where no pattern has room, that visit stays a further one; but a point that has no
     * other days gets some all the same, and the caller makes room.
     */
    Plan mend(Plan plan, Point point, int days) {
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
                moved = moved.flatMap(draft -> withVisit(draft, point, day));
            }
            if (moved.isPresent() && faults(moved.get()) <= known) {
                return moved.get();
            }
            forced = forced.isEmpty() && days == 1 << today ? moved : forced;
        }
        return forced.orElse(plan);
    }

    /** On the best of the day's routes and of its trucks at home. */
    private Optional<Plan> withVisit(Plan plan, Point point, int day) {
        List<Plan> plans = new ArrayList<>();
        int routes = plan.routes().size();
        for (int r = 0; r < routes; r++) {
            if (week.day(plan.routes().get(r).day()) == day) {
                plans.add(withVisitOn(plan, r + 1, point));
            }
        }
        for (VehicleType type : editor.problem().vehicleTypes()) {
            int truck = plan.firstFreeTruck(type.id(), week.name(day));
            if (truck <= type.count() && (week.workingDays(type) >> day & 1) != 0) {
                Route own = new Route(type.id(), Limits.MAX_MAGNITUDE, List.of(), week.name(day), truck);
                plans.add(withVisitOn(plan.toBuilder().addRoute(own).build(), routes + 1, point));
            }
        }
        return plans.stream().min(Comparator.comparingLong(this::faults).thenComparingDouble(Plan::cost));
    }

    private Plan withVisitOn(Plan plan, int route, Point point) {
        return editor.complete(editor.insert(plan, route, List.of(point.id())), Set.of(route));
    }

    /** Other days change what today's visit has found. The caller makes room for that, so it counts as no fault. */
    private long faults(Plan plan) {
        return editor.price(plan).faults().stream()
                .filter(fault -> fault.route() == 0
                        || fault.rule() == Rule.LOCK
                        || week.day(plan.routes().get(fault.route() - 1).day()) != today)
                .count();
    }
}
