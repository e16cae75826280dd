package org.binroute;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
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
    private final double sunkCost;

    /** The start plan of the searched problem. */
    private final @Nullable Plan today;

    SearchTask(Tables tables, SolverOptions options) {
        this.tables = tables;
        this.options = options;
        problem = tables.problem;
        replanning = Replanning.isAskedBy(options) ? new Replanning(tables, options) : null;
        if (replanning != null) {
            today = replanning.day.remainder();
            sunkCost = replanning.day.sunkCost();
            searched = new SearchProblem(replanning.day.rest(), side(replanning.day.side()));
        } else {
            today = options.start().orElse(null);
            sunkCost = 0;
            boolean isPlain = !options.areas() && options.maxMoves().isEmpty();
            searched = isPlain ? tables.searched() : new SearchProblem(problem, side(SideConstraints.NONE));
        }
        start = today == null
                ? null
                : StartPlan.toSnapshot(searched, options.resumed().orElse(today));
    }

    /** The objective of the whole plan, from that of the part that is searched. */
    Objective whole(Objective part) {
        return replanning == null ? part : part.withCost(part.cost() + sunkCost);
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
            return checked(found, snapshot);
        }
        found = TruckMatching.of(searched.instance, today, snapshot, found);
        if (replanning == null) {
            Plan given = Plan.builder(problem.name())
                    .routes(options.resumed().orElse(today).routes())
                    .build();
            return noWorseThan(Plans.withUnserved(searched, given), checked(found, snapshot));
        }
        Plan whole = checked(tables.priced(replanning.whole(found, hasTime)), snapshot);
        Plan unchanged = replanning.day.unchanged();
        return new Editor(tables).price(unchanged).isValid() ? noWorseThan(tables.priced(unchanged), whole) : whole;
    }

    private SideConstraints side(SideConstraints own) {
        Plan limited = options.maxMoves().isPresent() ? today : null;
        return new SideConstraints(
                options.areas(), limited, options.maxMoves().orElse(0), own.underWay(), own.usualCrews());
    }

    /** Where the search has added nothing, the fault lies with the start plan. */
    private Plan checked(Plan plan, Snapshot snapshot) {
        Verdict verdict = Checker.check(problem, plan);
        if (verdict.isValid()) {
            return plan.toBuilder().cost(verdict.cost()).build();
        }
        if (replanning != null && snapshot.routes.length == 0) {
            throw new InputException("no valid plan can follow from the start plan: "
                    + verdict.faults().get(0));
        }
        throw new IllegalStateException(
                "the checker refused the plan: " + verdict.faults().get(0));
    }

    /**
     * A valid start may use choices that the search does not make, such as compacting early, and stay ahead. Areas are
     * worth a dearer plan.
     */
    private Plan noWorseThan(Plan listed, Plan found) {
        if (options.areas()) {
            return found;
        }
        Plan given =
                listed.toBuilder().cost(Checker.check(problem, listed).cost()).build();
        boolean better = Objective.of(problem, given).isBetterThan(Objective.of(problem, found));
        return better && Checker.check(problem, given).isValid() ? given : found;
    }
}
