package org.binroute.search.cost.draft;

import org.binroute.search.cost.DurationRule;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;

/**
 * Time warp within a draft (Nagata, Bräysy and Dullaert, 2010). The rest of the route enters only by when the trip can
 * begin and must end. Several windows count as one, and a break within the trip is not seen.
 */
final class DraftTimes {
    /** Whether points have windows. Nothing else here may be called otherwise. */
    final boolean apply;

    private final Instance instance;
    private final Nodes nodes;
    private final DurationRule duration;
    private final double[] opens;
    private final double[] closes;

    /** By opener: the earliest that its trip can leave, and the latest that it should reach its closer. */
    private final double[] leaves;

    private final double[] ends;

    DraftTimes(Solution solution, DurationRule duration) {
        this.duration = duration;
        instance = solution.instance;
        nodes = solution.nodes;
        apply = instance.windows.atPoints;
        opens = instance.windows.opens;
        closes = instance.windows.closes;
        leaves = new double[apply ? nodes.count() : 0];
        ends = new double[leaves.length];
    }

    void read(Draft draft, Trip trip) {
        leaves[trip.opener] = duration.ready(trip.route, trip.opener);
        ends[trip.opener] = duration.latest(trip.route, trip.closer);
        schedule(draft);
    }

    /** Works out the draft's times and its warp. */
    void schedule(Draft draft) {
        Truck truck = draft.route.truck;
        double[] ready = draft.ready;
        double[] latest = draft.latest;
        int last = draft.legs - 1;
        double warp = 0;
        ready[0] = leaves[draft.opener];
        latest[last + 1] = ends[draft.opener];
        for (int position = 1; position <= last; position++) {
            int place = draft.places[position];
            double arrival = ready[position - 1] + driving(draft, position - 1);
            double onTime = lesser(arrival, closes[place]);
            warp += arrival - onTime;
            ready[position] = greater(onTime, opens[place]) + stay(truck, place);
        }
        for (int position = last; position > 0; position--) {
            int place = draft.places[position];
            double start = latest[position + 1] - driving(draft, position) - stay(truck, place);
            latest[position] = greater(opens[place], lesser(start, closes[place]));
        }
        draft.warp = warp + warpOn(draft, last);
    }

    /** The least warp that a visit has on this leg and on every later one. */
    double leastWarp(Draft draft, int visit, int leg) {
        return draft.ready[leg] - closes[visit];
    }

    /** The warp that a visit adds on a leg, given the lengths of its two new legs. */
    double addedWarp(Draft draft, int visit, int leg, float in, float out) {
        Truck truck = draft.route.truck;
        double arrival = draft.ready[leg] + DurationRule.driving(truck.network, draft.places[leg], visit, in);
        double onTime = lesser(arrival, closes[visit]);
        double onward = DurationRule.driving(truck.network, visit, draft.places[leg + 1], out);
        double next = greater(onTime, opens[visit]) + stay(truck, visit) + onward;
        return arrival - onTime + greater(0, next - draft.latest[leg + 1]) - warpOn(draft, leg);
    }

    private static double warpOn(Draft draft, int leg) {
        return greater(0, draft.ready[leg] + driving(draft, leg) - draft.latest[leg + 1]);
    }

    private double stay(Truck truck, int place) {
        return place < instance.visits
                ? duration.work(truck, place) + nodes.compacting[place]
                : truck.serviceTime[place];
    }

    private static double driving(Draft draft, int leg) {
        return DurationRule.driving(
                draft.route.truck.network, draft.places[leg], draft.places[leg + 1], draft.lengths[leg]);
    }

    /** Quicker than {@link Math#min}, which looks after NaN and the sign of zero. */
    private static double lesser(double one, double other) {
        return one < other ? one : other;
    }

    private static double greater(double one, double other) {
        return one > other ? one : other;
    }
}
