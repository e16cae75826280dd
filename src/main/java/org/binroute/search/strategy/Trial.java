package org.binroute.search.strategy;

import java.util.List;
import org.binroute.search.StrategyParameters.Shares;
import org.binroute.search.StrategyParameters.Trials;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.insert.BestInsertion;
import org.binroute.search.shake.LargeMove;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;

/**
 * Makes a {@link LargeMove}, gives the result a short search of its own, and keeps it if it is then cheaper and breaks
 * no more rules. Penalties are set for small faults, so a whole truck too few would seem cheap at them.
 */
public final class Trial {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Improver improver;
    private final BestInsertion insertion;
    private final Mending mending;
    private final LargeMove[] moves;
    private final Rng random;

    /** By move: the iteration from which it is due again, and how often it has failed in a row. */
    private final long[] due;

    private final int[] failures;

    /** Of the solution before the move. */
    private double value;

    private double late;
    private double overload;
    private int otherFaults;

    public Trial(
            Solution solution,
            CostEvaluator evaluator,
            Improver improver,
            BestInsertion insertion,
            Mending mending,
            List<LargeMove> moves,
            Rng random) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.improver = improver;
        this.insertion = insertion;
        this.mending = mending;
        this.random = random;
        this.moves = moves.toArray(new LargeMove[0]);
        due = new long[this.moves.length];
        failures = new int[due.length];
    }

    /** Tries the moves that are due after so many iterations, and returns the iterations that this took. */
    int advance(long iterations, double temperature) {
        int taken = 0;
        for (int i = 0; i < moves.length; i++) {
            if (iterations >= due[i] && moves[i].prepare()) {
                long improvements = moves[i].earnings.improvements;
                int length = moves[i].spares() != BestInsertion.Spares.ALL || random.unit() < Trials.SEARCH_SHARE
                        ? 1 + random.below(1 + Math.min(Trials.MOST_LENGTHENING, failures[i]))
                        : 0;
                int took = run(moves[i], length, temperature) / Shares.SHAKES_AN_ITERATION;
                failures[i] = moves[i].earnings.improvements > improvements ? 0 : failures[i] + 1;
                due[i] = iterations + (long) took * Math.min(Trials.MOST_RESPITE, Trials.LEAST_RESPITE + failures[i]);
                taken += took;
            }
        }
        return taken;
    }

    /** Searches for so many times the usual length, unless the move has gained as it is. Returns the shakes that it took. */
    private int run(LargeMove move, int length, double temperature) {
        value = evaluator.value();
        late = solution.totals.late;
        overload = solution.totals.overload;
        otherFaults = evaluator.water.missed() + evaluator.access.faults();
        Snapshot before = evaluator.snapshot();
        move.earnings.calls++;
        move.moved.clear();
        Penalties.Saved saved = evaluator.penalties.save();
        // At the usual penalties a point is about worth the fault that it causes, and many would come in with one.
        evaluator.penalties.multiply(Trials.PENALTY_FACTOR);
        move.apply();
        evaluator.penalties.restore(saved);
        improver.repair(Double.POSITIVE_INFINITY);
        improver.conclude(true);
        int shakes = move.moved.size() / Trials.POINTS_A_SHAKE;
        if (!hasGained()) {

            insertion.spares = move.spares();
            shakes += mending.run(
                    move.moved,
                    length * (Trials.LEAST_SHAKES + Trials.SHAKES_A_POINT * move.moved.size()),
                    Trials.PENALTY_FACTOR,
                    Trials.HEAT * temperature);
            insertion.spares = BestInsertion.Spares.ALL;
            evaluator.penalties.restore(saved);
        }
        if (hasGained()) {
            move.earnings.improvements++;
        } else {
            evaluator.adopt(before);
        }
        return shakes + solution.totals.visits / Trials.VISITS_A_SHAKE;
    }

    private boolean hasGained() {
        return evaluator.value() < value - evaluator.scale.leastGain(value)
                && solution.totals.late <= late
                && solution.totals.overload <= overload + Trials.MOST_OVERLOAD
                && evaluator.water.missed() + evaluator.access.faults() <= otherFaults;
    }
}
