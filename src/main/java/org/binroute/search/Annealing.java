package org.binroute.search;

/** The default strategy: shakes drawn by lot under a temperature that falls in each cycle. */
final class Annealing implements Strategy {
    private static final double USUAL_POINTS = 500;

    /** A plan to resume is heated only this much, so that it keeps its shape. */
    private static final double RESUMED_HEAT = 0.2;

    /** The last cycle, which refines the best plan, is heated this much. */
    private static final double LAST_HEAT = 0.4;

    private static final double LEAST_LEISURE = 0.25;

    /** A longer cooling starts hotter, by the root of its length, up to this factor. */
    private static final double MOST_HEAT_FACTOR = 2.5;

    /**
     * With time to spare, a solution gives way only to one that is cheaper by this many temperatures, times the root of
     * the points. Less is mostly heat, and adopting for it would leave no different shapes to cross.
     */
    private static final double ADOPTION_MARGIN = 1.5;

    private final Workbench bench;
    private final Cycles cycles;
    private final Lottery shakes;

    /** A smaller budget is spent in haste: it could not cool down from the usual heat, crossings and broken rules. */
    private final double ample;

    private final double endHeat;
    private double startHeat;
    private double temperature;
    private boolean apart;
    private long migrants;

    Annealing(Workbench bench, Lottery shakes, Cycles cycles) {
        this.bench = bench;
        this.shakes = shakes;
        this.cycles = cycles;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        ample = Cycles.LEAST_ITERATIONS_A_POINT * instance.points;
        startHeat = settings.isOn(Setting.COOLING) ? settings.number(Setting.START_TEMPERATURE) : 0;
        // The more points, the colder all of them must be to be at their best at the same moment.
        endHeat = settings.number(Setting.END_TEMPERATURE) * Math.sqrt(USUAL_POINTS / instance.points);
    }

    @Override
    public void begin(boolean resumed) {
        cycles.resumed = resumed;
        startHeat *= resumed ? RESUMED_HEAT : 1;
    }

    @Override
    public double advance(double progress) {
        double phase = cycles.advance(progress);
        double forecast = forecast(progress);
        double room = room(forecast);
        double leisure = Math.min(1, room);
        bench.leisure = leisure;
        apart = forecast > 1 && cycles.isShaping();
        double first = startHeat * (cycles.number == Cycles.LAST ? LAST_HEAT * leisure : heatFactor(room));
        double heat = first <= endHeat ? first : first * StrictMath.pow(endHeat / first, phase);
        temperature = heat * bench.prices.leg;
        bench.adoptionMargin = forecast > 1 ? ADOPTION_MARGIN * temperature * Math.sqrt(bench.instance.points) : 0;
        return Math.max(phase, 1 - leisure);
    }

    @Override
    public Shake nextShake() {
        return shakes.draw();
    }

    @Override
    public double tolerance() {
        return temperature * bench.random.exponential();
    }

    @Override
    public void record(boolean moved, boolean newBest) {
        cycles.iterations++;
    }

    @Override
    public boolean hasConverged() {
        return false;
    }

    /** A larger population takes fewer, or crossing would soon make all its members alike. */
    @Override
    public boolean admitsMigrant() {
        return !apart && ++migrants % cycles.members() == 0;
    }

    @Override
    public int cycle() {
        return cycles.number;
    }

    /** The iterations of the whole budget, as a multiple of ample. */
    private double forecast(double progress) {
        return progress > 0 ? cycles.forecast(progress) / ample : 1;
    }

    /** The part of the forecast that one cooling can expect. */
    private double room(double forecast) {
        return Math.max(LEAST_LEISURE, Math.min(forecast, cycles.length / ample));
    }

    private double heatFactor(double room) {
        return room < 1 ? room : cycles.resumed ? 1 : Math.min(MOST_HEAT_FACTOR, Math.sqrt(room));
    }
}
