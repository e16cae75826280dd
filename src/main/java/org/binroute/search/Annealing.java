package org.binroute.search;

import org.jspecify.annotations.Nullable;

/** The default strategy: shakes drawn by lot, and now and then a gambit, under a temperature that falls in each cycle. */
final class Annealing implements Strategy {
    private static final double TRIP_SHARE = 0.015;

    /** Relinking gets less where trip shakes can move any trip to any truck. */
    private static final double RELINK_SHARE = 0.18;

    private static final double LESSER_RELINK_SHARE = 0.05;

    /** Service shakes get this share of the lots, and more on tiny problems, where one visit decides much. */
    private static final double SERVICE_SHARE = 0.02;

    private static final double MOST_SERVICE_SHARE = 0.25;
    private static final double USUAL_POINTS = 500;

    /** A plan to resume is heated only this much, so that it keeps its shape. */
    private static final double RESUMED_HEAT = 0.2;

    /** The last cycle, which refines the best plan, is heated this much. */
    private static final double LAST_HEAT = 0.4;

    /**
     * A budget with fewer iterations than this for each point is spent in haste: with less heat, fewer deep
     * shakes, crossings and broken rules, and no gambits. It could not cool down from them.
     */
    private static final double AMPLE_ITERATIONS = 40;

    private static final double LEAST_LEISURE = 0.25;

    /** A longer cooling starts hotter, by the root of its length, up to this factor. */
    private static final double MOST_HEAT_FACTOR = 2.5;

    /**
     * With time to spare, a solution gives way only to one that is cheaper by this many temperatures, times the root of
     * the points. Less is mostly heat, and adopting for it would leave no different shapes to cross.
     */
    private static final double ADOPTION_MARGIN = 1.5;

    /** Gambits are played between these phases. Earlier the solution is too rough to judge one, later too set. */
    private static final double FIRST_GAMBIT = 0.05;

    private static final double LAST_GAMBIT = 0.7;

    /** The iterations that follow each shake of a gambit, and how many more after each gambit in a row that fails. */
    private static final double GAMBIT_RESPITE = 7;

    private static final double RESPITE_GROWTH = 2;

    /** A gambit that gains less than this many times the temperature counts as failed. */
    private static final double LEAST_GAMBIT_GAIN = 3;

    /** The deep strings' place among the shakes. */
    private static final int DEEP = 3;

    private final Workbench bench;
    private final Cycles cycles;
    private final Shake[] shakes;
    private final @Nullable Gambit gambit;

    /** The upper end of each shake's lots, in [0, 1]. */
    private final double[] lots;

    private final double ample;
    private final double deepShare;
    private final double endHeat;
    private double startHeat;
    private double temperature;
    private double nextGambit;
    private int failedGambits;
    private boolean apart;
    private long migrants;

    Annealing(Workbench bench, Refills refills, TripShake tripShake, Improver improver, Cycles cycles) {
        this.bench = bench;
        this.cycles = cycles;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        ample = AMPLE_ITERATIONS * instance.points;
        boolean serviced = instance.rules.washes || Links.mostVisits(instance) > 0;
        // Where a route is one trip of one kind of truck, 2-opt* already does all that relinking could.
        boolean relinks = settings.isOn(Setting.RELINKING) && (serviced || instance.trucks.length > 1);
        double trips = tripShake.isUsed() ? TRIP_SHARE : 0;
        double relinkShare = tripShake.isUsed() && instance.trucks.length == 1 ? LESSER_RELINK_SHARE : RELINK_SHARE;
        double relink = trips + (relinks ? relinkShare : 0);
        double services = relink + (serviced ? Math.min(MOST_SERVICE_SHARE, SERVICE_SHARE + 2.0 / instance.points) : 0);
        deepShare = (1 - services) * settings.number(Setting.DEEP_SHARE);
        lots = new double[] {trips, relink, services, services + deepShare, 1};
        StringShake deepStrings = StringShake.deep(bench);
        shakes = new Shake[] {
            tripShake, new RelinkShake(bench, refills), new ServiceShake(bench), deepStrings, StringShake.quick(bench)
        };
        gambit = settings.isOn(Setting.GAMBITS) ? new Gambit(bench, improver, deepStrings) : null;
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
        int heatings = cycles.heatings;
        double phase = cycles.advance(progress);
        failedGambits = heatings == cycles.heatings ? failedGambits : 0;
        double forecast = forecast(progress);
        double room = room(forecast);
        double leisure = Math.min(1, room);
        bench.leisure = leisure;
        apart = forecast > 1 && cycles.isShaping();
        lots[DEEP] = lots[DEEP - 1] + leisure * deepShare;
        double first = startHeat * (cycles.number == Cycles.LAST ? LAST_HEAT * leisure : heatFactor(room));
        double heat = first <= endHeat ? first : first * StrictMath.pow(endHeat / first, phase);
        temperature = heat * bench.prices.leg;
        bench.adoptionMargin = forecast > 1 ? ADOPTION_MARGIN * temperature * Math.sqrt(bench.instance.points) : 0;
        boolean gambitIsDue = cycles.iterations >= nextGambit && phase > FIRST_GAMBIT && phase < LAST_GAMBIT;
        if (gambit != null && gambitIsDue && leisure == 1) {
            play(gambit);
        }
        return Math.max(phase, 1 - leisure);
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
        return progress > 0 ? cycles.iterations / progress / ample : 1;
    }

    /** The part of the forecast that one cooling can expect. */
    private double room(double forecast) {
        return Math.max(LEAST_LEISURE, Math.min(forecast, Math.max(1, cycles.length / ample)));
    }

    private double heatFactor(double room) {
        return room < 1 ? room : cycles.resumed ? 1 : Math.min(MOST_HEAT_FACTOR, Math.sqrt(room));
    }

    private void play(Gambit played) {
        double value = bench.solution.value();
        int shakesTaken = played.play(temperature);
        bench.sideShakes += shakesTaken;
        nextGambit =
                cycles.iterations + shakesTaken * (GAMBIT_RESPITE + RESPITE_GROWTH * failedGambits / cycles.members());
        failedGambits = bench.solution.value() < value - LEAST_GAMBIT_GAIN * temperature ? 0 : failedGambits + 1;
    }
}
