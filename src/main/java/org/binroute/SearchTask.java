package org.binroute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.replan.DayUnderWay;
import org.binroute.replan.Lineup;
import org.binroute.replan.TruckMatching;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.StartPlan;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.data.TruckState;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/** What the islands search for a problem and its options, and the way back from their result to a checked plan. */
final class SearchTask {
    /** The whole problem, or what is left of a day under way. */
    final SearchProblem searched;

    final @Nullable Snapshot start;

    private final Problem problem;
    private final SolverOptions options;
    private final SearchProblem whole;
    private final @Nullable DayUnderWay day;

    /** The start plan of the searched problem. */
    private final @Nullable Plan searchedStart;

    SearchTask(Tables tables, SolverOptions options) {
        problem = tables.problem;
        this.options = options;
        Plan given = options.start().orElse(null);
        if (given != null && (options.from().isPresent() || !options.retired().isEmpty())) {
            day = new DayUnderWay(problem, given, options.from().orElse(Double.NEGATIVE_INFINITY), options.retired());
            whole = tables.searched();
            given = day.remainder();
            searched = new SearchProblem(day.rest(whole.instance), side(given, day.states()));
        } else {
            day = null;
            boolean isPlain = !options.areas() && options.maxMoves().isEmpty();
            whole = isPlain ? tables.searched() : new SearchProblem(problem, side(given, Map.of()));
            searched = whole;
        }
        searchedStart = given;
        start = given == null ? null : StartPlan.toSnapshot(searched, given);
    }

    /** The objective of the whole plan, from that of the part that is searched. */
    Objective whole(Objective part) {
        return day == null ? part : part.withCost(part.cost() + day.sunkCost());
    }

    /** Empty while a truck under way has no way home yet. */
    Optional<Plan> planSoFar(Snapshot snapshot) {
        try {
            return Optional.of(planOf(snapshot));
        } catch (InputException noWayHome) {
            return Optional.empty();
        }
    }

    Plan planOf(Snapshot snapshot) {
        Plan found = Plans.toPlan(searched, snapshot);
        if (searchedStart == null) {
            return checked(found);
        }
        Lineup lineup = TruckMatching.of(searched.instance, searchedStart, snapshot, found);
        Plan given = options.start().orElseThrow();
        List<Route> routes = (day == null ? lineup : day.whole(lineup)).routes(given, problem.week());
        return noWorseThanStart(
                checked(day == null ? found.toBuilder().routes(routes).build() : priced(routes)));
    }

    private SideConstraints side(@Nullable Plan given, Map<String, TruckState> underWay) {
        Plan today = options.maxMoves().isPresent() ? given : null;
        return new SideConstraints(options.areas(), today, options.maxMoves().orElse(0), underWay);
    }

    private Plan priced(List<Route> routes) {
        Plan plan = Plans.withUnserved(
                whole, Plan.builder(problem.name()).routes(routes).build());
        return plan.toBuilder().cost(Checker.check(problem, plan).cost()).build();
    }

    private Plan checked(Plan plan) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new IllegalStateException(
                    "the checker refused the plan: " + verdict.faults().get(0));
        }
        return plan.toBuilder().cost(verdict.cost()).build();
    }

    /**
     * A valid start may use choices that the search does not make, such as compacting early, and stay ahead. Areas and
     * a retired truck are worth a dearer plan.
     */
    private Plan noWorseThanStart(Plan found) {
        if (options.start().isEmpty() || options.areas() || !options.retired().isEmpty()) {
            return found;
        }
        Plan given = priced(options.start().get().routes());
        boolean better = Objective.of(problem, given).isBetterThan(Objective.of(problem, found));
        return better && Checker.check(problem, given).isValid() ? given : found;
    }
}
