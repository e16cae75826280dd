package org.binroute.search;

import org.jspecify.annotations.Nullable;

/** One island's search. The presets differ only in the parts that this loop is given. */
public final class Hvns {
    private static final double NOISE = 1e-9;

    private final Workbench bench;
    private final Solution solution;
    private final Improver improver;
    private final Construction construction;
    private final Strategy strategy;
    private final Recombination recombination;
    private final @Nullable PriceControl priceControl;
    private int stage;

    public Hvns(Instance instance, Settings settings, long seed, Stop stop) {
        bench = new Workbench(instance, settings, seed, stop);
        solution = bench.solution;
        Refills refills = new Refills(bench);
        Descent descent = new Descent(bench);
        Repair repair = settings.isPaper() ? new GreedyRepair(bench) : new OptimalRepair(bench, refills);
        improver = new Improver(bench, descent, repair);
        construction = new Construction(bench, repair);
        recombination = new Recombination(bench, improver);
        priceControl = settings.isOn(Setting.PENALTIES) ? new PriceControl(solution) : null;
        strategy = settings.isPaper()
                ? new Rounds(bench, descent.moves(), new Restart(bench, improver, construction))
                : new Annealing(bench, refills, recombination);
    }

    /** Builds the first solution, from a plan to resume if there is one. */
    public void construct(@Nullable Snapshot start) {
        if (start != null) {
            start.restore(solution);
        } else if (!bench.settings.isPaper()) {
            FirstRoutes.build(bench);
        }
        construction.complete(bench.settings.isPaper());
        bench.incumbent.update();
    }

    /** Readies the loop; call once, after {@link #construct}. */
    public void begin(boolean resumed) {
        strategy.begin(resumed);
    }

    /** Shakes, descends, repairs, and accepts or undoes. */
    public void iterate() {
        double value = solution.value();
        double cost = solution.totals.cost;
        double limit = value + strategy.tolerance() + NOISE;
        Shake shake = strategy.nextShake();
        boolean made = shake.apply(limit);
        boolean accepted = made && improver.improve(limit, shake.reliesOnDescent());
        bench.tally.countIteration(stage, made && !solution.isFeasible());
        boolean newBest = improver.conclude(accepted);

        shake.earnings.calls++;
        if (solution.totals.cost < cost - NOISE) {
            shake.earnings.improved(cost - solution.totals.cost);
        }
        strategy.record(Math.abs(solution.value() - value) > NOISE * value, newBest);
        if (priceControl != null) {
            priceControl.observe();
        }
    }

    /** Tells the search what share of its budget is spent. */
    public void advance(double progress) {
        double cooled = strategy.advance(progress);
        recombination.progress = cooled;
        if (priceControl != null) {
            priceControl.advance(cooled);
        }
        int reached = Math.min(Tally.STAGES - 1, (int) (progress * Tally.STAGES));
        if (reached > stage) {
            stage = reached;
            salvage();
        }
    }

    /** The solution to send to another island. */
    public Snapshot elite() {
        return Snapshot.of(solution);
    }

    /** Recombines with another island's elite, and returns whether that lowered the value. */
    public boolean receive(Snapshot migrant) {
        return recombination.absorb(migrant);
    }

    public boolean hasConverged() {
        return strategy.hasConverged();
    }

    public double bestCost() {
        return bench.incumbent.cost();
    }

    public int bestUnserved() {
        return bench.incumbent.unserved();
    }

    public Snapshot best() {
        return bench.incumbent.snapshot();
    }

    public Tally tally() {
        return bench.tally;
    }

    /** Where the search serves more points than its best plan only by breaking rules, gets a valid plan out of it. */
    private void salvage() {
        if (solution.instance.points - solution.totals.served < bestUnserved()) {
            Snapshot current = Snapshot.of(solution);
            construction.complete(false);
            bench.incumbent.update();
            current.restore(solution);
            bench.auditor.audit();
            solution.commit();
        }
    }

    public String debug() {
        return String.format(
                "v=%.0f c=%.0f load=%.1f time=%.2f water=%.1f leg=%.1f miss=%d routes=%d visits=%d",
                solution.value(),
                solution.totals.cost,
                bench.prices.load,
                bench.prices.time,
                bench.prices.water,
                bench.prices.leg,
                solution.missing(),
                solution.journal.routePool.inUse(),
                solution.journal.visitPool.inUse());
    }
}
