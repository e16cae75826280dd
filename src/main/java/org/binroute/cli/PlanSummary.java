package org.binroute.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.binroute.check.Checker;
import org.binroute.check.Costs;
import org.binroute.check.Fault;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Report;
import org.binroute.report.content.Slip;
import org.binroute.report.measure.Breach;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Detour;
import org.binroute.report.measure.DurationSpread;
import org.binroute.report.measure.Overlap;
import org.binroute.report.measure.Round;

/** Prints what the checker makes of a plan: one labelled figure, or one fault, to a line. */
final class PlanSummary {
    private static final int LABEL_WIDTH = 13;
    private static final int MOST_IDS_LISTED = 10;

    private PlanSummary() {}

    static void print(Problem problem, Plan plan, PrintWriter out) {
        print(problem, plan, Checker.check(problem, plan), out);
    }

    static void print(Problem problem, Plan plan, Verdict verdict, PrintWriter out) {
        if (!verdict.isValid()) {
            throw new IllegalStateException(
                    "the plan breaks a rule: " + verdict.faults().get(0));
        }
        Totals totals = verdict.totals();
        costs(verdict.costs(), out);
        line(
                out,
                "served",
                totals.points() + " of " + Words.count(problem.points().size(), "point"));
        if (problem.days().isEmpty()) {
            line(out, "trucks", totals.trucks());
        } else {
            line(out, "trucks", Round.trucksOf(problem, verdict));
            line(out, "routes", totals.trucks() + routesByDay(problem, plan));
        }
        line(
                out,
                "distance",
                Words.decimal(totals.distance(), 2)
                        + ' '
                        + problem.distanceUnit().orElse(""));
        if (!problem.separationSites().isEmpty()) {
            line(out, "unloadings", totals.unloadings());
        }
        if (totals.compactions() > 0) {
            line(out, "compactions", totals.compactions());
        }
        if (problem.washing().isPresent()) {
            line(out, "refills", totals.refills());
            line(out, "unwashed", totals.unwashed());
        }
        crews(problem, verdict, out);
        evenness(problem, verdict, out);
        detours(problem, verdict, out);
        if (!verdict.pastFaults().isEmpty()) {
            Breach.of(problem, verdict).forEach(breach -> line(out, "past broke", breach));
        }
        unserved(plan, out);
    }

    /** For a day under way: what changes for each crew that it changes for. */
    static void printSlips(Problem problem, Plan plan, Plan start, PrintWriter out) {
        if (plan.asOf().isEmpty()) {
            return;
        }
        for (Slip slip :
                Report.of(problem, plan, start, Cartography.straight(problem)).slips()) {
            if (!slip.lines().isEmpty()) {
                out.println();
                out.println(Words.printable(slip.title()));
                slip.lines().forEach(line -> out.println("  " + Words.printable(line)));
            }
        }
    }

    /** Follows {@link #print} where the search began from a plan. */
    static void printBesideStart(Comparison start, PrintWriter out) {
        line(out, "this plan", figures(start, Comparison.Figure::planned));
        line(out, "start", figures(start, Comparison.Figure::today));
        if (!start.faults().isEmpty()) {
            line(out, "start broke", String.join(", ", start.brokenRules()));
        }
        line(out, "moved", start.summary());
    }

    private static String figures(Comparison comparison, ToDoubleFunction<Comparison.Figure> side) {
        List<String> figures = new ArrayList<>();
        for (Comparison.Figure figure : comparison.figures()) {
            String name = Character.toLowerCase(figure.name().charAt(0))
                    + figure.name().substring(1);
            figures.add(name + ' ' + Words.decimal(side.applyAsDouble(figure), figure.decimals()));
        }
        return String.join(", ", figures);
    }

    /** Ends the sentence that {@code lead} begins with the number of faults, and lists them. */
    static void printFaults(String lead, List<Fault> faults, PrintWriter out) {
        out.println(lead + " " + Words.count(faults.size(), "fault") + ":");
        for (Fault fault : faults) {
            out.println(Words.printable(fault.toString()));
        }
    }

    /** A line in the summary's layout. */
    static void line(PrintWriter out, String label, Object value) {
        String gap = " ".repeat(Math.max(1, LABEL_WIDTH - label.length()));
        out.println(label + gap + Words.printable(value.toString()).strip());
    }

