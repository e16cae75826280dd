package org.binroute.search;

/**
 * What every move comes down to: one {@link Splice} that reorders a trip, or two that trade points between trips.
 *
 * <p>Distance, load, water and duration are priced in constant time. Only an edit that shows a gain that way has its
 * compactions and time windows followed point by point.
 */
final class Edit {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    final Splice one;
    final Splice two;

    private final TripIndex index;
    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final Prices prices;
    private final Loads loads;
    private final Filling filling;
    private final double[] extra;
    private final IntList arrivals;
    private boolean trades;

    /** By column of the index: what the first splice's trip gains in a trade, and the second's loses. */
    private final double[] gains;

    /** What each splice adds. */
    private double distance;

    private double otherDistance;

    /** The results of {@link #priceLoad}. */
    private int addedCompactions;

    private boolean compacts;

    Edit(Solution solution) {
        this.solution = solution;
        instance = solution.instance;
        nodes = solution.nodes;
        prices = solution.prices;
        index = new TripIndex(solution);
        one = new Splice(solution, index);
        two = new Splice(solution, index);
        loads = new Loads(instance, nodes);
        filling = new Filling(instance);
        gains = new double[index.columns];
        extra = new double[instance.compartments];
        arrivals = new IntList(instance.points);
    }

    /** Starts an edit that reorders the points between two nodes of a trip. */
    Splice reorder(int before, int after) {
        trades = false;
        return one.between(before, after);
    }

    /** Trades the points between two nodes of a trip for those between two nodes of another. */
    void trade(int before, int after, int otherBefore, int otherAfter, boolean reversed) {
        trades = true;
        one.between(before, after).take(otherBefore, otherAfter, reversed);
        two.between(otherBefore, otherAfter).take(before, after, reversed);
    }

    /** Starts a trade whose splices the caller fills in. */
    void beginTrade() {
        trades = true;
    }

    boolean trades() {
        return trades;
    }

    /** The change in value if it is below {@code budget}; otherwise anything that is not. */
    double price(double budget) {
        if (one.passesStation() || (trades && two.passesStation())) {
            return REFUSED;
        }
        index.ensure(one.trip());
        if (trades) {
            index.ensure(two.trip());
            one.countGains(gains);
            otherDistance = two.distanceChange();
        }
        distance = one.distanceChange();
        compacts = false;
        double bound = price(false);
        boolean boundIsExact = !instance.rules.inspected && !instance.rules.timed && !compacts;
        return bound >= budget || boundIsExact ? bound : price(true);
    }

    void apply() {
        arrivals.clear();
        one.listMovers(arrivals);
        int firstCount = arrivals.size();
        if (trades) {
            two.listMovers(arrivals);
        }
        for (int i = 0; i < arrivals.size(); i++) {
            solution.remove(arrivals.get(i));
        }
        for (int i = 0; i < arrivals.size(); i++) {
            solution.insert(arrivals.get(i), i < firstCount ? one.seat() : two.seat());
        }
        solution.settle();
    }

    private double price(boolean exact) {
        Route route = one.trip().route;
        double price = route.truck.perDistance * distance + priceLoad(one, exact);
        double time = timeChange(one, distance);
        if (!trades) {
            return price + priceTime(one, time, exact);
        }
        Route other = two.trip().route;
        price += other.truck.perDistance * otherDistance + priceLoad(two, exact) + priceWater();
        double otherTime = timeChange(two, otherDistance);
        if (route == other) {
            // The stretch between two splices of one route has no summary.
            return instance.rules.timed ? REFUSED : price + priceTime(one, time + otherTime, exact);
        }
        double work = gains[TripIndex.WORK];
        return price
                + priceTime(one, time + work, exact)
                + priceTime(two, otherTime - work, exact)
                + priceDailyLimits(route, 1)
                + priceDailyLimits(other, -1);
    }

    private double timeChange(Splice splice, double added) {
        double driving = instance.network.hasOnePace() ? added * instance.network.pace() : splice.drivingChange();
        return driving + splice.trip().route.truck.compactionTime * addedCompactions;
    }

