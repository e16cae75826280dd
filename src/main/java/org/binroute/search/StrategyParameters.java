package org.binroute.search;

/** The tuned numbers for how the default search spends its budget and its islands, in the units of {@link Parameters}. */
public final class StrategyParameters {
    private StrategyParameters() {}

    /** Temperatures, cycles and the population. */
    public interface Cooling {
        // The size that the setting for the last temperature is meant for.
        double USUAL_POINTS = 500;

        // A budget with fewer iterations a point is spent in haste, at no less than this share of the usual heat.
        double AMPLE_ITERATIONS_A_POINT = 40;
        double LEAST_LEISURE = 0.35;

        // Below this share of that, penalties rise with the cube of the shortfall.
        double STARVED = 0.05;

        // One plan cools in this many iterations times the cube of its points (160,000 at 500), or in the second.
        double ITERATIONS_A_POINT_CUBED = 0.0013;
        double LEAST_ITERATIONS = 480;

        // The share of the budget over which the pace is measured. Less follows the warm-up sooner, and noise too.
        double PACE_WINDOW = 0.02;

        // A longer cooling starts hotter, by the root of its length, up to this factor.
        double MOST_HEAT_FACTOR = 2;

        // The shares of the heat for a resumed plan, which should keep its shape, and for the last cycle.
        double RESUMED_HEAT = 0.2;
        double LAST_HEAT = 0.4;

        // A resumed plan has too little heat to mend many faults, so it allows no more than a cooling does at this
        // phase.
        double RESUMED_STRICTNESS = 0.75;

        // About when the last cycle starts, as a share of the budget.
        double LAST_START = 0.75;

        // From this phase on, a solution that is clearly dearer than the best plan gives way to it.
        double FALLBACK_FROM = 0.5;

        // The phase up to which a new plan is shaped on its own. Later keeps members apart, and allows fewer.
        double SHAPED = 0.3;

        // A member's turn, in iterations a point. Each turn starts with a crossing.
        int TURN = 2;

        // The first cycle slows down by up to this factor, if that spares all cycles but the last.
        double MOST_STRETCH = 4;

        // A budget of so many coolings, each of at least so many iterations, begins with a single plan.
        double EARLY_PLAN_COOLINGS = 4.5;
        double LONG_COOLING = 30_000;
    }

    /** The shares of the shakes. Each takes from quick strings, which are the cheapest. */
    public interface Shares {
        int SHAKES_AN_ITERATION = 3;

        // Strings with a descent, relinking for a mixed fleet, and changes of services.
        double THOROUGH = 0.02;
        double MIXED_RELINK = 0.006;
        double SERVICES = 0.005;

        // Those, and relinking for any fleet, get more in a small problem: this, divided by the square of its visits.
        double SMALL_POINTS = 150;

        // Usually, and at first, while the trips are still on the trucks that construction gave them.
        double TRIPS = 0.0023;
        double FIRST_TRIPS = 0.017;

        // "At first" is an iteration for each visit, up to so many.
        int LONGEST_FIRST = 5000;

        // Times the share of the visits that have a window.
        double TAILS = 0.3;

        // Divided by the points of a mean route.
        double CHANGE_TRUCK_POINTS = 0.1;

        // Times the share of the way between points that is on long legs, beyond what is usual.
        double CLUSTERS = 0.03;
        double USUAL_LONG_SHARE = 0.2;

        // Beyond so many points that share falls, since the shake walks the whole plan.
        double CLUSTER_POINTS = 1000;

        // Nothing for trips of the second length, and the full share for those that are longer by the third.
        double LIN_KERNIGHAN = 0.03;
        double SHORT_TRIP = 100;
        double LONG_TRIP = 1000;

        double MOST_BESIDES_STRINGS = 0.8;
    }

    /** Getting a valid plan from a solution with faults. It keeps the best plan recent, and takes search time. */
    public interface Restoration {
        // The most iterations between two, for each point; and the fewest, for each shake of the last.
        int PERIOD = 40;
        int RESPITE = 25;

        // It is not worth the time for less than this for each point.
        double LEAST_GAIN = 0.02;

        // It makes so many shakes for each fault, up to a limit, while the penalties rise to so many times.
        int SHAKES_A_FAULT = 120;
        int MOST_SHAKES = 1800;
        double PENALTY_FACTOR = 300;

        // The share of them with a descent and, while time or water is short, the share that reassigns trips.
        double THOROUGH_SHARE = 0.1;
        double TRIPS_SHARE = 0.04;
    }

    /** Large moves, and the short search that each gets before it is judged. */
    public interface Trials {
        // The shortest route, or the weightiest point, of so many is taken; and a cluster has up to about so many
        // points.
        int DRAWS = 3;

        int MOST_POINTS = 60;

        // How often a cluster gets the truck of a whole route.
        double REDEPLOY_SHARE = 0.4;

        // The search has so many shakes, and so many more for each point that has moved.
        int LEAST_SHAKES = 30;
        int SHAKES_A_POINT = 6;

