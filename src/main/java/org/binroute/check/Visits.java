package org.binroute.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.Week;

/** The days on which a plan visits each point, and the rules on them. */
final class Visits {
    private final Problem problem;
    private final Week week;
    private final FaultLog log;
    private final Map<String, Tally> tallies = new HashMap<>();

    private static final class Tally {
        int days;
        int daysChecked;
        int washes;
        boolean onUnknownDay;

        /** As a bit: the day under way, if its visit is past. */
        int pastDay;
    }

    /** Reads the whole plan first, because what a visit finds depends on the other days. */
    Visits(Problem problem, Plan plan, FaultLog log) {
        this.problem = problem;
        this.log = log;
        week = problem.week();
        for (Route route : plan.routes()) {
            int day = week.day(route.day());
            for (Stop stop : route.stops()) {
                if (stop instanceof Stop.Visit visit
                        && problem.place(visit.id()).orElse(null) instanceof Point) {
                    note(visit, day);
                }
            }
        }
    }

    private void note(Stop.Visit visit, int day) {
        Tally tally = tallies.get(visit.id());
        if (tally == null) {
            tally = new Tally();
            tallies.put(visit.id(), tally);
        }
        tally.days |= day < 0 ? 0 : 1 << day;
        tally.onUnknownDay |= day < 0;
        tally.washes += visit.wash() ? 1 : 0;
    }

    /** How many different points are visited. */
    int points() {
        return tallies.size();
    }

    /** What a visit finds, by waste type. On an unknown day, that is one day's waste. */
    double[] waste(Point point, int day) {
        double[] waste = point.waste();
        Tally tally = tallies.get(point.id());
        for (int type = 0; tally != null && day >= 0 && type < waste.length; type++) {
            waste[type] = week.waste(point, tally.days, day, type);
        }
        return waste;
    }

    /** Reports each stop of a route whose point was already visited that day, and notes those that are past. */
    void checkRepeats(Route route, int pastStops) {
        int day = week.day(route.day());
        int number = 0;
        for (Stop stop : route.stops()) {
            String id = stop instanceof Stop.Visit visit ? visit.id() : null;
            log.atStop(++number, id);
            Tally tally = tallies.get(id);
            if (tally != null && day >= 0) {
                if ((tally.daysChecked >> day & 1) != 0) {
                    String when = route.day() == null ? "" : " on " + route.day();
                    log.add(Rule.VISIT_ONCE, id + " is visited again" + when);
                }
                tally.daysChecked |= 1 << day;
                tally.pastDay |= number <= pastStops ? 1 << day : 0;
            }
        }
    }

    /** Checks that each point is either served as it asks or listed as left out, and returns the skip costs. */
    double checkPoints(List<Unserved> unserved) {
        Set<String> leftOut = new HashSet<>();
        double skipCosts = 0;
        for (Unserved left : unserved) {
            log.atStop(0, left.id());
            if (!(problem.place(left.id()).orElse(null) instanceof Point point)) {
                log.add(Rule.UNKNOWN_NAME, "the problem has no point \"" + left.id() + "\" to leave unserved");
            } else if (tallies.containsKey(left.id()) || !leftOut.add(left.id())) {
                log.add(Rule.VISIT_ONCE, left.id() + " is listed as unserved, but already appears in the plan");
            } else if (point.skipCost().isPresent()) {
                skipCosts += point.skipCost().getAsDouble();
            } else if (left.reason() == Unserved.Reason.SKIPPED) {
                log.add(Rule.NOT_OPTIONAL, left.id() + " is listed as skipped, but has no skipCost");
            }
        }
        for (Point point : problem.points()) {
            log.atStop(0, point.id());
            Tally tally = tallies.get(point.id());
            if (tally == null && !leftOut.contains(point.id())) {
                log.add(Rule.VISIT_ONCE, point.id() + " is neither visited nor listed as unserved");
            } else if (tally != null && !tally.onUnknownDay) {
                checkDays(point, tally);
            }
        }
        return skipCosts;
    }

    /** Whether a past visit comes on top of the point's own days, or lies on a day that it can never have. */
    private boolean isOutOfTurn(Point point, Tally tally) {
        int others = tally.days & ~tally.pastDay;
        return others == 0
                ? Arrays.stream(week.patterns(point)).noneMatch(pattern -> (pattern & tally.pastDay) != 0)
                : Arrays.binarySearch(week.patterns(point), others) >= 0;
    }

    private void checkDays(Point point, Tally tally) {
        log.excuse(tally.pastDay != 0 && week.length() > 1 && isOutOfTurn(point, tally));
        if (!week.allows(point, tally.days)) {
            log.add(Rule.PATTERN, point.id() + " is visited on " + names(tally.days) + ", " + whyNot(point, tally));
        }
        int gap = week.longestGap(tally.days);
        double[] room = point.binCapacity();
        for (int type = 0; type < room.length; type++) {
            if (Figures.exceeds(point.waste(type) * gap, room[type])) {
                String what =
                        "after " + gap + " days, the " + problem.wasteTypes().get(type) + " at " + point.id();
                log.addExcess(Rule.BIN_CAPACITY, what + " comes to", point.waste(type) * gap, room[type]);
            }
        }
        if (tally.washes < point.washFrequency()) {
            log.add(
                    Rule.WASH_FREQUENCY,
                    point.washFrequency() - tally.washes,
                    point.id() + " is washed on " + tally.washes + " of its visits, but its washFrequency is "
                            + point.washFrequency());
        }
    }

    private static String whyNot(Point point, Tally tally) {
        if (point.patterns().isPresent()) {
            return "which is not one of its patterns";
        }
        int visits = Integer.bitCount(tally.days);
        int wanted = point.frequency().orElse(point.binCapacity().length > 0 ? visits : 1);
        return visits == wanted
                ? "which is not as evenly spread as the fleet's working days allow"
                : "but its frequency is " + wanted;
    }

    private String names(int days) {
        List<String> names = new ArrayList<>();
        for (int day = 0; day < week.length(); day++) {
            if ((days >> day & 1) != 0) {
                names.add(String.valueOf(week.name(day)));
            }
        }
        return String.join(", ", names);
    }
}
