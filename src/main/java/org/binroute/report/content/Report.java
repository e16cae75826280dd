package org.binroute.report.content;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Round;
import org.binroute.report.measure.Space;
import org.binroute.report.measure.Units;
import org.jspecify.annotations.Nullable;

/**
 * What every format shows: a plan as the checker traced it, laid out by day and truck.
 *
 * @param days all days of the cycle, those without work included; one for a problem without days
 * @param today absent unless today's rounds were given
 */
public record Report(
        Problem problem,
        Plan plan,
        Verdict verdict,
        List<Day> days,
        List<Unserved> unserved,
        @Nullable Comparison today,
        Cartography cartography) {

    public static Report of(Problem problem, Plan plan, @Nullable Plan today, Cartography cartography) {
        Verdict verdict = Checker.check(problem, plan);
        List<Day> days = new ArrayList<>();
        for (String name : problem.days().isEmpty() ? List.of("") : problem.days()) {
            days.add(new Day(name, new ArrayList<>()));
        }
        List<Round> rounds = Round.of(verdict);
        for (int route = 0; route < rounds.size(); route++) {
            RouteTrace trace = verdict.routes().get(route);
            int day = problem.week().day(trace.route().day());
            // A route of an unknown day or vehicle type shows only as a fault.
            if (day >= 0 && problem.vehicleType(trace.route().vehicleType()).isPresent()) {
                List<Itinerary> ofDay = days.get(day).itineraries();
                ofDay.add(new ItineraryBuilder(problem, cartography, trace)
                        .build(route + 1, ofDay.size() + 1, rounds.get(route)));
            }
        }
        Comparison comparison = today == null ? null : Comparison.of(problem, today, verdict);
        return new Report(problem, plan, verdict, days, plan.unserved(), comparison, cartography);
    }

    /** By day, then by truck. */
    public List<Itinerary> itineraries() {
        List<Itinerary> all = new ArrayList<>();
        for (Day day : days) {
            all.addAll(day.itineraries());
        }
        return all;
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
