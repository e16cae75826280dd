package org.binroute.search;

/**
 * Gets a valid plan out of a solution that breaks a few rules, and then lets the search go on from where it was.
 *
 * <p>A large solution is rarely valid everywhere at once, so without this a run that is cut short would return a plan
 * from long before.
 */
final class Salvage {
    private static final double PRICE_FACTOR = 20;
    private static final int SHAKES_A_FAULT = 12;

    /** While time or water is short, one shake in this many deals the trips anew. */
    private static final int TRIP_SHAKE_PERIOD = 6;

    /** It is not worth the time for less than this share of the cost. */
    private static final double LEAST_GAIN = 0.001;

    private final Workbench bench;
    private final Solution solution;
    private final Improver improver;
    private final Construction construction;
    private final StringShake strings;
    private final TripShake trips;
    private final IntList suspects;

    Salvage(Workbench bench, TripShake trips, Improver improver, Construction construction) {
        this.bench = bench;
        this.improver = improver;
        this.construction = construction;
        solution = bench.solution;
        this.trips = trips;
        strings = new StringShake(bench);
        suspects = new IntList(bench.instance.points);
    }

    /** Returns how many shakes it took. */
    int run() {
        boolean promising = servesMore() || solution.value() < (1 - LEAST_GAIN) * bench.incumbent.cost();
        if (solution.isFeasible() || !promising) {
            return 0;
        }
        Snapshot current = Snapshot.of(solution);
        Prices.Level level = bench.prices.level();
        bench.prices.multiply(PRICE_FACTOR);
        Totals totals = solution.totals;
        int faults =
                1 + Math.max(totals.overloadedTrips, totals.overloadedRoutes) + totals.lateRoutes + solution.thirst();
        int shakes = 0;
        for (; shakes < SHAKES_A_FAULT * faults && listSuspects() && !bench.stop.isRequested(); shakes++) {
            double limit = solution.value();
            boolean deals = shakes % TRIP_SHAKE_PERIOD == 0 && totals.lateRoutes + solution.thirst() > 0;
            boolean made = true;
            if (deals && trips.isUsed()) {
                made = trips.apply(limit);
            } else {
                strings.applyAt(suspects.get(bench.random.below(suspects.size())));
            }
            improver.conclude(made && improver.improve(limit, true));
        }
        if (servesMore()) {
            construction.complete(false);
            bench.incumbent.update();
        }
        bench.prices.restore(level);
        bench.adopt(current);
        return shakes;
    }

    private boolean servesMore() {
        return bench.instance.points - solution.totals.served < bench.incumbent.unserved();
    }

    /** Lists the points of one route at fault, or only those of its overloaded trips. */
    private boolean listSuspects() {
        suspects.clear();
        Route[] routes = solution.journal.routes;
        int first = bench.random.below(routes.length);
        for (int i = 0; i < routes.length && suspects.isEmpty(); i++) {
            Route route = routes[(first + i) % routes.length];
            if (route != null && route.open && solution.isAtFault(route)) {
                for (int node = route.start; node != route.end; node = bench.nodes.next[node]) {
                    suspects.addIf(
                            node,
                            solution.isPoint(node) && (route.overloadedTrips == 0 || solution.trip(node).overload > 0));
                }
            }
        }
        return !suspects.isEmpty();
    }
}