    private double priceLoad(Splice splice, boolean exact) {
        Trip trip = splice.trip();
        if (loads.isHomeward(trip)) {
            return REFUSED;
        }
        double overload;
        if (exact) {
            if (!fill(splice)) {
                return REFUSED;
            }
            addedCompactions = filling.compactions - trip.compactions;
            overload = filling.overload;
        } else {
            int sign = !trades ? 0 : splice == one ? 1 : -1;
            for (int k = 0; k < extra.length; k++) {
                extra[k] = sign * gains[TripIndex.LOAD + k];
            }
            loads.bound(trip, extra, 0);
            compacts |= loads.compactions > 0;
            addedCompactions = loads.compactions - trip.compactions;
            overload = loads.overload;
        }
        return prices.load * (overload - trip.overload) + trip.route.truck.compactionCost * addedCompactions;
    }

    /** Loads the spliced trip point by point, and returns whether its truck may serve them all. */
    private boolean fill(Splice splice) {
        Trip trip = splice.trip();
        arrivals.clear();
        listPoints(trip.opener, nodes.next[splice.before]);
        splice.listArrivals(arrivals);
        listPoints(splice.after, trip.closer);
        filling.empty();
        for (int i = 0; i < arrivals.size(); i++) {
            if (!instance.permits(trip.route.truck, arrivals.get(i))) {
                return false;
            }
            filling.add(arrivals.get(i));
        }
        filling.weigh(trip.route.truck);
        return true;
    }

    private void listPoints(int first, int end) {
        for (int node = first; node != end; node = nodes.next[node]) {
            if (solution.isPoint(node)) {
                arrivals.add(node);
            }
        }
    }

    private double priceTime(Splice splice, double added, boolean exact) {
        Route route = splice.trip().route;
        double now = prices.ofTime(route.truck, route.duration, route.warp);
        if (!instance.rules.timed) {
            return prices.ofTime(route.truck, route.duration + added, 0) - now;
        }
        if (!exact) {
            return -now;
        }
        Timeline timeline = solution.timeline;
        timeline.begin(route, splice.before);
        arrivals.clear();
        splice.listArrivals(arrivals);
        // A pause stays with the route, at the node before the points that leave.
        double pause = 0;
        for (int node = nodes.next[splice.before]; node != splice.after; node = nodes.next[node]) {
            pause += nodes.pause[node];
        }
        timeline.span.duration += pause;
        for (int i = 0; i < arrivals.size(); i++) {
            timeline.pass(arrivals.get(i), timeline.work(arrivals.get(i)));
        }
        timeline.finish(route, splice.after);
        return prices.ofTime(route.truck, timeline.span.duration, timeline.span.warp) - now;
    }

    private double priceWater() {
        if (!instance.rules.rationsWater || nodes.tank[one.before] == nodes.tank[two.before]) {
            return 0;
        }
        int washes = (int) gains[TripIndex.WASHES];
        int mandatory = (int) gains[TripIndex.MANDATORY];
        int dry = solution.totals.dry;
        int skips = solution.totals.skips;
        for (int sign = 1; sign >= -1; sign -= 2) {
            Splice splice = sign == 1 ? one : two;
            Tank tank = solution.tank(splice.before);
            int size = splice.trip().route.truck.washes;
            dry += Tank.dry(tank.mandatory + sign * mandatory, size) - Tank.dry(tank.mandatory, size);
            skips += Tank.skips(tank.washes + sign * washes, tank.mandatory + sign * mandatory, size)
                    - Tank.skips(tank.washes, tank.mandatory, size);
        }
        return prices.water * (dry + Math.max(0, skips - instance.maxSkips) - solution.thirst());
    }

    private double priceDailyLimits(Route route, int sign) {
        if (!route.truck.hasDailyLimits) {
            return 0;
        }
        int points = route.points + sign * (int) gains[TripIndex.POINTS];
        double with = instance.dailyOverload(route.truck, points, route.waste + sign * gains[TripIndex.WASTE]);
        return prices.load * (with - instance.dailyOverload(route.truck, route.points, route.waste));
    }
}
