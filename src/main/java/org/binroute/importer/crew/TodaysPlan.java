package org.binroute.importer.crew;

import java.util.List;
import java.util.Locale;
import org.binroute.Editor;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.importer.value.Notes;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;

/** Writes down the rounds that are driven today as a plan. Their order is kept, so the plan may break rules. */
public final class TodaysPlan {
    private static final int FAULTS_LISTED = 10;

    private TodaysPlan() {}

    public static Plan of(Problem problem, Crews crews, Notes notes) {
        notes.tell("Today's plan has " + Notes.count(crews.rounds().size(), "round")
                + "; unloadings, refills, washes and breaks are filled in");
        Plan.Builder draft = Plan.builder(problem.name());
        for (Round round : crews.rounds()) {
            Crew crew = crews.of(round);
            List<Stop> stops = round.ids().stream()
                    .<Stop>map(id -> new Stop.Visit(id, false, List.of()))
                    .toList();
            draft.addRoute(new Route(crew.type(), 0, stops, problem.week().name(round.day()), crew.number()));
        }
        Plan plan = new Editor(problem).complete(draft.build());
        report(problem, plan, crews.rounds(), notes);
        return plan;
    }

    private static void report(Problem problem, Plan plan, List<Round> rounds, Notes notes) {
        Verdict verdict = Checker.check(problem, plan);
        Totals totals = verdict.totals();
        notes.tell(String.format(
                Locale.ROOT,
                "  it drives %.1f km in %.1f hours, unloads %d times and costs %.2f to run",
                totals.distance(),
                totals.duration() / 60,
                totals.unloadings(),
                verdict.costs().running()));
        if (!plan.unserved().isEmpty()) {
            notes.warn("on no round today: "
                    + Notes.some(plan.unserved().stream().map(Unserved::id).toList()));
        }
        List<Fault> faults = verdict.faults();
        for (Fault fault : faults.subList(0, Math.min(faults.size(), FAULTS_LISTED))) {
            String where =
                    fault.route() == 0 ? "plan" : rounds.get(fault.route() - 1).label(problem);
            notes.warn("today's " + where + " breaks a rule: " + fault.message() + " ["
                    + fault.rule().label() + "]");
        }
        if (faults.size() > FAULTS_LISTED) {
            notes.warn("today's plan has " + Notes.count(faults.size() - FAULTS_LISTED, "more fault")
                    + ", which 'check' lists");
        }
    }
}
