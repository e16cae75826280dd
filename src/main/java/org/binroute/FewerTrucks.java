package org.binroute;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.replan.SmallerFleet;

/**
 * Finds the truck to do without, and the least limit on moves under which the others serve its points. It first moves
 * only the points of the truck that has fewest, which nothing could beat. Then it raises the limit in growing steps, each
 * from the plan before: a search that is given many moves at once spends them on cost, and has none left for room.
 */
final class FewerTrucks {
    /** Shares of the budget: for a trial, for those of the first truck, and for all. The rest lowers the cost. */
    private static final double TRIAL = 0.06;

    private static final double FIRST_TRUCK = 0.6;
    private static final double ALL = 0.85;

    private static final int CHOICES = 3;

    private final SolverOptions options;
    private final Trials trials;
    private final List<SmallerFleet> choices;

    /** The points that the start plan leaves out itself, and new ones that no truck could serve. */
    private final int allowed;

    /** A plan for a smaller fleet, with the points that it lacks room for beyond those allowed. */
    record Attempt(SmallerFleet fleet, Plan plan, int lacking, int moves) {
        Attempt or(Attempt other) {
            return (lacking != other.lacking ? lacking < other.lacking : moves <= other.moves) ? this : other;
        }

        /** For the main search, which makes the plan cheaper. While points are left out, it may move any. */
        SolverOptions options(SolverOptions given) {
            int limit = lacking == 0 ? moves : fleet.problem.points().size();
            return trial(given, fleet, limit).resumed(plan).asTrial().build();
        }
    }

    private FewerTrucks(Problem problem, SolverOptions options, Trials trials) {
        this.options = options;
        this.trials = trials;
        Plan start = options.start().orElseThrow();
        choices = SmallerFleet.choices(problem, start, options.fewerTrucks(), CHOICES);
        Plan listed = new Tables(problem).listed(start);
        Set<String> known = start.unserved().stream().map(Unserved::id).collect(Collectors.toSet());
        allowed = Objective.of(listed).unserved()
                - (int) listed.unserved().stream()
                        .filter(point -> MoveLimit.lacksRoom(point) && !known.contains(point.id()))
                        .count();
    }

    static Attempt find(Problem problem, SolverOptions options, Trials trials) {
        return new FewerTrucks(problem, options, trials).find();
    }

    private Attempt find() {
        Attempt best = leastMoves(choices.get(0));
        for (SmallerFleet fleet : choices.subList(1, choices.size())) {
            int limit =
                    best.lacking == 0 ? best.moves - 1 : fleet.problem.points().size();
            if (limit >= fleet.leastMoves && trials.spent() + TRIAL <= ALL) {
                best = best.or(attempt(fleet, limit, fleet.today));
            }
        }
        return best;
    }

    /** Doubles the step while trials fail, and bisects once one has not. With all moves allowed, it starts afresh. */
    private Attempt leastMoves(SmallerFleet fleet) {
        int all = fleet.problem.points().size();
        int limit = fleet.leastMoves;
        Attempt failed = attempt(fleet, limit, fleet.today);
        Attempt best = failed;
        for (int step = best.lacking; trials.spent() + TRIAL <= FIRST_TRUCK; step *= 2) {
            int next = best.lacking > 0 ? Math.min(all, limit + step) : (limit + best.moves) / 2;
            if (next <= limit) {
                break;
            }
            Attempt tried = attempt(fleet, next, next == all ? fleet.today : failed.plan);
            best = best.or(tried);
            if (tried.lacking > 0) {
                failed = tried;
                limit = next;
            }
        }
        return best;
    }

    private Attempt attempt(SmallerFleet fleet, int limit, Plan from) {
        Plan plan = trials.run(
                new Tables(fleet.problem), trial(options, fleet, limit).resumed(from), TRIAL, allowed);
        int lacking = Math.max(0, Objective.of(plan).unserved() - allowed);
        return new Attempt(fleet, plan, lacking, fleet.moves(plan));
    }

    private static SolverOptions.Builder trial(SolverOptions given, SmallerFleet fleet, int limit) {
        return given.toBuilder().fewerTrucks(0).start(fleet.today).maxMoves(limit);
    }
}
