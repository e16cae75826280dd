package org.binroute.search;

/**
 * Spends a long budget on several cycles of heating and cooling, and on a {@link Population}.
 *
 * <p>How trips link the sites and share out the trucks is settled early in a cycle, and partly by luck. New plans are
 * therefore shaped one after another, as many as the budget can finish, and then cooled together. Further cycles start
 * in turn from new plans and from the best so far. The last takes what is left to refine the best, at less heat,
 * and crosses it with the population of the cycle before.
 */
final class Cycles {
    /** The number of the last cycle, which all islands share however many they have had before. */
    static final int LAST = Integer.MAX_VALUE;

    /** No cooling is given fewer iterations a point, unless the whole budget has fewer. */
    static final double LEAST_ITERATIONS_A_POINT = 40;

    /** A plan of 500 points cools in 100,000 iterations. That goes with the cube of the points, within two limits. */
    private static final double ITERATIONS_A_POINT_CUBED = 0.0008;

    private static final double LEAST_ITERATIONS = 480;

    /** About when the last cycle starts, as a share of the budget. */
    private static final double LAST_START = 0.75;

    /** The phase up to which a new plan is shaped on its own. */
    private static final double SHAPED = 0.3;

    /** A member's turn, in iterations a point. */
    private static final long TURN = 2;

    /** The first cycle slows down by up to this factor, if that spares all cycles but the last. */
    private static final double MOST_STRETCH = 4;

    /** In iterations, for one member. */
    final double length;

    int number;

    /** Of all cycles so far. */
    long iterations;

    /** A plan to resume is never given up for a new one. */
    boolean resumed;

    private final Workbench bench;
    private final Recombination recombination;
    private final Construction construction;
    private final Population population;
    private Cooling cooling;
    private double cycleBegan;
    private long nextTurn;

    Cycles(Workbench bench, Recombination recombination, Construction construction) {
        this.bench = bench;
        this.recombination = recombination;
        this.construction = construction;
        population = new Population(bench, recombination);
        double points = bench.instance.points;
        double least = Math.max(LEAST_ITERATIONS, LEAST_ITERATIONS_A_POINT * points);
        length = Math.max(least, ITERATIONS_A_POINT_CUBED * points * points * points);
        cooling = new Cooling(0, 0, 0, length, 1);
    }

    /** Changes to another member or cycle if that is due, and returns how far it has cooled, from 0 to 1. */
    double advance(double progress) {
        if (progress >= 1) {
            return 1;
        }
        double phase = cooling.phase(progress, iterations);
        if (phase >= 1) {
            startCycle(progress);
        } else if (isShaping() && phase >= SHAPED) {
            endShaping(phase, progress);
        } else if (!isShaping() && iterations >= nextTurn) {
            population.rotate();
            nextTurn = iterations + TURN * bench.instance.points;
        }
        return cooling.phase(progress, iterations);
    }

    /** The iterations of the whole budget, at the pace so far. */
    double forecast(double progress) {
        return iterations / progress;
    }

    /** Whether a new plan is still being shaped on its own. */
    boolean isShaping() {
        return beganAfresh() && cooling.firstPhase == 0;
    }

    /** How many solutions take turns at the moment. */
    int members() {
        return isShaping() ? 1 : population.size();
    }

    private boolean beganAfresh() {
        return !resumed && number != LAST && (number == 0 || number % 2 == 1);
    }

    private void endShaping(double phase, double progress) {
        double left = forecast(progress) * (LAST_START - progress);
        double needed = population.size() * (1 - SHAPED) * length;
        if (population.hasRoom() && left >= needed + length) {
            population.park();
            startNewPlan();
            cooling = coolingFor(length, 0, progress);
        } else if (number == 0 && left < MOST_STRETCH * needed) {
            // A lone plan gains more from a slower cooling than from a second one.
            cooling = coolingUntil(population.size() > 1 && left > 0 ? LAST_START : 1, phase, progress);
        } else {
            cooling = coolingFor(needed, phase, progress);
        }
    }

    private void startCycle(double progress) {
        recombination.absorb(bench.incumbent.snapshot());
        number = progress + (progress - cycleBegan) / 2 > LAST_START ? LAST : number + 1;
        cycleBegan = progress;
        if (number == LAST) {
            population.retire();
            cooling = coolingUntil(1, 0, progress);
        } else {
            population.clear();
            cooling = coolingFor(length, 0, progress);
        }
        if (beganAfresh()) {
            startNewPlan();
        } else {
            bench.adopt(bench.incumbent.snapshot());
        }
    }

    private Cooling coolingFor(double count, double phase, double progress) {
        return new Cooling(phase, progress, iterations, count, 1);
    }

    private Cooling coolingUntil(double deadline, double phase, double progress) {
        return new Cooling(phase, progress, iterations, Double.POSITIVE_INFINITY, deadline);
    }

    private void startNewPlan() {
        bench.adopt(Snapshot.empty(bench.instance));
        if (bench.random.coin()) {
            FirstRoutes.build(bench);
        }
        construction.complete(false);
    }

    /** Leads from a phase to 1 in so many iterations, or by a share of the budget if that comes first. */
    private record Cooling(
            double firstPhase, double firstProgress, long firstIteration, double length, double deadline) {
        double phase(double progress, long iterations) {
            double byCount = (iterations - firstIteration) / length;
            double byBudget = (progress - firstProgress) / (deadline - firstProgress);
            return firstPhase + (1 - firstPhase) * Math.max(byCount, byBudget);
        }
    }
}
