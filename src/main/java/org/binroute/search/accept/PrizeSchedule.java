package org.binroute.search.accept;

import org.binroute.search.StrategyParameters.ShortFleet;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Incumbent;
import org.binroute.search.cost.Penalties;
import org.binroute.search.cost.Scale;
import org.binroute.search.data.Truck;
import org.binroute.search.solution.Solution;

/**
 * What serving a point is worth while the fleet is short. At a prize above all costs, no served point would ever give
 * way to two better ones later on. So the prize starts near what a point costs, and rises above all costs only as
 * the search cools.
 */
public final class PrizeSchedule {
    private final Solution solution;
    private final Incumbent incumbent;
    private final Penalties penalties;
    private final Scale scale;

    /** 0 until the fleet has proved short. */
    private double firstPrize;

    public PrizeSchedule(Solution solution, CostEvaluator evaluator, Incumbent incumbent) {
        this.solution = solution;
        this.incumbent = incumbent;
        penalties = evaluator.penalties;
        scale = evaluator.scale;
    }

    /** Takes the share of the budget that is spent, the cooling's phase, and whether the fleet may yet just do. */
    public void advance(double progress, double phase, boolean mayDo) {
        int served = incumbent.required();
        int wanted = solution.coverage.required();
        boolean isShort = served < ShortFleet.SERVED_SHARE * wanted - ShortFleet.FEW;
        if (isShort && firstPrize == 0 && served > 0 && !mayDo && (progress > ShortFleet.PATIENCE || isFarTooSmall())) {
            firstPrize =
                    Math.min(scale.dominant, ShortFleet.FIRST_PRIZE * Math.max(scale.leg, incumbent.cost() / served));
            // From the start, no point may be worth the fault that it would cause on a full route.
            penalties.unserved = firstPrize;
            penalties.relax();
            penalties.multiply(ShortFleet.FIRST_PENALTY * firstPrize / scale.leg);
        }
        if (firstPrize == 0) {
            return;
        }
        double rise = (phase - ShortFleet.RISE_STARTS) / (ShortFleet.RISE_ENDS - ShortFleet.RISE_STARTS);
        boolean isRising = isShort && rise < 1;
        double prize =
                isRising ? firstPrize * StrictMath.pow(scale.dominant / firstPrize, Math.max(0, rise)) : scale.dominant;
        if (isShort) {
            penalties.multiply(prize / penalties.unserved);
        }
        penalties.unserved = prize;
        // Below this, every route would take points by the dozen, since lateness is priced in proportion.
        penalties.time = Math.max(penalties.time, isShort ? ShortFleet.LEAST_LATENESS * prize / scale.legTime : 0);
    }

    /** Whether all points, at the time that a served one takes, would keep the fleet busy for far longer than its day. */
    private boolean isFarTooSmall() {
        double busy = 0;
        for (int i = 0; i < solution.openRoutes(); i++) {
            busy += solution.routeAt(i).figures.busy;
        }
        double available = 0;
        for (Truck truck : solution.instance.trucks) {
            available += truck.count * truck.longestDay;
        }
        return busy * solution.coverage.required() > ShortFleet.HOPELESS_NEED * available * solution.coverage.served;
    }
}
