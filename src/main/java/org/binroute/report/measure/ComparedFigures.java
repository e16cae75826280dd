package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.binroute.check.Footprint;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.model.Problem;
import org.binroute.report.measure.Comparison.Figure;

/**
 * The totals by which two plans are compared. Crew changes and ownership are counted and never priced here, since
 * {@code import} may have chosen those prices itself.
 */
final class ComparedFigures {
    private ComparedFigures() {}

    static List<Figure> ofCycle(Problem problem, Verdict today, Verdict planned) {
        Totals before = today.totals();
        Totals after = planned.totals();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Trucks", Round.trucksOf(problem, today), Round.trucksOf(problem, planned), 0));
        if (!problem.days().isEmpty()) {
            figures.add(new Figure("Routes", before.trucks(), after.trucks(), 0));
        }
        if (problem.timeUnit().isEmpty()) {
            figures.add(new Figure("Duration", before.duration(), after.duration(), 1));
        }
        addDriving(figures, problem, Footprint.of(problem, today), Footprint.of(problem, planned), 1);
        figures.add(new Figure(
                costName(problem), today.costs().running(), planned.costs().running(), 2));
        figures.add(new Figure("Points served", before.points(), after.points(), 0));
        addIfKnown(figures, "Keep their crew (%)", percent(today.crewKeptShare()), percent(planned.crewKeptShare()), 1);
        return figures;
    }

    static List<Figure> ofYear(Problem problem, Verdict today, Verdict planned) {
        Footprint before = Footprint.of(problem, today).perYear(problem).orElse(null);
        Footprint after = Footprint.of(problem, planned).perYear(problem).orElse(null);
        // What happened on one day says nothing of a year.
        boolean underWay = planned.routes().stream().anyMatch(route -> route.pastStops() > 0);
        List<Figure> figures = new ArrayList<>();
        if (before != null && after != null && !underWay) {
            addDriving(figures, problem, before, after, 0);
            if (before.isPriced() || after.isPriced()) {
                figures.add(new Figure(costName(problem), before.runningCost(), after.runningCost(), 0));
            }
        }
        return figures;
    }

    private static String costName(Problem problem) {
        boolean apart = problem.crewChangeCost() > 0
                || problem.vehicleTypes().stream().anyMatch(type -> type.ownershipCost() > 0);
        return apart ? "Running cost" : "Cost";
    }

    private static void addDriving(
            List<Figure> figures, Problem problem, Footprint today, Footprint planned, int decimals) {
        addIfKnown(figures, "Hours", today.hours(), planned.hours(), decimals);
        String distance = Units.title("Distance", Units.of(problem).distance());
        figures.add(new Figure(distance, today.distance(), planned.distance(), decimals));
        if (!today.fuel().isEmpty() && !planned.fuel().isEmpty()) {
            Set<String> units = new TreeSet<>(today.fuel().keySet());
            units.addAll(planned.fuel().keySet());
            for (String unit : units) {
                figures.add(new Figure(
                        Units.title("Fuel", unit),
                        today.fuel().getOrDefault(unit, 0.0),
                        planned.fuel().getOrDefault(unit, 0.0),
                        decimals));
            }
        }
        addIfKnown(figures, "Emissions (kg CO2)", today.co2(), planned.co2(), decimals);
    }

    private static void addIfKnown(
            List<Figure> figures, String name, OptionalDouble today, OptionalDouble planned, int decimals) {
        if (today.isPresent() && planned.isPresent()) {
            figures.add(new Figure(name, today.getAsDouble(), planned.getAsDouble(), decimals));
        }
    }

    private static OptionalDouble percent(OptionalDouble share) {
        return share.isPresent() ? OptionalDouble.of(100 * share.getAsDouble()) : share;
    }
}
