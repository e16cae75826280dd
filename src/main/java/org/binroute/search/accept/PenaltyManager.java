package org.binroute.search.accept;

import org.binroute.search.Parameters.Penalty;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.cost.Penalties;
import org.binroute.search.solution.Figures;
import org.binroute.search.solution.Solution;

/**
 * Steers each penalty so that the solution breaks its rule in a few places on average: more while the search is hot,
 * and towards the end so few that valid solutions are common.
 */
public final class PenaltyManager {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Penalties penalties;
    private final TripWeights weights;
    private final TightFleet tightFleet;
    private final AbsenceCounters absences;
    private final int usualWindow;
    private final Controller load = new Controller(Penalty.LASTING_OVERLOADS, 1);

    // Overload comes a little at a time. The other faults come with a whole truck or refill too few, and the time on
    // such a plan is lost. So they must be rarer, and raise their penalty faster than their absence lowers it.
    private final Controller time = new Controller(Penalty.LASTING_FAULTS, Penalty.MOST_ERROR);
    private final Controller water = new Controller(Penalty.LASTING_FAULTS, Penalty.MOST_ERROR);
    private final Controller access = new Controller(Penalty.LASTING_FAULTS, Penalty.MOST_ERROR);
    private int observed;
    private double strictness;
    private boolean isFleetTight;

    public PenaltyManager(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        penalties = evaluator.penalties;
        weights = new TripWeights(solution, evaluator);
        absences = new AbsenceCounters(solution, evaluator);
        tightFleet = new TightFleet(solution);
        int visits = solution.instance.calendar.planned;
        usualWindow = Math.max(2, Math.min(Penalty.USUAL_WINDOW, visits / Penalty.POINTS_AN_OBSERVATION));
    }

    /** Sets the first penalties. */
    public void reset() {
        penalties.relax();
        load.reset(penalties.load);
        time.reset(penalties.time);
        water.reset(penalties.water);
        access.reset(penalties.access);
    }

    /** Takes how strict to be, from 0 to 1: mostly, how far the search has cooled. */
    public void advance(double howStrict) {
        strictness = howStrict;
    }

    /** Whether the solution serves every point, and is late by no more than cooling should cure. */
    public boolean isFleetTight() {
        return isFleetTight;
    }

    /** Notes the committed solution, once an iteration. */
    public void observe() {
        absences.observe(strictness);
        Figures totals = solution.totals;
        // A few large overloads, such as two trips in one, are hard to undo, so each point too much counts as a fault.
        load.faults += Math.max(Math.max(totals.overloadedTrips, totals.overloadedRoutes), totals.overload);

        time.faults += totals.lateRoutes;

        access.faults += evaluator.access.faults();
        water.faults += evaluator.water.missed();
        // Faults answer to a penalty only as the shakes come round to them, so a large plan is steered slowly.
        if (++observed >= Math.max(usualWindow, totals.visits / Penalty.VISITS_A_SLOW_OBSERVATION)) {
            int routes = solution.openRoutes();

            double faultyRoutes = Penalty.FIRST_ROUTE_SHARE * routes;
            penalties.load = load.adjust(penalties.load, Penalty.FIRST_TRIP_SHARE * totals.trips);
            penalties.access = access.adjust(penalties.access, Penalty.FIRST_BARRED_SHARE * totals.visits);
            double mostForTime = tightFleet.mostPenalty(strictness);
            isFleetTight = Double.isFinite(mostForTime);
            penalties.time = Math.min(mostForTime * time.first, time.adjust(penalties.time, faultyRoutes));
            penalties.water = water.adjust(penalties.water, faultyRoutes + Penalty.FIRST_DRY_SHARE * totals.visits);
            weights.adjust();
            observed = 0;
        }
    }

    private final class Controller {
        private final double lastingFaults;
        private final double mostError;
        private double first;
        private double faults;

        /** Windows in a row with too many faults, or with none at a penalty that is far too high. They speed it up. */
        private int streak;

        Controller(double lastingFaults, double mostError) {
            this.lastingFaults = lastingFaults;
            this.mostError = mostError;
        }

        void reset(double penalty) {
            first = penalty;
            streak = 0;
        }

        double adjust(double penalty, double firstFaults) {

            double error = Math.min(mostError, faults / (target(firstFaults) * observed) - 1);

            boolean tooHigh =
                    faults == 0 && (solution.coverage.missing() > 0 || penalty > Penalty.FAR_TOO_HIGH * first);
            streak = error > 0 || tooHigh ? streak + 1 : 0;
            faults = 0;

            double rate = Math.min(Penalty.FASTEST_RATE, Penalty.RATE * (1 + (double) streak / usualWindow));

            return Math.min(
                    penalties.ceiling(),
                    Math.max(Penalty.LOWEST_SHARE * first, penalty * (1 + Math.min(1, rate * error))));
        }

        private double target(double firstFaults) {
            double allowance =
                    Math.max(0, firstFaults - lastingFaults) * Math.max(0, 1 - strictness / Penalty.ALLOWANCE_ENDS);
            return strictness > Penalty.FINAL_PHASE ? Penalty.FINAL_SHARE * lastingFaults : lastingFaults + allowance;
        }
    }
}
