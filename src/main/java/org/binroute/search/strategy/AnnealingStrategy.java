package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Cooling;
import org.binroute.search.StrategyParameters.Crossover;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.StrategyParameters.Shares;
import org.binroute.search.accept.Annealing;
import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Snapshot;
import org.jspecify.annotations.Nullable;

/** The default strategy: shakes drawn by lot, under a temperature that falls in each cycle. */
public final class AnnealingStrategy implements Strategy {
    private final Annealing annealing;
    private final Cycles cycles;
    private final ShakeRoulette shakes;

    private final Trial trial;
    private final Recombination recombination;
    private final FirstPlans firstPlans;
    private final Feasibility feasibility;
    private final int visits;

    /** A smaller budget is spent in haste: it could not cool down from the usual heat, crossings and broken rules. */
    private final double ample;

    /** Of the first plan. */
    private double stiffness = 1;

    private long migrants;
    private long nextFit;
    private boolean isStrict = true;

    public AnnealingStrategy(
            Annealing annealing,
            Cycles cycles,
            ShakeRoulette shakes,
            Trial trial,
            Recombination recombination,
            FirstPlans firstPlans,
            Feasibility feasibility,
            int visits) {
        this.annealing = annealing;
        this.cycles = cycles;
        this.shakes = shakes;
        this.trial = trial;

        this.recombination = recombination;
        this.firstPlans = firstPlans;
        this.feasibility = feasibility;
        this.visits = visits;
        ample = Cooling.AMPLE_ITERATIONS_A_POINT * visits;
    }

    @Override
    public void construct(@Nullable Snapshot start) {
        cycles.resumed = start != null;
        if (start == null) {
            firstPlans.start(true);
        } else {
            firstPlans.resume(start);
        }
    }

    @Override
    public void begin() {
        feasibility.begin();
        stiffness = shakes.fit(true).stiffness();
        nextFit = Math.min(visits, Shares.LONGEST_FIRST);
    }

    @Override
    public long advance(double progress) {

        double phase = cycles.advance(progress);

        // Both as multiples of ample: the whole budget, and the part of it that one cooling can expect.
        double forecast = progress > 0 ? cycles.expected(progress) / ample : 1;
        double room = progress > 0 ? Math.max(Cooling.LEAST_LEISURE, cycles.expectedInCooling(progress) / ample) : 1;
        double leisure = Math.min(1, room);
        annealing.advance(phase, heat(room, leisure));
        // In haste an epoch is cheap, and a crossing must stay a small part of it.
        recombination.effort = leisure * leisure;
        // A smaller difference is mostly heat. In haste, the cheaper of two solutions wins all the same.
        double margin = Crossover.ADOPTION_MARGIN * annealing.temperature() * Math.sqrt(visits);
        recombination.adoptionMargin = forecast > 1 ? margin : 0;
        if (cycles.iterations >= nextFit) {
            nextFit = cycles.iterations + visits;
            shakes.fit(false);
            if (phase > Cooling.FALLBACK_FROM && cycles.isOnTheBestPlan()) {
                recombination.fallBack(margin);
            }
        }
        double strictness = Math.max(phase, Math.max(1 - leisure, cycles.resumed ? Cooling.RESUMED_STRICTNESS : 0));
        double left = progress > 0 ? (1 - phase) * cycles.expectedInCooling(progress) : 0;
        isStrict = strictness >= Parts.STRICT_FROM || left < Parts.MENDING_ITERATIONS_A_VISIT * visits;
        return feasibility.advance(progress, phase, strictness, progress > 0 ? forecast : 0)
                + trial.advance(cycles.iterations, annealing.temperature());
    }

    @Override
    public int shakesAnIteration() {
        return Shares.SHAKES_AN_ITERATION;
    }

    @Override
    public Shake nextShake() {

        return shakes.draw();
    }

    @Override
    public double tolerance() {
        return annealing.tolerance();
    }

    @Override
    public double hope() {
        return annealing.hope();
    }

    @Override
    public void record(boolean moved, boolean newBest) {

        cycles.iterations++;
        feasibility.observe();
    }

    /** A larger population takes fewer migrants, or crossing would soon make all its members alike. */
    @Override
    public boolean receive(Elite migrant) {
        return migrant.cycle() == cycles.number
                && ++migrants % cycles.members() == 0
                && recombination.absorb(migrant.solution());
    }

    @Override
    public void share(int islands) {
        cycles.share(islands);
        feasibility.enterPart();
    }

    @Override
    public boolean isStrict() {
        return isStrict;
    }

    @Override
    public Elite elite(Snapshot solution) {
        return new Elite(solution, cycles.number);
    }

    @Override
    public boolean hasConverged() {
        return false;
    }

    @Override
    public void finish() {
        feasibility.restore();
    }

    /** As a multiple of the usual. Stiff trips and a long cooling each call for more, but not for more together. */
    private double heat(double room, double leisure) {
        double heat = cycles.resumed ? Cooling.RESUMED_HEAT : stiffness;
        if (cycles.number == Cycles.LAST) {
            return Cooling.LAST_HEAT * leisure * heat;
        }
        return room < 1 || cycles.resumed
                ? leisure * heat
                : Math.max(heat, Math.min(Cooling.MOST_HEAT_FACTOR, Math.sqrt(room)));
    }
}
