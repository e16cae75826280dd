package org.binroute.search.strategy;

import org.binroute.search.PaperParameters;
import org.binroute.search.accept.CauchyAcceptance;
import org.binroute.search.accept.PenaltyManager;
import org.binroute.search.localsearch.Move;
import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The paper's strategy. A round tries the shakes in order, from the first again after each accepted change, until all
 * have failed in a row. A round that finds no new best cools the Cauchy acceptance and restarts from a crossover: with
 * the latest migrant if one has come, and otherwise with a fresh construction.
 */
public final class PaperStrategy implements Strategy {
    private final SuccessOrder<Shake> shakes;
    private final SuccessOrder<Move> moves;
    private final Restart restart;
    private final boolean crosses;

    /** Absent where only improvements are accepted. */
    private final @Nullable CauchyAcceptance acceptance;

    /** Absent where no rule may be broken. */
    private final @Nullable PenaltyManager manager;

    /** A shake has failed once this many draws in a row have. */
    private final int patience;

    private @Nullable Snapshot mate;
    private int shake;
    private int failures;
    private boolean roundFoundBest;
    private int idleRounds;

    public PaperStrategy(
            SuccessOrder<Shake> shakes,
            SuccessOrder<Move> moves,
            Restart restart,
            boolean crosses,
            @Nullable CauchyAcceptance acceptance,
            @Nullable PenaltyManager manager,
            int visits) {
        this.shakes = shakes;
        this.moves = moves;
        this.restart = restart;
        this.crosses = crosses;
        this.acceptance = acceptance;
        this.manager = manager;
        patience = Math.max(PaperParameters.LEAST_PATIENCE, (int) (PaperParameters.PATIENCE_A_POINT * visits));
    }

    @Override
    public void construct(@Nullable Snapshot start) {
        restart.construct(start);
    }

    @Override
    public void begin() {
        if (manager != null) {
            manager.reset();
        }
        if (acceptance != null) {
            acceptance.heatFor(restart.cost());
        }
        restart.polish();
        beginRound();
    }

    @Override
    public long advance(double progress) {
        if (manager != null) {
            manager.advance(progress);
        }
        return 0;
    }

    @Override
    public int shakesAnIteration() {
        return 1;
    }

    @Override
    public Shake nextShake() {
        return shakes.get(shake);
    }

    @Override
    public double tolerance() {
        return acceptance == null ? 0 : acceptance.tolerance();
    }

    @Override
    public double hope() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void record(boolean moved, boolean newBest) {
        roundFoundBest |= newBest;
        if (moved) {
            failures = 0;
            shake = 0;
            shakes.reorder();
            moves.reorder();
        } else if (++failures == patience) {
            failures = 0;
            if (++shake == shakes.size()) {
                endRound();
            }
        }
        if (manager != null) {
            manager.observe();
        }
    }

    @Override
    public boolean receive(Elite elite) {
        Snapshot migrant = elite.solution();
        boolean adopted = restart.adoptIfBetter(migrant);
        roundFoundBest |= adopted;
        mate = adopted ? null : migrant;
        return adopted;
    }

    @Override
    public void share(int islands) {
        throw new IllegalStateException("the paper's search takes whole plans");
    }

    @Override
    public boolean isStrict() {
        return true;
    }

    @Override
    public Elite elite(Snapshot solution) {
        return new Elite(solution, 0);
    }

    @Override
    public boolean hasConverged() {
        return idleRounds >= PaperParameters.MOST_IDLE_ROUNDS;
    }

    @Override
    public void finish() {}

    private void endRound() {
        if (!roundFoundBest && acceptance != null) {
            acceptance.cool();
        }
        if (!roundFoundBest && crosses) {
            roundFoundBest = mate == null ? restart.fromFreshPlan() : restart.from(mate);
            mate = null;
        }
        idleRounds = roundFoundBest ? 0 : idleRounds + 1;
        beginRound();
    }

    private void beginRound() {
        shake = 0;
        roundFoundBest = false;
        shakes.reset();
        moves.reset();
    }
}