    private static String routesByDay(Problem problem, Plan plan) {
        List<String> days = new ArrayList<>();
        for (String day : problem.days()) {
            int routes = 0;
            for (Route route : plan.routes()) {
                routes += day.equals(route.day()) ? 1 : 0;
            }
            days.add(day + ' ' + routes);
        }
        return " (" + String.join(", ", days) + ")";
    }

    /** What steers the crews and the size of the fleet is no money spent on a day's work, and stands apart. */
    private static void costs(Costs costs, PrintWriter out) {
        String total = Words.decimal(costs.total(), 2);
        if (costs.crewChanges() + costs.ownership() == 0) {
            line(out, "cost", total + parts(costs));
            return;
        }
        line(
                out,
                "cost",
                total + " (crew changes " + Words.decimal(costs.crewChanges(), 2) + ", ownership "
                        + Words.decimal(costs.ownership(), 2) + ")");
        line(out, "running", Words.decimal(costs.running(), 2) + parts(costs));
    }

    private static void crews(Problem problem, Verdict verdict, PrintWriter out) {
        boolean isNamed = false;
        for (VehicleType type : problem.vehicleTypes()) {
            isNamed |= !type.names().isEmpty();
        }
        if (isNamed) {
            List<String> names = Round.of(verdict).stream()
                    .map(round -> round.crew(problem))
                    .distinct()
                    .toList();
            line(out, "crews", some(names));
        }
        if (verdict.crewKeptShare().isPresent()) {
            String share = Words.decimal(100 * verdict.crewKeptShare().getAsDouble(), 1);
            line(out, "same crew", share + "% of the points with several visits keep one crew");
        }
    }

    private static void detours(Problem problem, Verdict verdict, PrintWriter out) {
        List<Detour> detours = problem.distanceRule().usesCoordinates() ? List.of() : Detour.of(problem, verdict);
        if (!detours.isEmpty()) {
            Detour longest = Collections.max(detours, Comparator.comparingDouble(Detour::metres));
            line(
                    out,
                    "detours",
                    Words.count(detours.size(), "leg") + " far longer than the crow flies; the longest, to "
                            + longest.to().id() + ", is " + Words.decimal(longest.metres() / 1000, 1) + " km");
        }
    }

    private static String parts(Costs costs) {
        String[] names = {"driving", "time", "trucks", "refills", "compactions", "overtime", "skips", "longest routes"};
        double[] amounts = {
            costs.distance(),
            costs.time(),
            costs.fixed(),
            costs.refills(),
            costs.compactions(),
            costs.overtime(),
            costs.skips(),
            costs.longestRoutes()
        };
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            if (amounts[i] != 0) {
                parts.add(names[i] + ' ' + Words.decimal(amounts[i], 2));
            }
        }
        return parts.size() < 2 ? "" : " (" + String.join(", ", parts) + ")";
    }

    private static void evenness(Problem problem, Verdict verdict, PrintWriter out) {
        if (verdict.routes().size() < 2) {
            return;
        }
        DurationSpread durations = DurationSpread.of(verdict);
        String unit = problem.timeUnit().isPresent() ? " " + problem.timeUnit().get() : "";
        line(
                out,
                "durations",
                Words.decimal(durations.shortest(), 2) + " to " + Words.decimal(durations.longest(), 2) + unit
                        + ", spread " + Words.decimal(durations.spread(), 2));
        Overlap overlap = Overlap.of(problem, verdict);
        if (overlap.visits() > 0) {
            line(out, "overlap", Words.decimal(100 * overlap.share(), 1) + "% of points lie in another truck's area");
        }
    }

    private static void unserved(Plan plan, PrintWriter out) {
        Map<Unserved.Reason, List<String>> byReason = new EnumMap<>(Unserved.Reason.class);
        for (Unserved point : plan.unserved()) {
            byReason.computeIfAbsent(point.reason(), reason -> new ArrayList<>())
                    .add(point.id());
        }
        for (Map.Entry<Unserved.Reason, List<String>> group : byReason.entrySet()) {
            line(out, "unserved", group.getKey().label() + ": " + some(group.getValue()));
        }
    }

    private static String some(List<String> names) {
        int listed = Math.min(names.size(), MOST_IDS_LISTED);
        String more = listed < names.size() ? " and " + (names.size() - listed) + " more" : "";
        return String.join(", ", names.subList(0, listed)) + more;
    }
}
