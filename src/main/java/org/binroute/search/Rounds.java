package org.binroute.search;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The paper's strategy. A round tries the shakes in order, from the first again after each accepted change, until all
 * have failed in a row. A round that finds no new best cools the Cauchy acceptance and restarts from a crossover.
 */
final class Rounds implements Strategy {
    private static final double FIRST_TEMPERATURE = 0.05 / Math.log(2);
    private static final double COOLING = 0.99975;
    private static final Comparator<Operator> BY_SUCCESS =
            Comparator.comparingLong(operator -> -operator.earnings.improvements);
    private static final int LEAST_PATIENCE = 25;
    private static final int MOST_IDLE_ROUNDS = 10;

    private final Workbench bench;
    private final Restart restart;
    private final Shake[] firstShakeOrder;
    private final Move[] firstMoveOrder;
    private final Shake[] shakes;
    private final Move[] moves;
    private final boolean cools;
    private final boolean crosses;
    private final boolean reordersShakes;
    private final boolean reordersMoves;
    private double temperature;

    /** A shake has failed once this many draws in a row have. */
    private final int patience;

    private int shake;
    private int failures;
    private boolean roundFoundBest;
    private int idleRounds;

    /** Takes the descent's own array of moves, in order to reorder it. */
    Rounds(Workbench bench, Move[] moves, Restart restart) {
        this.bench = bench;
        this.moves = moves;
        this.restart = restart;
        shakes = new Shake[] {
            new SwapShake(bench), new InsertShake(bench), new CrossShake(bench, 2), new CrossShake(bench, 3)
        };
        firstShakeOrder = shakes.clone();
        firstMoveOrder = moves.clone();
        patience = Math.max(LEAST_PATIENCE, bench.instance.points / 2);
        cools = bench.settings.isOn(Setting.COOLING);
        crosses = bench.settings.isOn(Setting.CROSSOVER);
        reordersShakes = bench.settings.isOn(Setting.REORDER_SHAKES);
        reordersMoves = bench.settings.isOn(Setting.REORDER_MOVES);
    }

    @Override
    public void begin(boolean resumed) {
        temperature = FIRST_TEMPERATURE * bench.solution.totals.cost;
        restart.polish();
    }

    @Override
    public double advance(double progress) {
        return progress;
    }

    @Override
    public Shake nextShake() {
        return shakes[shake];
    }

    /** A rise D is accepted with probability T / (T^2 + D^2); this solves that for D. */
    @Override
    public double tolerance() {
        double square = temperature / (1 - bench.random.unit()) - temperature * temperature;
        return cools && square > 0 ? Math.sqrt(square) : 0;
    }

    @Override
    public void record(boolean moved, boolean newBest) {
        roundFoundBest |= newBest;
        if (moved) {
            failures = 0;
            shake = 0;
            if (reordersShakes) {
                sortBySuccess(shakes);
            }
            if (reordersMoves) {
                sortBySuccess(moves);
            }
        } else if (++failures == patience) {
            failures = 0;
            if (++shake == shakes.length) {
                endRound();
            }
        }
    }

    @Override
    public boolean hasConverged() {
        return idleRounds >= MOST_IDLE_ROUNDS;
    }

    private void endRound() {
        shake = 0;
        System.arraycopy(firstShakeOrder, 0, shakes, 0, shakes.length);
        System.arraycopy(firstMoveOrder, 0, moves, 0, moves.length);
        if (!roundFoundBest) {
            temperature *= COOLING;
            roundFoundBest = crosses && restart.fromCrossover();
        }
        idleRounds = roundFoundBest ? 0 : idleRounds + 1;
        roundFoundBest = false;
    }

    private static void sortBySuccess(Operator[] operators) {
        Arrays.sort(operators, BY_SUCCESS);
    }
}
