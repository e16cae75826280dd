package org.binroute.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Breach;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.NetworkPlaces;
import org.binroute.report.measure.Round;
import org.binroute.report.measure.Space;
import org.binroute.report.measure.Units;
import org.jspecify.annotations.Nullable;

/**
 * What every format shows: a plan as the checker traced it, laid out by day and truck.
 *
 * @param days all days of the cycle, those without work included; one for a problem without days
 * @param earlier the plan that it replaces, if that was given
 * @param today the comparison with that plan
 */
public record Report(
        Problem problem,
        Plan plan,
        Verdict verdict,
        List<Breach> breaches,
        List<Day> days,
        List<LeftOut> leftOut,
        @Nullable Plan earlier,
        @Nullable Comparison today,
        Cartography cartography) {

    /**
     * A point on no route.
     *
     * @param reason absent where an edited plan gives none
     */
    public record LeftOut(Point point, Unserved.@Nullable Reason reason) {
        public String why() {
            return reason == null ? "It is on no route" : Wording.reason(reason);
        }
    }

    public static Report of(Problem given, Plan plan, @Nullable Plan today, Cartography cartography) {
        Problem problem = NetworkPlaces.located(given);
        Verdict verdict = Checker.check(problem, plan);
        List<Day> days = new ArrayList<>();
        for (String name : problem.days().isEmpty() ? List.of("") : problem.days()) {
            days.add(new Day(name, new ArrayList<>()));
        }
        List<Breach> breaches = Breach.of(problem, verdict);
        FaultMarks faults = new FaultMarks(breaches);
        List<Round> rounds = Round.of(verdict);
        for (int route = 0; route < rounds.size(); route++) {
            RouteTrace trace = verdict.routes().get(route);
            int day = problem.week().day(trace.route().day());
            // A route of an unknown day or vehicle type shows only as a fault.
            if (day >= 0 && problem.vehicleType(trace.route().vehicleType()).isPresent()) {
                List<Itinerary> ofDay = days.get(day).itineraries();
                ofDay.add(new ItineraryBuilder(
                                problem, cartography, trace, plan.asOf().orElse(null))
                        .build(route + 1, ofDay.size() + 1, rounds.get(route), faults));
            }
        }
        Comparison comparison = today == null ? null : Comparison.of(problem, today, verdict);
        return new Report(
                problem, plan, verdict, breaches, days, leftOut(problem, plan, days), today, comparison, cartography);
    }

    /** Goes by the routes, which an edited plan's own list may contradict. */
    private static List<LeftOut> leftOut(Problem problem, Plan plan, List<Day> days) {
        Set<Place> visited = new HashSet<>();
        for (Day day : days) {
            day.itineraries().forEach(route -> route.entries().forEach(entry -> visited.add(entry.place())));
        }
        Map<String, Unserved.Reason> reasons = new HashMap<>();
        plan.unserved().forEach(point -> reasons.put(point.id(), point.reason()));
        return problem.points().stream()
                .filter(point -> !visited.contains(point))
                .map(point -> new LeftOut(point, reasons.get(point.id())))
                .toList();
    }

    /** By day, then by truck. */
    public List<Itinerary> itineraries() {
        List<Itinerary> all = new ArrayList<>();
        for (Day day : days) {
            all.addAll(day.itineraries());
        }
        return all;
    }

    /** Those that still need a sheet. */
    public List<Itinerary> itinerariesAhead() {
        return itineraries().stream()
                .filter(itinerary -> !itinerary.ahead().isEmpty())
                .toList();
    }

    /** The faults of the plan that no sheet marks at a stop. */
    public List<String> unmarkedFaults() {
        Set<Remark> marked = new HashSet<>();
        itinerariesAhead().forEach(route -> route.ahead().forEach(entry -> marked.addAll(entry.remarks())));
        return breaches.stream()
                .filter(breach -> !breach.past() && !marked.contains(Remark.of(breach)))
                .map(breach -> Remark.BREAKS_A_RULE + breach)
                .toList();
    }

    public boolean isUnderWay() {
        return plan.asOf().isPresent();
    }

    /** None without an earlier plan. */
    public List<Slip> slips() {
        return earlier == null ? List.of() : Slip.of(of(problem, earlier, null, Cartography.straight(problem)), this);
    }

    public String slipsTitle() {
        return "Changes for the crews"
                + plan.asOf().map(asOf -> " as of " + time().show(asOf)).orElse("");
    }

    public Space space() {
        return cartography.space();
    }

    public Units units() {
        return Units.of(problem);
    }

    public TimeScale time() {
        return new TimeScale(units().secondsPerUnit());
    }

    public boolean isWeekly() {
        return !problem.days().isEmpty();
    }

    public boolean tracksWeight() {
        return problem.wasteDensity().length > 0;
    }

    public boolean tracksWater() {
        return problem.washing().isPresent();
    }
}