        // Moving so many points, and saving and restoring so many visits, each take as long as a shake.
        int POINTS_A_SHAKE = 3;
        int VISITS_A_SHAKE = 30;

        // How often a move that has not gained gets that search; and how many times longer failures can make it.
        double SEARCH_SHARE = 0.25;
        int MOST_LENGTHENING = 6;

        // Its share of the heat, what the penalties rise by, and the mean points of overload that it may leave.
        double HEAT = 0.5;
        double PENALTY_FACTOR = 300;
        double MOST_OVERLOAD = 1;

        // A move then rests for so many times what it took, and once more for each failure in a row, up to the second.
        int LEAST_RESPITE = 3;
        int MOST_RESPITE = 12;
    }

    /** Lateness where the trucks in use will only just do. */
    public interface FullDays {
        // Their busy time is between these shares of their days, plus up to the third while the search is hot.
        double LEAST_FILL = 0.97;
        double MOST_FILL = 1.003;
        double FIRST_EXCESS = 0.06;

        // Long days make up this share of the lateness, and windows the rest.
        double LEAST_SHARE_OF_LATENESS = 0.8;

        // The penalty is then held to so many first penalties, rising from one to the other up to this phase.
        double FIRST_PENALTY = 0.6;
        double LAST_PENALTY = 12;
        double ENDS = 0.9;
    }

    /** The prize for a point where the fleet cannot serve them all. */
    public interface ShortFleet {
        // The fleet counts as short if the best plan serves less than this share after this share of the budget.
        double SERVED_SHARE = 0.97;
        double PATIENCE = 0.15;

        // So many points more may be missing.
        int FEW = 3;

        // It counts as short at once if all points seem to need this many times its hours.
        double HOPELESS_NEED = 1.6;

        // In mean costs of a served point. Lower lets routes move further, and leaves them less full.
        double FIRST_PRIZE = 3;

        // The penalties then start as if a short leg cost this share of the prize.
        double FIRST_PENALTY = 1;

        // Being late by the time of a short leg costs at least so many prizes.
        double LEAST_LATENESS = 1.5;

        // The phases of a cooling between which the prize rises above all costs.
        double RISE_STARTS = 0.5;
        double RISE_ENDS = 0.9;
    }

    /** Crossing elites. */
    public interface Crossover {
        // A region has up to so many trips, and is given up if more than so many points would lose their place.
        int MOST_TRIPS = 6;
        int MOST_DISPLACED = 24;

        // Children for each of the donor's trips, up to a limit that keeps a migration well below an epoch's work.
        int TRIES_A_TRIP = 2;
        int MOST_TRIES = 80;

        // For each multiple of this in a plan's visits, an epoch is once more as long, and has as many more children.
        double VISITS_AN_EPOCH = 3000;

        // The share of children that blend both parents' orders; the others take the donor's.
        double BLENDED_SHARE = 0.1;

        // How far above its parent a child may be and get a descent.
        double HOPE = 4;

        // A solution gives way only to one that is cheaper by this many temperatures, times the root of the points.
        // Less is mostly heat, and adopting for it would leave no different shapes to cross.
        double ADOPTION_MARGIN = 2;
    }

    /** Dividing a large plan between islands. */
    public interface Parts {
        // A smaller plan gains more from crossing whole plans.
        int LEAST_POINTS = 1400;

        // Smaller parts have more border, and larger ones miss the cache.
        int LEAST_VISITS = 300;
        int MOST_VISITS = 3000;
        int LEAST_ROUTES = 5;

        // Where trucks have a price, a part needs so many routes for their spare time to add up to a whole one.
        int LEAST_PAID_ROUTES = 15;

        // The plan is this many times the parts that are out at once, which leaves the next part a choice.
        double ROOM = 1.5;

        // In so many trial parts, this share of the points' near neighbours must be in the same part.
        int TRIAL_PARTS = 4;
        double LEAST_COHESION = 0.9;

        // An epoch. Shorter ones move the borders sooner, and copy more.
        double ITERATIONS_A_VISIT = 2;

        // It is shorter where the budget would not give each route so many turns.
        double LEAST_TURNS = 2;

        // A part goes back as its best plan since this share of the epoch; beyond the second of the budget, its start.
        double KEPT_FROM = 0.8;
        double LAST_SHARE = 0.97;

        // The first cooling takes so many iterations, or this share of the budget if that is less.
        double QUICK_ITERATIONS_A_VISIT = 60;
        double QUICK_SHARE = 0.08;

        // From this phase of a cooling on, parts go back valid; before, with their faults.
        double STRICT_FROM = 0.75;

        // So they do once fewer iterations are left than every route needs to come round again.
        double MENDING_ITERATIONS_A_VISIT = 6;

        // The visits that tell where a route lies, and the unserved points that a part takes from anywhere.
        int SAMPLES = 8;
        int FAR_UNSERVED = 3;
    }
}
