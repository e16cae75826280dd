package org.binroute.search;

import org.binroute.model.Objective;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.parts.Confinement;
import org.binroute.search.parts.Loan;
import org.binroute.search.parts.Part;
import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.solution.Solution;
import org.binroute.search.strategy.Elite;
import org.binroute.search.strategy.Improver;
import org.binroute.search.strategy.Strategy;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;
import org.jspecify.annotations.Nullable;

/** One island's search. The presets differ only in the parts that this loop is given. */
public final class Hvns {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Incumbent incumbent;
    private final Improver improver;
    private final Strategy strategy;
    private final Confinement confinement;
    private final Tally tally;
    private int stage;

    /** Whether the last candidate that was judged broke a rule. */
    private boolean endedAtFault;

    public Hvns(
            Solution solution,
            CostEvaluator evaluator,
            Incumbent incumbent,
            Improver improver,
            Strategy strategy,
            Tally tally) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.incumbent = incumbent;
        this.improver = improver;
        this.strategy = strategy;
        this.tally = tally;
        confinement = new Confinement(solution, evaluator, incumbent);
    }

    public static Hvns of(SearchProblem problem, Settings settings, long seed, StopFlag stop) {
        return new Presets(problem, settings, seed, stop).assemble();
    }

    /** Builds the first solution, from a plan to resume if there is one. */
    public void construct(@Nullable Snapshot start) {
        strategy.construct(start);
        incumbent.update();
    }

    /** Readies the loop; call once, after {@link #construct}. */
    public void begin() {
        strategy.begin();
    }

    /** Makes one iteration. */
    public void iterate() {
        if (solution.coverage.scope.isEmpty()) {
            return; // The other islands hold all routes.
        }
        double before = evaluator.value();
        double value = before;
        boolean newBest = false;
        endedAtFault = !evaluator.isFeasible();
        for (int left = strategy.shakesAnIteration(); left > 0; left--) {
            double limit = value + strategy.tolerance() + evaluator.scale.noise(value);
            Shake shake = strategy.nextShake();
            shake.earnings.calls++;
            if (shake.apply(limit - value)) {
                newBest |= judge(shake, limit);
                value = evaluator.value();
            } else {
                evaluator.rollback();
            }
        }
        tally.countIteration(stage, endedAtFault);
        strategy.record(Math.abs(value - before) > evaluator.scale.noise(value), newBest);
    }

    /** Descends, repairs, and accepts or undoes. Returns whether that has given a new best plan. */
    private boolean judge(Shake shake, double limit) {
        boolean accepted = shake.descends() ? improver.improve(limit, strategy.hope()) : improver.repair(limit);
        double cost = solution.committedCost();
        shake.earnings.improvements += accepted && solution.totals.cost < cost - evaluator.scale.noise(cost) ? 1 : 0;
        tally.involve(shake.earnings);
        endedAtFault = !evaluator.isFeasible();
        return improver.conclude(accepted);
    }

    /** Tells the search what share of its budget is spent. Returns the shakes that it then made outside the loop. */
    public long advance(double progress) {
        stage = Tally.stageAt(progress);
        return strategy.advance(progress);
    }

    /** Makes the best plan as recent as it can be, when the budget is spent. */
    public void finish() {
        strategy.finish();
    }

    /** The solution to send to another island. */
    public Elite elite() {
        return strategy.elite(evaluator.snapshot());
    }

    /** Recombines with another island's elite, and returns whether that gained. */
    public boolean receive(Elite migrant) {
        return strategy.receive(migrant);
    }

    /** The best plan of a search that has not entered a part, to be divided. The search goes on from where it was. */
    public Part bestAsPart() {
        Snapshot current = evaluator.snapshot();
        Part whole = confinement.leave(true, 0);
        evaluator.adopt(current);
        return whole;
    }

    /** Searches only this part of a plan from now on, as one of so many islands that share the plan. */
    public void enter(Loan loan, int islands) {
        confinement.enter(loan);
        strategy.share(islands);
    }

    /** Forgets how good the best plan is, so that a later one replaces it. */
    public void letGoOfBest() {
        incumbent.letGo();
    }

    /** The part as it is while the search allows itself faults, and from then on its best plan. */
    public Part leave(long stamp) {
        boolean isStrict = strategy.isStrict();
        if (isStrict) {
            strategy.finish();
        }
        return confinement.leave(isStrict, stamp);
    }

    public boolean hasConverged() {
        return strategy.hasConverged();
    }

    public Objective bestObjective() {
        return incumbent.objective();
    }

    /** How often the best plan has changed. */
    public long improvements() {
        return incumbent.updates;
    }

    public Snapshot best() {
        return incumbent.snapshot();
    }

    public Tally tally() {
        tally.evaluatedInsertions = evaluator.insertions.evaluated;
        return tally;
    }
}
