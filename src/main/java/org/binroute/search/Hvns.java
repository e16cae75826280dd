package org.binroute.search;

import org.jspecify.annotations.Nullable;

/** One island's search. The presets differ only in the parts that this loop is given. */
public final class Hvns {
    private static final double NOISE = 1e-9;

    /** The most iterations between two salvages, for each point. */
    private static final long SALVAGE_PERIOD = 40;

    /** The fewest, for each shake of the last one: salvages must stay a small part of the work. */
    private static final long SALVAGE_RESPITE = 25;

    private final Workbench bench;
    private final Solution solution;
    private final Improver improver;
    private final Construction construction;
    private final Strategy strategy;
    private final Recombination recombination;
    private final @Nullable PriceControl priceControl;
    private final @Nullable Salvage salvage;
    private int stage;
    private long sinceSalvage;
    private int salvageShakes;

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
        if (settings.isPaper()) {
            salvage = null;
            strategy = new Rounds(bench, descent.moves(), new Restart(bench, improver, construction));
        } else {
            TripShake trips = new TripShake(bench, refills);
            salvage = priceControl == null ? null : new Salvage(bench, trips, improver, construction);
            Cycles cycles = new Cycles(bench, recombination, construction);
            strategy = new Annealing(bench, new Lottery(bench, refills, trips), cycles);
        }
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

        sinceSalvage++;
        shake.earnings.calls++;
        if (solution.totals.cost < cost - NOISE) {
            shake.earnings.improved(cost - solution.totals.cost);
        }
        strategy.record(Math.abs(solution.value() - value) > NOISE * value, newBest);
        if (priceControl != null) {
            priceControl.observe();
        }
    }

    /** Tells the search what share of its budget is spent. Returns the shakes that a salvage then took. */
    public long advance(double progress) {
        double strictness = strategy.advance(progress);
        if (priceControl != null) {
            priceControl.advance(strictness);
        }
        int reached = Math.min(Tally.STAGES - 1, (int) (progress * Tally.STAGES));
        boolean due = reached > stage || sinceSalvage > SALVAGE_PERIOD * solution.instance.points;
        stage = reached;
        if (due && (sinceSalvage >= SALVAGE_RESPITE * salvageShakes || stage == Tally.STAGES - 1)) {
            salvage();
            return salvageShakes;
        }
        return 0;
    }

    /** Makes the best plan as recent as it can be. */
    public void salvage() {
        sinceSalvage = 0;
        if (salvage != null) {
            salvageShakes = salvage.run();
        }
    }

    /** The solution to send to another island. */
    public Elite elite() {
        return new Elite(Snapshot.of(solution), strategy.cycle());
    }

    /** Recombines with another island's elite, and returns whether that lowered the value. */
    public boolean receive(Elite migrant) {
        return migrant.cycle() == strategy.cycle()
                && strategy.admitsMigrant()
                && recombination.absorb(migrant.solution());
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
}
