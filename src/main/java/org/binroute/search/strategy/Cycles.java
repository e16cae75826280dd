package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Cooling;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.util.Rng;

/**
 * Spends a long budget on several cycles of heating and cooling, and on a {@link Population}.
 *
 * <p>How trips link the sites and share out the trucks is settled early in a cycle, and partly by luck. New plans are
 * therefore shaped one after another, as many as the budget can finish, and then cooled together. Further cycles do
 * the same. The last takes what is left to refine the best plan, at less heat.
 */
public final class Cycles {
    /** The number of the last cycle, which all islands share however many they have had before. */
    public static final int LAST = Integer.MAX_VALUE;

    /** In iterations, for one member. */
    public final double length;

    public int number;

    /** Of all cycles so far. */
    public long iterations;

    /** A plan to resume is never given up for a new one. */
    public boolean resumed;

    private final Population population;
    private final FirstPlans firstPlans;
    private final Incumbent incumbent;
    private final Rng random;
    private final int visits;
    private Schedule cooling;

    /** The islands that share a divided plan; 0 for a whole one. */
    private int sharers;

    private double cycleBegan;
    private long nextTurn;

    /** In iterations for a whole budget, and where it is being measured from. */
    private double recentPace;

    private double pacedFrom;
    private long pacedIterations;

    public Cycles(Population population, FirstPlans firstPlans, Incumbent incumbent, Rng random, int visits) {
        this.population = population;
        this.firstPlans = firstPlans;
        this.incumbent = incumbent;
        this.random = random;
        this.visits = visits;
        double least = Math.max(Cooling.LEAST_ITERATIONS, Cooling.AMPLE_ITERATIONS_A_POINT * visits);
        length = Math.max(least, Cooling.ITERATIONS_A_POINT_CUBED * visits * visits * visits);
        cooling = new Schedule(0, 0, 0, length, 1);
    }

    /** Changes to another member or cycle if that is due, and returns how far it has cooled, from 0 to 1. */
    public double advance(double progress) {
        if (progress >= 1) {
            return 1;
        }
        if (progress >= pacedFrom + Cooling.PACE_WINDOW) {
            recentPace = (iterations - pacedIterations) / (progress - pacedFrom);
            pacedFrom = progress;
            pacedIterations = iterations;
        }
        double phase = cooling.phase(progress, iterations);
        if (sharers > 0) {
            cooling = phase < 1 ? cooling : coolingUntil(1, 0, progress);
        } else if (phase >= 1) {
            startCycle(progress);
        } else if (isShaping() && phase >= Cooling.SHAPED) {
            endShaping(phase, progress);
        } else if (!isShaping() && iterations >= nextTurn) {
            population.rotate();
            nextTurn = iterations + (long) Cooling.TURN * visits;
        }
        return cooling.phase(progress, iterations);
    }

    /** A divided plan has a quick cooling, for a run that is stopped early, and then one for the rest of the budget. */
    void share(int islands) {
        if (sharers == 0) {
            double quick = Parts.QUICK_ITERATIONS_A_VISIT * visits / islands;
            cooling = new Schedule(0, 0, iterations, quick, Parts.QUICK_SHARE);
        }
        sharers = islands;
    }

    /** The iterations that the plan can expect in the whole budget, from all islands that share it. */
    double expected(double progress) {
        return Math.max(1, sharers) * forecast(progress);
    }

    /** As {@link #expected}, in one cooling. */
    double expectedInCooling(double progress) {
        if (sharers == 0) {
            return Math.min(length, expected(progress));
        }
        double byBudget = (cooling.deadline - cooling.firstProgress) * expected(progress);
        return Math.min(length, Math.min(byBudget, sharers * cooling.length));
    }

    /** The iterations of the whole budget. A timed run speeds up as it is compiled, so its recent pace counts. */
    private double forecast(double progress) {
        return iterations + Math.max(recentPace, iterations / progress) * (1 - progress);
    }

    /** Whether a new plan is still being shaped on its own. */
    private boolean isShaping() {
        return beganAfresh() && cooling.firstPhase == 0;
    }

    /** How many solutions take turns at the moment. */
    public int members() {
        return isShaping() ? 1 : population.size();
    }

    /** Whether the best plan has come from the working solution. */
    boolean isOnTheBestPlan() {
        return sharers == 0 && members() == 1 && (number == 0 || !beganAfresh());
    }

    private boolean beganAfresh() {
        return !resumed && number != LAST;
    }

    private void endShaping(double phase, double progress) {
        double left = forecast(progress) * (Cooling.LAST_START - progress);
        double needed = population.size() * (1 - Cooling.SHAPED) * length;
        if (isEarlyPlan(progress)) {
            cooling = coolingFor(needed, phase, progress);
        } else if (population.hasRoom() && left >= needed + length) {
            population.park();
            firstPlans.start(random.coin());
            cooling = coolingFor(length, 0, progress);
        } else if (number == 0 && left < Cooling.MOST_STRETCH * needed) {
            // A lone plan gains more from a slower cooling than from a second one.
            cooling = coolingUntil(population.size() > 1 && left > 0 ? Cooling.LAST_START : 1, phase, progress);
        } else {
            cooling = coolingFor(needed, phase, progress);
        }
    }

    /** Members that cool together are all rough until late, so where that takes long, one plan goes ahead alone. */
    private boolean isEarlyPlan(double progress) {
        return number == 0
                && population.size() == 1
                && length >= Cooling.LONG_COOLING
                && forecast(progress) > Cooling.EARLY_PLAN_COOLINGS * length;
    }

    private void startCycle(double progress) {
        population.returnTo(incumbent);
        number = progress + (progress - cycleBegan) / 2 > Cooling.LAST_START ? LAST : number + 1;
        cycleBegan = progress;
        population.clear();
        cooling = number == LAST ? coolingUntil(1, 0, progress) : coolingFor(length, 0, progress);
        if (beganAfresh()) {
            firstPlans.start(random.coin());
        }
    }

    private Schedule coolingFor(double count, double phase, double progress) {
        return new Schedule(phase, progress, iterations, count, 1);
    }

    private Schedule coolingUntil(double deadline, double phase, double progress) {
        return new Schedule(phase, progress, iterations, Double.POSITIVE_INFINITY, deadline);
    }

    /** Leads from a phase to 1 in so many iterations, or by a share of the budget if that comes first. */
    private record Schedule(
            double firstPhase, double firstProgress, long firstIteration, double length, double deadline) {
        double phase(double progress, long iterations) {
            double byCount = (iterations - firstIteration) / length;
            double byBudget = (progress - firstProgress) / (deadline - firstProgress);
            return firstPhase + (1 - firstPhase) * Math.max(byCount, byBudget);
        }
    }
}
