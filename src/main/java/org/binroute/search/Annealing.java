package org.binroute.search;

import org.binroute.network.Detours;

/** The default strategy: shakes drawn by lot, under a temperature that falls over the budget. */
final class Annealing implements Strategy {
    private static final double RELINK = Knob.of("relink", 0.1);
    private static final double SERVICE = Knob.of("service", 0.02);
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

    Annealing(Workbench bench, Refills refills) {
        this.bench = bench;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        strings = new StringShake(bench);
        relink = new RelinkShake(bench, refills);
        services = new ServiceShake(bench);
        boolean serviced = instance.rules.unloads || instance.rules.washes || instance.detours.offers(Detours.REFILL);
        relinkShare = settings.isOn(Setting.RELINKING) ? RELINK : 0;
        serviceShare = serviced ? SERVICE : 0;
        startHeat = settings.isOn(Setting.COOLING) ? settings.number(Setting.START_TEMPERATURE) : 0;
        endHeat = settings.number(Setting.END_TEMPERATURE);
    }

    @Override
    public void begin(boolean resumed) {
        startHeat *= resumed ? RESUMED_HEAT : 1;
    }

    @Override
    public void advance(double progress, double expectedIterations) {
        double heat = startHeat <= endHeat ? startHeat : startHeat * StrictMath.pow(endHeat / startHeat, progress);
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
    public void record(boolean moved, boolean newBest) {}

    @Override
    public boolean hasConverged() {
        return false;
    }
}
