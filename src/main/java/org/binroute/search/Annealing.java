package org.binroute.search;

import org.binroute.network.Detours;

/** The default strategy: shakes drawn by lot, under a temperature that falls over the budget. */
final class Annealing implements Strategy {
    private final double RELINK = Knob.of("relink", 0.1);
    private final double SERVICE = Knob.of("service", 0.02);
    private static final double RESUMED_HEAT = 0.2;

    private final Workbench bench;
    private final Shake strings;
    private final Shake relink;
    private final Shake services;
    private final double relinkShare;
    private final double serviceShare;
    private final double endHeat;
    private double startHeat;
    private double temperature;
    private double cycleBegan, iterationsInCycle, firstHeat;
    private final double cycleLength;
    private final Recombination recombination;
    private final PriceControl prices;

    Annealing(Workbench bench, Refills refills, Recombination recombination, PriceControl prices) {
        this.recombination = recombination;
        this.prices = prices;
        cycleLength = Knob.of("cycle", 20) * Math.max(100.0, (double) bench.instance.points * bench.instance.points);
        this.bench = bench;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        strings = new StringShake(bench);
        relink = new RelinkShake(bench, refills);
        services = new ServiceShake(bench);
        boolean serviced = instance.rules.unloads || instance.rules.washes || instance.detours.offers(Detours.REFILL);
        relinkShare =
                settings.isOn(Setting.RELINKING) && (serviced || instance.rules.timed || instance.trucks.length > 1)
                        ? RELINK
                        : 0;
        serviceShare = serviced ? Math.min(0.25, SERVICE + 2.0 / instance.points) : 0;
        startHeat = settings.isOn(Setting.COOLING) ? Knob.of("t0", settings.number(Setting.START_TEMPERATURE)) : 0;
        endHeat = Knob.of("t1", settings.number(Setting.END_TEMPERATURE));
    }

    @Override
    public void begin(boolean resumed) {
        startHeat *= resumed ? RESUMED_HEAT : 1;
        firstHeat = startHeat;
    }

    @Override
    public void advance(double progress, double expectedIterations) {
        double span = progress - cycleBegan;
        double phase = Math.max(iterationsInCycle / cycleLength, cycleBegan < 1 ? span / (1 - cycleBegan) : 1);
        if (phase >= 1 && progress < 1) {
            cycleBegan = progress;
            iterationsInCycle = 0;
            phase = 0;
            if (Knob.of("xbest", 1) > 0) recombination.absorb(bench.incumbent.snapshot());
            if (Knob.of("reheat", 1) < 1) {
                startHeat = firstHeat * Knob.of("reheat", 1);
            }
        }
        recombination.progress = phase;
        if (prices != null) prices.progress = phase;
        double heat = startHeat <= endHeat ? startHeat : startHeat * StrictMath.pow(endHeat / startHeat, phase);
        temperature = heat * bench.prices.leg;
    }

    @Override
    public Shake nextShake() {
        double draw = bench.random.unit();
        return draw < relinkShare ? relink : draw < relinkShare + serviceShare ? services : strings;
    }

    @Override
    public double tolerance() {
        return temperature * bench.random.exponential();
    }

    @Override
    public void record(boolean moved, boolean newBest) {
        iterationsInCycle++;
    }

    @Override
    public boolean hasConverged() {
        return false;
    }
}
