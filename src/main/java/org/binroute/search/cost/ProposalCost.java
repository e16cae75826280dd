package org.binroute.search.cost;

import org.binroute.network.Network;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Moments;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Proposal;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Splice;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;

/**
 * What a {@link Proposal} would add to the value. A bound comes first, in constant time. Only a proposal that shows a
 * gain that way has its compactions, access and windows followed through the visits that move.
 */
public final class ProposalCost {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    private final Solution solution;
    private final Instance instance;
    private final Nodes nodes;
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final LoadRule load;
    private final WaterRule water;
    private final DurationRule duration;
    private final AccessRule access;
    private final TripSums sums;
    private final LoadSums row;
    private final IntList visits;
    private final Side one;
    private final Side two;

    /** By column of the sums: what the first splice's trip gains in a trade, and the second's loses. */
    private final double[] gains;

    private final double[] extra;
    private final Moments areaGains = new Moments();
    private final Proposal proposal;
    private double areaChange;

    public ProposalCost(Solution solution, CostEvaluator evaluator, Proposal proposal) {
        this.solution = solution;
        this.proposal = proposal;
        instance = solution.instance;
        nodes = solution.nodes;
        this.evaluator = evaluator;
        penalties = evaluator.penalties;
        load = evaluator.load;
        water = evaluator.water;
        duration = evaluator.duration;
        access = evaluator.access;
        sums = evaluator.sums;
        row = new LoadSums(instance.demand);
        visits = new IntList(2 * instance.visits);
        one = new Side(proposal.one);
        two = new Side(proposal.two);
        gains = new double[sums.columns];
        extra = new double[instance.demand.compartments];
    }

    /** The screen on time: whether new lateness would eat up a gain that the other screens have shown. */
    public boolean isTooLate(double gain) {
        if (!instance.windows.atPoints || proposal.passesStation()) {
            return false;
        }
        Route route = proposal.one.trip().route;
        if (!proposal.trades()) {
            return duration.screensOut(proposal.one, route.late + gain / penalties.time);
        }
        Route other = proposal.two.trip().route;
        double allowed = route.late + other.late + gain / penalties.time;
        return route != other
                && (duration.screensOut(proposal.one, allowed) || duration.screensOut(proposal.two, allowed));
    }

    /** The change in the value of a settled solution if it is below {@code budget}; otherwise anything that is not. */
    public double price(double budget) {
        boolean trades = proposal.trades();
        if (proposal.passesStation()) {
            return REFUSED;
        }
        one.read();
        if (trades) {
            two.read();
            sums.countGains(proposal.one, gains);
            areaChange = instance.rules.keepsAreas && one.route != two.route ? ofAreas() : 0;
        }
        if (!boundLoad(one, trades ? 1 : 0) || (trades && !boundLoad(two, -1))) {
            return REFUSED;
        }
        double bound = total(false);
        boolean compacts = one.mustCompact || (trades && two.mustCompact);
        if (bound >= budget || !(compacts || instance.rules.timed || instance.rules.restricted)) {
            return bound;
        }
        follow(one);
        if (trades) {
            follow(two);
        }
        double followed = total(false);
        return followed >= budget || !instance.rules.timed ? followed : total(true);
    }

    private double total(boolean scheduled) {
        if (!proposal.trades()) {
            return priceAlone(one, scheduled) + ofLongest(one, one);
        }
        double shared = penalties.water * missedWashes() + (instance.rules.restricted ? ofAccess() : 0);
        if (one.route != two.route) {
            return shared + priceAlone(one, scheduled) + priceAlone(two, scheduled) + ofLongest(one, two) + areaChange;
        }
        if (scheduled) {
            boolean oneFirst = precedes(proposal.one.trip(), proposal.two.trip());
            schedule(oneFirst ? one : two, oneFirst ? two : one);
        } else {
            duration.extend(one.route, one.time() + two.time());
        }
        return shared
                + evaluator.priceChange(
                        one.route,
                        one.distance + two.distance,
                        one.compactions + two.compactions,
                        one.overload + two.overload);
    }

    private double priceAlone(Side side, boolean scheduled) {
        if (scheduled) {
            schedule(side, side);
        } else {
            double work = side.route.truck.serviceTimeFactor * gains[TripSums.SERVICE] + gains[TripSums.WASHING];
            duration.extend(side.route, side.time() + side.sign * work);
        }
        side.duration = duration.duration;
        double daily = load.dailyChange(
                side.route, side.sign * (int) gains[TripSums.VISITS], side.sign * gains[TripSums.WASTE]);
        return evaluator.priceOwnChange(side.route, side.distance, side.compactions, side.overload + daily);
    }

    private double ofLongest(Side side, Side other) {
        return evaluator.longest.applies
                ? evaluator.longest.change(side.route, side.duration, other.route, other.duration)
                : 0;
    }

