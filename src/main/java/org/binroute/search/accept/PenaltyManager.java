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
    private final Controller load = new Controller(Steering.OF_TRIPS);
    private final Controller time = new Controller(Steering.OF_ROUTES);
    private final Controller water = new Controller(Steering.OF_WATER);
    private final Controller access = new Controller(Steering.OF_ACCESS);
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
        load.faults += Math.max(totals.overloadedTrips, totals.overloadedRoutes);
        load.gravity += totals.overload / Penalty.GRAVE_OVERLOAD;
        time.faults += totals.lateRoutes;
        if (solution.instance.windows.atPoints) {
            time.gravity += totals.late / (Penalty.GRAVE_LATENESS * evaluator.scale.legTime);
        }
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

    /**
     * Overload comes a little at a time. The other faults come with a whole truck or refill too few, and the time spent
     * on such a plan is lost. So they must be rarer, and raise their penalty faster than their absence lowers it.
     */
    private record Steering(double lastingFaults, double allowanceEnds, double mostError, double settledFall) {
        static final Steering OF_TRIPS = new Steering(Penalty.LASTING_OVERLOADS, Penalty.ALLOWANCE_ENDS, 1, 1);
        static final Steering OF_ROUTES =
                new Steering(Penalty.LASTING_FAULTS, Penalty.ALLOWANCE_ENDS, Penalty.MOST_ERROR, Penalty.SETTLED_FALL);
        static final Steering OF_ACCESS =
                new Steering(Penalty.LASTING_FAULTS, Penalty.ALLOWANCE_ENDS, Penalty.MOST_ERROR, 1);
        static final Steering OF_WATER =
                new Steering(Penalty.LASTING_FAULTS, Penalty.DRY_ENDS, Penalty.MOST_ERROR, Penalty.SETTLED_FALL);

        double target(double firstFaults, double strictness) {
            double allowance = Math.max(0, firstFaults - lastingFaults) * Math.max(0, 1 - strictness / allowanceEnds);
            return strictness > Penalty.FINAL_PHASE ? Penalty.FINAL_SHARE * lastingFaults : lastingFaults + allowance;
        }
    }

    private final class Controller {
        private final Steering steering;
        private double first;
        private long faults;

        /** The faults counted by their size. A few large ones, such as two routes on one truck, are hard to undo. */
        private double gravity;

        /** Windows in a row with too many faults, or with none at a penalty that is far too high. They speed it up. */
        private int streak;

        Controller(Steering steering) {
            this.steering = steering;
        }

        void reset(double penalty) {
            first = penalty;
            streak = 0;
        }

        double adjust(double penalty, double firstFaults) {
            double target = steering.target(firstFaults, strictness);
            double error = Math.min(steering.mostError, faults / (target * observed) - 1);
            error = Math.max(error, Math.min(Penalty.MOST_ERROR, gravity / (target * observed) - 1));
            boolean tooHigh =
                    faults == 0 && (solution.coverage.missing() > 0 || penalty > Penalty.FAR_TOO_HIGH * first);
            streak = error > 0 || tooHigh ? streak + 1 : 0;
            faults = 0;
            gravity = 0;
            double rate = Math.min(Penalty.FASTEST_RATE, Penalty.RATE * (1 + (double) streak / usualWindow));
            rate *= error < 0 && !tooHigh && strictness > Penalty.SETTLED_PHASE ? steering.settledFall : 1;
            return Math.min(
                    penalties.ceiling(),
                    Math.max(Penalty.LOWEST_SHARE * first, penalty * (1 + Math.min(1, rate * error))));
        }
    }
}
