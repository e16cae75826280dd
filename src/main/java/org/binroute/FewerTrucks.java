package org.binroute;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.replan.SmallerFleet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the truck to do without, and the least limit on moves under which the others serve its points. It tries the
 * truck with the fewest points first and moves only those, which nothing could beat. Failing that, it finds a plan with
 * any number of moves, and then lowers the limit by bisection.
 */
final class FewerTrucks {
    /** Shares of the budget: for a trial under a limit, for one without, and for all trials. The rest lowers the cost. */
    private static final double LIMITED = 0.07;

    private static final double UNLIMITED = 0.2;
    private static final double ALL = 0.8;

    private static final int CHOICES = 3;

    private final SolverOptions options;
    private final Trials trials;
    private final List<SmallerFleet> choices;

    /** The points that the start plan leaves out itself, and new ones that no truck could serve. */
    private final int allowed;

    private @Nullable Attempt best;

    /** A plan for a smaller fleet, with the points that it lacks room for beyond those allowed. */
    record Attempt(SmallerFleet fleet, Plan plan, int lacking, int moves) {
        boolean isBetterThan(Attempt other) {
            return lacking != other.lacking ? lacking < other.lacking : moves < other.moves;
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
        SmallerFleet first = choices.get(0);
        Attempt found = attempt(first, first.leastMoves, LIMITED);
        for (SmallerFleet fleet : choices) {
            if (found.lacking > 0 && trials.spent() + UNLIMITED <= ALL) {
                found = attempt(fleet, fleet.problem.points().size(), UNLIMITED);
            }
        }
        for (SmallerFleet fleet : found.lacking == 0 ? choices : List.<SmallerFleet>of()) {
            int failed = fleet.equals(first) ? fleet.leastMoves : fleet.leastMoves - 1;
            while (failed + 1 < found.moves && trials.spent() + LIMITED <= ALL) {
                // Another truck must first beat the best. Few moves beyond the least are the likeliest to be enough.
                int limit = fleet.equals(found.fleet) ? failed + (found.moves - failed + 2) / 3 : found.moves - 1;
                found = attempt(fleet, limit, LIMITED);
                failed = found.moves > limit ? limit : failed;
            }
        }
        return found;
    }

    /** Returns the best attempt so far. */
    private Attempt attempt(SmallerFleet fleet, int limit, double share) {
        Plan plan = trials.run(new Tables(fleet.problem), trial(options, fleet, limit), share, allowed);
        int lacking = Objective.of(plan).unserved();
        Attempt attempt = new Attempt(fleet, plan, Math.max(0, lacking - allowed), fleet.moves(plan));
        best = best == null || attempt.isBetterThan(best) ? attempt : best;
        return best;
    }

    private static SolverOptions.Builder trial(SolverOptions given, SmallerFleet fleet, int limit) {
        return given.toBuilder().fewerTrucks(0).start(fleet.today).maxMoves(limit);
    }
}
