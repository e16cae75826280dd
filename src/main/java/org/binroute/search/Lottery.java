package org.binroute.search;

/** Draws the default search's shakes. Strings get the lots that the others leave. */
final class Lottery {
    private static final double TRIP_SHARE = 0.015;
    private static final double RELINK_SHARE = 0.18;

    /** Divided by the points: relinking's share beside trip shakes, where it pays on small problems only. */
    private static final double RELINK_POINTS = 3;

    private static final double SERVICE_SHARE = 0.02;

    /** Divided by the points: what service shakes get on top, since in a small problem one visit decides much. */
    private static final double SERVICE_POINTS = 2;

    private static final double MOST_SERVICE_SHARE = 0.25;

    private final Rng random;
    private final Shake[] shakes;

    /** The upper end of each shake's lots, in [0, 1]. */
    private final double[] lots;

    Lottery(Workbench bench, Refills refills, TripShake tripShake) {
        random = bench.random;
        Instance instance = bench.instance;
        Settings settings = bench.settings;
        double trips = tripShake.isUsed() ? TRIP_SHARE : 0;
        double relinking = settings.isOn(Setting.RELINKING) ? relinkShare(instance, tripShake.isUsed()) : 0;
        double services = settings.isOn(Setting.SERVICE_SHAKES) ? serviceShare(instance) : 0;
        Shake relinkShake = new RelinkShake(bench, refills);
        shakes = new Shake[] {tripShake, relinkShake, new ServiceShake(bench), new StringShake(bench)};
        lots = new double[] {trips, trips + relinking, trips + relinking + services, 1};
    }

    Shake draw() {
        double lot = random.unit();
        int index = 0;
        while (lot >= lots[index]) {
            index++;
        }
        return shakes[index];
    }

    private static double relinkShare(Instance instance, boolean dealsTrips) {
        if (instance.trucks.length > 1) {
            return RELINK_SHARE;
        }
        if (dealsTrips) {
            return Math.min(RELINK_SHARE, RELINK_POINTS / instance.points);
        }
        // Where a route is one trip of one kind of truck, 2-opt* already does all that relinking could.
        return hasServices(instance) ? RELINK_SHARE : 0;
    }

    private static double serviceShare(Instance instance) {
        return hasServices(instance)
                ? Math.min(MOST_SERVICE_SHARE, SERVICE_SHARE + SERVICE_POINTS / instance.points)
                : 0;
    }

    private static boolean hasServices(Instance instance) {
        return instance.rules.washes || Links.mostVisits(instance) > 0;
    }
}
