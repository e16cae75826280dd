package org.binroute;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.network.TableOptions;
import org.binroute.replan.TruckMatching;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.StartPlan;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/** What the islands search for a problem and its options, and the way back from their result to a checked plan. */
final class SearchTask {
    /** The whole problem, or what is left of a day under way. */
    final SearchProblem searched;

    final @Nullable Snapshot start;

    private final Tables tables;
    private final Problem problem;
    private final SolverOptions options;
    private final @Nullable Replanning replanning;
    private final Objective settled;

    /** The start plan of the searched problem. */
    private final @Nullable Plan today;

    SearchTask(Tables tables, SolverOptions options) {
        this.tables = tables;
        this.options = options;
        problem = tables.problem;
        replanning = Replanning.isAskedBy(options) ? new Replanning(tables, options) : null;
        TableOptions allowed = new TableOptions(null, options.threads(), options.timeLimit());
        if (replanning != null) {
            today = replanning.day.remainder();
            settled = replanning.day.settled();
            searched = new SearchProblem(replanning.day.rest(), side(replanning.day.side()), allowed);
        } else {
            today = options.start().orElse(null);
            settled = Objective.of(0, 0);
            boolean isPlain = !options.areas() && options.maxMoves().isEmpty();
            searched = isPlain
                    ? tables.searched(allowed)
                    : new SearchProblem(problem, side(SideConstraints.NONE), allowed);
        }
        start = today == null
                ? null
                : StartPlan.toSnapshot(searched, options.resumed().orElse(today));
    }

    /** The objective of the whole plan, from that of the part that is searched. */
    Objective whole(Objective part) {
        return Objective.of(part.unserved() + settled.unserved(), part.cost() + settled.cost());
    }

    /** Empty while the past of a day under way has no valid plan. */
    Optional<Plan> planSoFar(Snapshot snapshot) {
        try {
            return Optional.of(planOf(snapshot, () -> false));
        } catch (InputException unfit) {
            return Optional.empty();
        }
    }

    /** Asks for time before any work that the plan could do without. */
    Plan planOf(Snapshot snapshot, BooleanSupplier hasTime) {
        Plan found = Plans.toPlan(searched, snapshot);
        if (today == null) {
            return checked(found);
        }
        found = TruckMatching.of(searched.instance, today, snapshot, found);
        if (replanning == null) {
            List<Route> given = options.resumed().orElse(today).routes();
            return noWorseThan(Plan.builder(problem.name()).routes(given).build(), checked(found));
        }
        Plan whole = tables.listed(replanning.whole(found, hasTime));
        Verdict verdict = Checker.check(problem, whole);
        Fault fault = firstFault(verdict);
        if (fault != null) {
            // Where the search has added nothing, the fault lies with the start plan.
            throw snapshot.routes.length == 0
                    ? new InputException("no valid plan can follow from the start plan: " + fault)
                    : refusal(fault);
        }
        return noWorseThan(
                replanning.day.unchanged(),
                whole.toBuilder().cost(verdict.cost()).build());
    }

    private SideConstraints side(SideConstraints own) {
        Plan limited = options.maxMoves().isPresent() ? today : null;
        return new SideConstraints(
                options.areas(), limited, options.maxMoves().orElse(0), own.underWay(), own.usualCrews());
    }

    private Plan checked(Plan plan) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw refusal(verdict.faults().get(0));
        }
        return plan.toBuilder().cost(verdict.cost()).build();
    }

    /**
     * A valid start may use choices that the search does not make, such as compacting early, and stay ahead. Areas are
     * worth a dearer plan.
     */
    private Plan noWorseThan(Plan given, Plan found) {
        Plan listed = Editor.withAnyReasons(problem, given);
        Objective rival = Objective.of(problem, found);
        if (options.areas() || rival.isBetterThan(Objective.of(problem, listed).withCost(0))) {
            return found;
        }
        Verdict verdict = Checker.check(problem, listed);
        listed = listed.toBuilder().cost(verdict.cost()).build();
        // A visit out of turn is excused only for want of other days, which the found plan may have given.
        boolean isOutOfTurn = verdict.pastFaults().stream().anyMatch(fault -> fault.rule() == Rule.PATTERN);
        if (isOutOfTurn
                || firstFault(verdict) != null
                || !Objective.of(problem, listed).isBetterThan(rival)) {
            return found;
        }
        return replanning == null ? Plans.withUnserved(searched, listed) : tables.listed(listed);
    }

    /** Of a plan that is yet to get its cost. */
    private static @Nullable Fault firstFault(Verdict verdict) {
        for (Fault fault : verdict.faults()) {
            if (fault.rule() != Rule.COST) {
                return fault;
            }
        }
        return null;
    }

    private static IllegalStateException refusal(Fault fault) {
        return new IllegalStateException("the checker refused the plan: " + fault);
    }
}
