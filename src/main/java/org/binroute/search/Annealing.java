package org.binroute.search;

/**
 * The default strategy: shakes drawn by lot, under a temperature that falls over the budget.
 *
 * <p>A small problem freezes long before its budget is spent. It is then heated again, in as many cycles as fit, and
 * each cycle's result is crossed with the best so far.
 */
final class Annealing implements Strategy {
    private static final double RELINK_SHARE = 0.25;

    /** Service shakes get this share of the lots, and more on tiny problems, where one visit decides much. */
    private static final double SERVICE_SHARE = 0.02;

    private static final double MOST_SERVICE_SHARE = 0.25;

    /** A cycle's iterations, for each pair of points. */
    private static final double CYCLE_LENGTH = 5;

    private static final double USUAL_POINTS = 500;

    /** A plan to resume is heated only this much, so that it keeps its shape. */
    private static final double RESUMED_HEAT = 0.2;

    private final Workbench bench;
    private final Recombination recombination;
    private final Shake[] shakes;

    /** The upper end of each shake's lots, in [0, 1]. */
    private final double[] lots;

    private final double cycleLength;
    private final double endHeat;
    private double startHeat;
    private double temperature;
    private double cycleBegan;
    private long iterationsInCycle;

    Annealing(Workbench bench, Refills refills, Recombination recombination) {
        this.bench = bench;
        this.recombination = recombination;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        boolean serviced = instance.rules.washes || Links.mostVisits(instance) > 0;
        // Where a route is one trip of one kind of truck, 2-opt* already does all that relinking could.
        boolean relinks = settings.isOn(Setting.RELINKING) && (serviced || instance.trucks.length > 1);
        double relink = relinks ? RELINK_SHARE : 0;
        double services = relink + (serviced ? Math.min(MOST_SERVICE_SHARE, SERVICE_SHARE + 2.0 / instance.points) : 0);
        double deep = services + (1 - services) * settings.number(Setting.DEEP_SHARE);
        lots = new double[] {relink, services, deep, 1};
        shakes = new Shake[] {
            new RelinkShake(bench, refills), new ServiceShake(bench), StringShake.deep(bench), StringShake.quick(bench)
        };
        cycleLength = CYCLE_LENGTH * Math.max(100.0, (double) instance.points * instance.points);
        startHeat = settings.isOn(Setting.COOLING) ? settings.number(Setting.START_TEMPERATURE) : 0;
        // The more points, the colder all of them must be to be at their best at the same moment.
        endHeat = settings.number(Setting.END_TEMPERATURE) * Math.sqrt(USUAL_POINTS / instance.points);
    }

    @Override
    public void begin(boolean resumed) {
        startHeat *= resumed ? RESUMED_HEAT : 1;
    }

    @Override
    public double advance(double progress) {
        if (iterationsInCycle >= cycleLength && progress < 1) {
            recombination.absorb(bench.incumbent.snapshot());
            cycleBegan = progress;
            iterationsInCycle = 0;
        }
        double phase =
                Math.min(1, Math.max(iterationsInCycle / cycleLength, (progress - cycleBegan) / (1 - cycleBegan)));
        double heat = startHeat <= endHeat ? startHeat : startHeat * StrictMath.pow(endHeat / startHeat, phase);
        temperature = heat * bench.prices.leg;
        return phase;
    }

    @Override
    public Shake nextShake() {
        double draw = bench.random.unit();
        int index = 0;
        while (draw >= lots[index]) {
            index++;
        }
        return shakes[index];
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
