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

    /** A cycle's iterations for each point, where there are this many points. They grow with the square of that. */
    private static final double USUAL_LENGTH = 600;

    private static final double USUAL_POINTS = 500;
    private static final double LEAST_LENGTH = 40;

    /** About when the last cycle starts, as a share of the budget. */
    private static final double LAST_START = 0.75;

    private static final double LEAST_POINTS = 12;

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
        double points = Math.max(LEAST_POINTS, bench.instance.points);
        length = points * Math.max(LEAST_LENGTH, USUAL_LENGTH * (points / USUAL_POINTS) * (points / USUAL_POINTS));
    }

    /** Starts the next cycle if one is due, and returns how far the current one has come, from 0 to 1. */
    double advance(double progress) {
        if (iterations - beganAtIteration >= length && number != LAST && progress < 1) {
            startNext(progress);
        }
        double byBudget = (progress - began) / (1 - began);
        return Math.min(1, number == LAST ? byBudget : Math.max((iterations - beganAtIteration) / length, byBudget));
    }

    private void startNext(double progress) {
        recombination.absorb(bench.incumbent.snapshot());
        number = progress + (progress - began) / 2 > LAST_START ? LAST : number + 1;
        began = progress;
        beganAtIteration = iterations;
        if (number == LAST || number % 2 == 0 || resumed) {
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
