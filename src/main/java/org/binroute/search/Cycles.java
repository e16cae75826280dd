package org.binroute.search;

/**
 * Cuts a long budget into cycles of heating and cooling.
 *
 * <p>How trips link the sites and share out the trucks is settled early in a cycle, and partly by luck. Cycles
 * therefore start in turn from a new plan and from the best so far. The last one takes what is left of the budget to
 * refine the best, at less heat.
 */
final class Cycles {
    /** The number of the last cycle, which all islands share however many they have had before. */
    static final int LAST = Integer.MAX_VALUE;

    /** A cycle of 500 points has 300,000 iterations. That goes with the cube of the points, within two lower limits. */
    private static final double ITERATIONS_A_POINT_CUBED = 0.0024;

    private static final double LEAST_ITERATIONS_A_POINT = 40;
    private static final double LEAST_ITERATIONS = 480;

    /** About when the last cycle starts, as a share of the budget. */
    private static final double LAST_START = 0.75;

    /** In iterations. */
    final double length;

    int number;

    /** Of all cycles so far. */
    long iterations;

    /** A plan to resume is never given up for a new one. */
    boolean resumed;

    private final Workbench bench;
    private final Recombination recombination;
    private final Construction construction;
    private double began;
    private long beganAtIteration;

    Cycles(Workbench bench, Recombination recombination, Construction construction) {
        this.bench = bench;
        this.recombination = recombination;
        this.construction = construction;
        double points = bench.instance.points;
        double least = Math.max(LEAST_ITERATIONS, LEAST_ITERATIONS_A_POINT * points);
        length = Math.max(least, ITERATIONS_A_POINT_CUBED * points * points * points);
    }

    /** Starts the next cycle if one is due, and returns how far the current one has come, from 0 to 1. */
    double advance(double progress) {
        if (iterations - beganAtIteration >= length && number != LAST && progress < 1) {
            startNext(progress);
        }
        double byBudget = (progress - began) / (1 - began);
        return Math.min(1, number == LAST ? byBudget : Math.max((iterations - beganAtIteration) / length, byBudget));
    }

    /** Whether this cycle has a new plan of its own. */
    boolean beganAfresh() {
        return !resumed && number != LAST && (number == 0 || number % 2 == 1);
    }

    private void startNext(double progress) {
        recombination.absorb(bench.incumbent.snapshot());
        number = progress + (progress - began) / 2 > LAST_START ? LAST : number + 1;
        began = progress;
        beganAtIteration = iterations;
        if (!beganAfresh()) {
            bench.adopt(bench.incumbent.snapshot());
        } else {
            bench.adopt(Snapshot.empty(bench.instance));
            if (bench.random.coin()) {
                FirstRoutes.build(bench);
            }
            construction.complete(false);
        }
    }
}
