package org.binroute.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses days that the problem lacks, and points that no choice of days could satisfy. */
final class WeekValidator {
    private final Problem problem;
    private final Week week;

    WeekValidator(Problem problem) {
        this.problem = problem;
        week = problem.week();
    }

    void cycle() {
        Field list = Field.of("days");
        list.requireAtMost(problem.days().size(), Limits.MAX_DAYS, "days");
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < problem.days().size(); i++) {
            list.item(i).requireNew(problem.days().get(i), seen);
        }
    }

    void days(Field at, List<String> days) {
        if (problem.days().isEmpty()) {
            throw at.error("names days, but the problem has no \"days\"");
        }
        Set<String> seen = new HashSet<>();
        for (String day : days) {
            at.requireAmong(day, problem.days(), "day");
            at.requireNew(day, seen);
        }
    }

    void point(Field at, Point point) {
        amounts(at, point);
        if (point.frequency().isPresent()) {
            visits(at.child("frequency"), point.frequency().getAsInt(), 1);
        }
        visits(at.child("washFrequency"), point.washFrequency(), 0);
        if (point.washFrequency() > 0 && problem.washing().isEmpty()) {
            throw at.child("washFrequency").error("cannot be met, because the problem has no \"washing\"");
        }
        if (point.patterns().isPresent()) {
            listed(at.child("patterns"), point, point.patterns().get());
        }
        choice(at, point);
    }

    private void amounts(Field at, Point point) {
        int wasteTypes = problem.wasteTypes().size();
        if (point.buildsUp() && point.hasFixedWaste()) {
            throw at.child("wastePerDay").error("stands instead of \"waste\": give only one of them");
        }
        at.child(point.buildsUp() ? "wastePerDay" : "waste").requireAmountForEachType(point.waste(), wasteTypes);
        if (point.binCapacity().length > 0) {
            if (!point.buildsUp()) {
                throw at.child("binCapacity").error("would be ignored: give \"wastePerDay\" instead of \"waste\"");
            }
            at.child("binCapacity").requireAmountForEachType(point.binCapacity(), wasteTypes);
        }
    }

    private void visits(Field at, int visits, int least) {
        if (visits > week.length()) {
            throw at.error("is " + visits + ", but the problem has only " + count(week.length(), "day")
                    + ", and a point is visited at most once a day");
        }
        at.requireWithin(visits, least, week.length());
    }

    private void listed(Field list, Point point, List<List<String>> patterns) {
        if (patterns.isEmpty()) {
            throw list.error("needs at least one pattern; for any day, leave the field out");
        }
        list.requireAtMost(patterns.size(), Limits.MAX_PATTERNS, "patterns");
        int index = 0;
        for (List<String> pattern : patterns) {
            Field at = list.item(index++);
            if (pattern.isEmpty()) {
                throw at.error("names no day");
            }
            days(at, pattern);
            if (pattern.size() != point.frequency().orElse(pattern.size())) {
                throw at.error("has " + count(pattern.size(), "day") + ", but the frequency is "
                        + point.frequency().getAsInt());
            }
        }
    }

    private void choice(Field at, Point point) {
        int[] patterns = week.candidates(point, week.longestGap(point));
        if (patterns.length > Limits.MAX_PATTERNS) {
            throw at.error("the limit is " + Limits.MAX_PATTERNS + " patterns, but its visits can be spread in "
                    + patterns.length + " ways: list the \"patterns\" that it may have");
        }
        if (patterns.length == 0) {
            requireNoOverflow(at, point);
            return;
        }
        int mostVisits = 0;
        for (int pattern : patterns) {
            mostVisits = Math.max(mostVisits, Integer.bitCount(pattern));
        }
        if (point.washFrequency() > mostVisits) {
            throw at.child("washFrequency")
                    .error("is " + point.washFrequency() + ", but the point gets at most "
                            + count(mostVisits, "visit"));
        }
    }

    /** A point may also have no pattern because trucks work on too few days, which is a reason and not an error. */
    private void requireNoOverflow(Field at, Point point) {
        int wait = Integer.MAX_VALUE;
        for (int pattern : week.candidates(point, week.length())) {
            wait = Math.min(wait, week.longestGap(pattern));
        }
        if (wait != Integer.MAX_VALUE) {
            throw at.child("binCapacity")
                    .error("the bins overflow under every pattern: they hold the waste of "
                            + count(week.longestGap(point), "whole day") + ", but must wait " + count(wait, "day")
                            + " for a visit even under the best");
        }
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
