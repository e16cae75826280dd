package org.binroute.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.LockedRoutes.Part;

/**
 * Refuses locks that name what the problem lacks, or that contradict one another whatever the plan. A lock that only
 * asks too much of the fleet or of its own points is no error: it leaves points out for the reason {@code lock}.
 */
final class LockValidator {
    private final Problem problem;
    private final Week week;

    /** Each lock, split into its points that take the same days. */
    private final List<Part> parts = new ArrayList<>();

    /** Points that take the same days, through one lock or several. */
    private final DisjointSets cohorts = new DisjointSets();

    private LockValidator(Problem problem) {
        this.problem = problem;
        week = problem.week();
    }

    static void validate(Problem problem, WeekValidator days) {
        LockValidator validator = new LockValidator(problem);
        Field.of("locks").requireAtMost(problem.locks().size(), Limits.MAX_LOCKS, "locks");
        for (int index = 0; index < problem.locks().size(); index++) {
            validator.names(Field.of("locks").item(index), problem.locks().get(index), days);
            validator.split(index);
        }
        validator.contradictions();
    }

    private void names(Field at, Lock lock, WeekValidator days) {
        if (lock.points().isEmpty()) {
            throw at.child("points").error("a lock needs at least one point");
        }
        Set<String> seen = new HashSet<>();
        for (String id : lock.points()) {
            at.child("points").requireNew(id, seen);
            if (!(problem.place(id).orElse(null) instanceof Point)) {
                throw at.child("points").error("the problem has no point \"" + id + "\"");
            }
        }
        if (lock.day() != null) {
            days.days(at.child("day"), List.of(lock.day()));
        }
        String typeId = lock.vehicleType();
        if (typeId == null) {
            if (lock.truck() != 0) {
                throw at.child("truck").error("needs a vehicleType, since each type numbers its own trucks");
            }
            return;
        }
        List<String> types =
                problem.vehicleTypes().stream().map(VehicleType::id).toList();
        at.child("vehicleType").requireAmong(typeId, types, "vehicle type");
        int count = problem.vehicleType(typeId).orElseThrow().count();
        if (lock.truck() < 0 || lock.truck() > count) {
            throw at.child("truck").error("there is no truck " + lock.truck() + ": \"" + typeId + "\" has " + count);
        }
    }

    private void split(int index) {
        Lock lock = problem.locks().get(index);
        if (lock.day() != null) {
            return;
        }
        Map<Object, List<String>> byRhythm = new LinkedHashMap<>();
        for (String id : lock.points()) {
            byRhythm.computeIfAbsent(week.rhythm(point(id)), key -> new ArrayList<>())
                    .add(id);
        }
        for (List<String> points : byRhythm.values()) {
            parts.add(new Part(index, lock, points));
            cohorts.join(points);
        }
    }

    /** Looks at the points that take the same days, and then at those that each day is certain to have. */
    private void contradictions() {
        LockedRoutes.require(problem, parts);
        Map<String, Integer> lockedDays = lockedDays();
        Map<String, Integer> certainDays = new HashMap<>();
        for (Lock lock : problem.locks()) {
            for (String id : lock.points()) {
                certainDays.computeIfAbsent(
                        id, key -> certainDays(point(id), lockedDays.getOrDefault(cohorts.of(id), 0)));
            }
        }
        for (int day = 0; day < week.length(); day++) {
            int today = 1 << day;
            List<Part> certain = new ArrayList<>();
            for (int index = 0; index < problem.locks().size(); index++) {
                Lock lock = problem.locks().get(index);
                if (lock.holdsOn(week.name(day))) {
                    List<String> points = new ArrayList<>(lock.points());
                    points.removeIf(id -> (certainDays.getOrDefault(id, 0) & today) == 0);
                    certain.add(new Part(index, lock, points));
                }
            }
            LockedRoutes.require(problem, certain);
        }
    }

    /** By cohort, the days that its points are locked to. */
    private Map<String, Integer> lockedDays() {
        Map<String, Integer> days = new HashMap<>();
        Map<String, Map<Integer, Part>> causes = new HashMap<>();
        for (int index = 0; index < problem.locks().size(); index++) {
            Lock lock = problem.locks().get(index);
            for (String id : lock.day() == null ? List.<String>of() : lock.points()) {
                int day = week.day(lock.day());
                int locked = days.merge(cohorts.of(id), 1 << day, (a, b) -> a | b);
                Map<Integer, Part> byDay = causes.computeIfAbsent(cohorts.of(id), key -> new LinkedHashMap<>());
                byDay.putIfAbsent(day, new Part(index, lock, List.of(id)));
                requirePattern(point(id), locked, byDay.values());
            }
        }
        return days;
    }

    private void requirePattern(Point point, int days, Collection<Part> causes) {
        if (causes.size() > 1 && Arrays.stream(week.patterns(point)).noneMatch(each -> (each & days) == days)) {
            List<String> names = causes.stream().map(part -> part.lock().day()).toList();
            throw LockedRoutes.contradiction(
                    causes,
                    "\"" + point.id() + "\" cannot be visited on " + (names.size() == 2 ? "both " : "all of ")
                            + String.join(" and ", names));
        }
    }

    /** The days on which a point is visited if it is served at all. */
    private int certainDays(Point point, int locked) {
        return Arrays.stream(week.patterns(point))
                .filter(pattern -> (pattern & locked) == locked)
                .reduce((a, b) -> a & b)
                .orElse(locked);
    }

    private Point point(String id) {
        return (Point) problem.place(id).orElseThrow();
    }
}