    private double ofAccess() {
        return penalties.access * (one.barred + two.barred + access.ofMoves(one.foreign + two.foreign));
    }

    private double ofAreas() {
        sums.countGains(proposal.one, areaGains);
        return evaluator.areas.change(one.route, areaGains, 1) + evaluator.areas.change(two.route, areaGains, -1);
    }

    /** Returns false where the trip would bring waste home. */
    private boolean boundLoad(Side side, int sign) {
        Trip trip = side.splice.trip();
        for (int k = 0; k < extra.length; k++) {
            extra[k] = sign * gains[TripSums.LOAD + k];
            if (extra[k] != 0 && (trip.homeward >>> k & 1) != 0) {
                return false;
            }
        }
        load.bound(trip, trip.compartments, extra, 0);
        side.sign = sign;
        side.mustCompact = load.compactions > 0 && side.route.selectiveStops == 0;
        side.compactions = load.compactions - trip.compactions;
        side.overload = load.overload - trip.overload;
        side.barred = sign == 0 ? 0 : -side.route.barredVisits;
        side.foreign = sign == 0 ? 0 : -side.route.foreignVisits;
        return true;
    }

    /** Replaces the bound on overload by the figure for the visits in their new order. */
    private void follow(Side side) {
        Splice splice = side.splice;
        Trip trip = splice.trip();
        Truck truck = side.route.truck;
        if (side.mustCompact) {
            visits.clear();
            listVisits(trip.opener, nodes.next[splice.before]);
            splice.listArrivals(visits);
            listVisits(splice.after, trip.closer);
            row.clear();
            for (int i = 0; i < visits.size(); i++) {
                row.add(visits.get(i));
            }
            load.weigh(trip.compartments, row, 0, row.size());
            side.overload = load.overload * trip.weight - trip.overload;
        }
        if (instance.rules.restricted && side.sign != 0) {
            visits.clear();
            listVisits(nodes.next[splice.before], splice.after);
            int leaving = visits.size();
            splice.listArrivals(visits);
            side.barred =
                    access.barred(truck, visits, leaving, visits.size()) - access.barred(truck, visits, 0, leaving);
            side.foreign =
                    access.foreign(truck, visits, leaving, visits.size()) - access.foreign(truck, visits, 0, leaving);
        }
    }

    /** Takes two splices of one route in their order, or the same one twice. */
    private void schedule(Side first, Side last) {
        duration.begin(first.route, first.splice.before);
        passArrivals(first);
        if (last != first) {
            duration.passNodes(first.splice.after, last.splice.before);
            passArrivals(last);
        }
        duration.finish(last.route, last.splice.after);
    }

    private void passArrivals(Side side) {
        visits.clear();
        side.splice.listArrivals(visits);
        for (int i = 0; i < visits.size(); i++) {
            duration.pass(visits.get(i));
        }
        Truck truck = side.route.truck;
        if (truck.compacts) {
            duration.delay(duration.compacting(side.splice.before, side.splice.after)
                    + side.compactions * truck.compactionTime);
        }
    }

    private int missedWashes() {
        int gainer = proposal.one.before;
        int loser = proposal.two.before;
        return instance.rules.rationsWater && nodes.tank[gainer] != nodes.tank[loser]
                ? water.change(gainer, loser, (int) gains[TripSums.WASHES], (int) gains[TripSums.MANDATORY])
                : 0;
    }

    private boolean precedes(Trip trip, Trip other) {
        int opener = trip.closer;
        while (opener != trip.route.end && opener != other.opener) {
            opener = solution.trip(opener).closer;
        }
        return opener == other.opener;
    }

    private void listVisits(int first, int end) {
        for (int node = first; node != end; node = nodes.next[node]) {
            visits.addIf(node, solution.isVisit(node));
        }
    }

    /** What one splice changes. */
    private final class Side {
        final Splice splice;

        @SuppressWarnings("NullAway.Init") // Set by read.
        Route route;

        /** 1 if it gets the gains, -1 if it gives them, and 0 without a trade. */
        int sign;

        double distance;
        double driving;
        int compactions;
        double overload;
        int barred;
        int foreign;

        /** Of its route, once it is priced. */
        double duration;

        boolean mustCompact;

        Side(Splice splice) {
            this.splice = splice;
        }

        void read() {
            route = splice.trip().route;
            Network network = route.truck.network;
            sums.ensure(splice.trip());
            if (proposal.trades()) {
                sums.ensure(proposal.two.trip());
            }
            distance = sums.travelChange(network, splice, TripSums.DISTANCE);
            driving = network.hasOnePace()
                    ? distance * network.pace()
                    : sums.travelChange(network, splice, TripSums.DRIVING);
        }

        double time() {
            return driving + compactions * route.truck.compactionTime;
        }
    }
}
