package org.binroute.search;

/**
 * Every tuned number of the search, with what it trades. Those that users may change are {@link Setting}s.
 *
 * <p>Costs are in <em>short legs</em>, the usual cost of driving from a point to the next, so that no number depends on
 * a problem's units. They are constants because the compiler folds them into the hot loops.
 */
public final class Parameters {
    private Parameters() {}

    /** What counts as a short and a long leg. */
    public static final class Legs {
        /** A short leg is the mean way to so many nearest points, */
        public static final int NEAR = 8;

        /** or this many times the first plan's mean leg between points, if that is more. */
        public static final double PLAN_LEG_WEIGHT = 1.0;

        /** Where driving is free, the dearest service of a point counts as so many short legs. */
        public static final double LEGS_IN_FREE_SERVICE = 100;

        /** A long leg, in short ones. Less finds more clusters, and lists more legs. */
        public static final double LONG = 3;

        /** A list of long legs serves this many times, and once more for so many points; making one walks them all. */
        public static final int LEAST_USES = 16;

        public static final int POINTS_A_USE = 10;

        private Legs() {}
    }

    /** Neighbours under time windows. */
    public static final class Proximity {
        /** What unavoidable waiting and lateness count as, against driving. More keeps neighbours closer in time. */
        public static final double WAIT_WEIGHT = 0.2;

        public static final double LATE_WEIGHT = 1;

        /** Bounds the set-up of a large problem; beyond it, only points near in the map's order are compared. */
        public static final int MOST_PAIRS = 4_000_000;

        private Proximity() {}
    }

    /** Schedules with breaks or several windows. */
    public static final class Schedules {
        /** Labels at a stop. Only routes with many windows and breaks reach it; they may then seem later than they are. */
        public static final int MOST_LABELS = 24;

        private Schedules() {}
    }

    /** Penalties for broken rules. Low ones let the search cross invalid plans; high ones bring it back. */
    public static final class Penalty {
        /** The first penalty for a mean point of overload, for a missed wash, and for a barred point. */
        public static final double FIRST_LOAD = 10;

        public static final double FIRST_WATER = 5;
        public static final double FIRST_ACCESS = 3;

        /** The first penalty for being a short leg's time late under windows; otherwise it is 1. */
        public static final double FIRST_WINDOW = 3;

        /** So many points of overload count as one fault, and under windows so many short legs' time late. */
        public static final double GRAVE_OVERLOAD = 1;

        public static final double GRAVE_LATENESS = 10;

        /** Large faults raise a penalty up to so many times faster. */
        public static final double MOST_ERROR = 5;

        /** A point left out costs this many times the dearest way of serving one. */
        public static final double DOMINANCE = 20;

        /** As points of overload: waste brought back to the depot, and a missing road. */
        public static final double HOME_LOADED = 100;

        public static final double MISSING_ROAD = 10;

        /** Penalties change after so many iterations, or after one for so many points if that is sooner. */
        public static final int LONGEST_WINDOW = 50;

        public static final int POINTS_AN_OBSERVATION = 5;

        /** At first, these shares of the trips may be overloaded, of the routes late or dry, of the points unwashed. */
        public static final double FIRST_TRIP_SHARE = 0.2;

        public static final double FIRST_ROUTE_SHARE = 0.3;
        public static final double FIRST_DRY_SHARE = 0.03;

        /** And this share of the points may be on trucks that are barred from them. */
        public static final double FIRST_BARRED_SHARE = 0.02;

        /** From this phase of a cooling on, only so many faults against each rule remain on average; */
        public static final double ALLOWANCE_ENDS = 0.8;

        public static final double LASTING_FAULTS = 0.5;

        /** and from this one on, so many. */
        public static final double FINAL_PHASE = 0.9;

        public static final double FINAL_FAULTS = 0.2;

        /** The change in one window, and the most that it speeds up to. Faster follows better, and swings more. */
        public static final double RATE = 0.02;

        public static final double FASTEST_RATE = 0.5;

        /** In first penalties: the least, and where one that prevents every fault falls ever faster. */
        public static final double LOWEST_SHARE = 0.01;

        public static final double FAR_TOO_HIGH = 100;

        private Penalty() {}
    }

    /** The prize for a point where the fleet cannot serve them all. */
    public static final class ShortFleet {
        /** The fleet counts as short if the best plan serves less than this share after this share of the budget. */
        public static final double SERVED_SHARE = 0.97;

        public static final double PATIENCE = 0.15;

        /** So many points more may be missing. */
        public static final int FEW = 3;

        /** It counts as short at once if all points seem to need this many times its hours. */
        public static final double HOPELESS_NEED = 1.6;

        /** In mean costs of a served point. Lower lets routes move further, and leaves them less full. */
        public static final double FIRST_PRIZE = 3;

        /** The penalties then start as if a short leg cost this share of the prize. */
        public static final double FIRST_PENALTY = 1;

        /** The phases of a cooling between which the prize rises above all costs. */
        public static final double RISE_STARTS = 0.5;

        public static final double RISE_ENDS = 0.9;

        /** The share of the prize that the most demanding point loses until then. */
        public static final double EFFORT_DISCOUNT = 0.5;

        private ShortFleet() {}
    }

    /** Temperatures, cycles and the population. */
    public static final class Cooling {
        /** The size that the setting for the last temperature is meant for. */
        public static final double USUAL_POINTS = 500;

        /** A budget with fewer iterations a point is spent in haste, at no less than this share of the usual heat. */
        public static final double AMPLE_ITERATIONS_A_POINT = 40;

        public static final double LEAST_LEISURE = 0.25;

        /** One plan cools in this many iterations times the cube of its points: 160,000 at 500. Never in fewer than so many. */
        public static final double ITERATIONS_A_POINT_CUBED = 0.0013;

        public static final double LEAST_ITERATIONS = 480;

        /** The share of the budget over which the pace is measured. Less follows the warm-up sooner, and noise too. */
        public static final double PACE_WINDOW = 0.02;

        /** A longer cooling starts hotter, by the root of its length, up to this factor. */
        public static final double MOST_HEAT_FACTOR = 2.5;

        /** The shares of the heat for a resumed plan, which should keep its shape, and for the last cycle. */
        public static final double RESUMED_HEAT = 0.2;

        public static final double LAST_HEAT = 0.4;

        /** About when the last cycle starts, as a share of the budget. */
        public static final double LAST_START = 0.75;

        /** The phase up to which a new plan is shaped on its own. Later keeps members apart, and allows fewer. */
        public static final double SHAPED = 0.3;

        /** A member's turn, in iterations a point. Each turn starts with a crossing. */
        public static final int TURN = 2;

        /** The first cycle slows down by up to this factor, if that spares all cycles but the last. */
        public static final double MOST_STRETCH = 4;

        private Cooling() {}
    }

    /** Getting a valid plan from a solution with faults. It keeps the best plan recent, and takes search time. */
    public static final class Restoration {
        /** The most iterations between two, for each point; and the fewest, for each shake of the last. */
        public static final int PERIOD = 40;

        public static final int RESPITE = 25;

        /** It is not worth the time for less than this for each point. */
        public static final double LEAST_GAIN = 0.002;

        /** It makes so many shakes for each fault, at so many times the penalties. */
        public static final int SHAKES_A_FAULT = 12;

        public static final double PENALTY_FACTOR = 20;

        /** While time or water is short, one shake in this many reassigns trips. */
        public static final int TRIP_SHAKE_PERIOD = 6;

        private Restoration() {}
    }

    /** The shares of the iterations that shakes get. Each takes from strings, which are the cheapest. */
    public static final class Shares {
        /** Usually, and at first, while the trips are still on the trucks that construction gave them. */
        public static final double TRIPS = 0.015;

        public static final double FIRST_TRIPS = 0.08;

        /** Divided by the points, plus more for a mixed fleet, up to the share that it has without trip shakes. */
        public static final double RELINK_POINTS = 3;

        public static final double MIXED_RELINK = 0.03;
        public static final double MOST_RELINK = 0.18;

        /** Plus the second divided by the points, since in a small problem one stop decides much; up to the third. */
        public static final double SERVICES = 0.02;

        public static final double SERVICE_POINTS = 2;
        public static final double MOST_SERVICES = 0.25;

        /** Divided by the points of a mean route, up to the second. */
        public static final double CHANGE_TRUCK_POINTS = 0.5;

        public static final double MOST_CHANGE_TRUCK = 0.1;

        /** Divided by the points of a mean route, or by the second if that is more. */
        public static final double ELIMINATION_POINTS = 0.03;

        public static final double LEAST_ROUTE_POINTS = 5;

        /** A slow shake that improves less often than the first loses share in proportion, down to the second. */
        public static final double TRUSTED_RATE = 0.02;

        public static final double LEAST_TRUST = 0.1;

        /** While a point is left out. */
        public static final double EXCHANGE_UNSERVED = 0.1;

        /** Times the share of the way between points that is on long legs, beyond what is usual. */
        public static final double CLUSTERS = 0.2;

        public static final double USUAL_LONG_SHARE = 0.2;

        /** Beyond so many points that share falls, since the shake walks the whole plan. */
        public static final double CLUSTER_POINTS = 1000;

        /** Nothing for trips of the second length, and the full share for those that are longer by the third. */
        public static final double LIN_KERNIGHAN = 0.1;

        public static final double SHORT_TRIP = 100;
        public static final double LONG_TRIP = 1000;

        private Shares() {}
    }

    /** The removal of strings. */
    public static final class Strings {
        /** The longest string of a shake is this share of a trip, between two limits. Short ones move load furthest. */
        public static final double SHARE_OF_TRIP = 1.0 / 3;

        public static final int SHORT_STRING = 4;
        public static final int LONG_STRING = 12;

        /** How often a string leaves a stretch in its middle, and the odds that this stretch takes one more point. */
        public static final double SPLIT_SHARE = 0.5;

        public static final double SPLIT_GROWTH = 0.9;

        /** The share of the penalty on overload that it inserts at. Less leaves more to the descent. */
        public static final double LOAD_PENALTY_SHARE = 0.4;

        /** Divided by the points, up to the second: how often it inserts at the full penalty. */
        public static final double CAREFUL_POINTS = 8;

        public static final double MOST_CAREFUL_SHARE = 0.5;

        /** How often it opens a trip for its first point. Greedy insertion seldom would, even where it pays. */
        public static final double APART_SHARE = 0.08;

        /** How often it opens none for the others, since a new trip is the greedy way out of an overload. */
        public static final double PACKING_SHARE = 0.5;

        /** While points are left out: how often it starts at one, and how many it takes along. */
        public static final double UNSERVED_SEED_SHARE = 0.3;

        public static final int MOST_RETRIED = 3;

        /** With more points than the first, seeds follow one another by less than the second. */
        public static final int MOST_UNSWEPT = 1200;

        public static final int LONGEST_SWEEP_STEP = 6;

        private Strings() {}
    }

    /** Best insertion. Each limit trades positions found against time. */
    public static final class Insertion {
        /** So many of the trips that the iteration has touched are tried whole, if they are no longer than this. */
        public static final int MOST_TOUCHED_TRIPS = 6;

        public static final int LONGEST_SCANNED_TRIP = 30;

        /** An insertion that costs more is tried beside so many times the neighbours under windows; */
        public static final double DEAR = 1.5;

        public static final int WIDENING = 3;

        /** and this often on so many long legs. */
        public static final double LONG_LEGS_SHARE = 0.2;

        public static final int MOST_LONG_LEGS = 200;

        /** One leg in this many is overlooked, so that equal shakes end differently. */
        public static final int BLINK_PERIOD = 100;

        /** How often points go back in each order; otherwise they go by chance. */
        public static final double BY_WINDOW_SHARE = 0.15;

        public static final double LARGEST_FIRST_SHARE = 0.36;
        public static final double FARTHEST_FIRST_SHARE = 0.18;
        public static final double NEAREST_FIRST_SHARE = 0.09;

        private Insertion() {}
    }

    /** Ejection chains. Longer ones succeed more often, and take longer to fail. */
    public static final class Ejection {
        /** The most points that give way to one, and the noise on choosing them. */
        public static final int MOST_AT_ONCE = 3;

        public static final double NOISE = 1;

        /** A point that needs room again takes it on the route of one of so many neighbours. */
        public static final int NEAR = 12;

        /** The shortest of so many routes is eliminated, with up to so many ejections. */
        public static final int ROUTE_DRAWS = 3;

        public static final int MOST_ELIMINATION_STEPS = 12;

        /** It is given up if more points than this then need a fault to get on. */
        public static final int MOST_LEFT_OVER = 2;

        /** The least demanding of so many unserved points is exchanged, with up to so many ejections. */
        public static final int UNSERVED_DRAWS = 8;

        public static final int MOST_EXCHANGE_STEPS = 3;

        private Ejection() {}
    }

    /** The descent. Each number trades moves found against time. */
    public static final class Moves {
        /** How far above the limit a shake may end and get a descent, on average. Those beyond seldom come back. */
        public static final double HOPE = 15;

        /** A neighbour is near within this many times the point's longer leg, and so are the first few. */
        public static final double NEAR = 2;

        public static final int ALWAYS_NEAR = 3;

        /** A point on an overloaded trip looks for room among this many times the usual neighbours. */
        public static final int WIDENING = 3;

        /** How much distance a move on a late route may add and still be priced. */
        public static final double TIME_STAKE = 0.5;

        /** On longer trips SWAP* only puts a point in the other's place. */
        public static final int LONGEST_SCANNED_TRIP = 40;

        private Moves() {}
    }

    /** Placing services. */
    public static final class Services {
        /** No trip is planned with more overload, and no tank with more dry washes. More makes the paths slower. */
        public static final double MOST_OVERLOAD = 1;

        public static final int MOST_DRY = 6;

        /** The highest price of a skipped wash, as a share of a refill's. */
        public static final double SKIP_PRICE = 0.25;

        /** How often a route with enough water has its refills placed anew all the same. */
        public static final double REVIEW_SHARE = 0.02;

        /** The most services that one shake changes. */
        public static final int MOST_CHANGES = 3;

        private Services() {}
    }

    /** The annealing over whole trips. More routes and steps find better assignments, less often. */
    public static final class Trips {
        public static final int MOST_ROUTES = 10;
        public static final int ROUTE_DRAWS = 40;

        /** For each trip in each direction. */
        public static final int STEPS_AN_ENTRY = 8;

        /** The mean first temperature, which falls by about e to the second. */
        public static final double TEMPERATURE = 1;

        public static final double COOLING = 2.3;

        /** How often two routes swap tails; otherwise they trade up to so many trips. */
        public static final double TAIL_SHARE = 1.0 / 3;

        public static final int LONGEST_BLOCK = 3;

        /** Keeps a trip's direction where both are as good. */
        public static final double REVERSAL_PRICE = 1e-4;

        /** A route that is busy for less than this share of its day may wait for a nearer site to open. */
        public static final double RELAXED_SHARE = 0.9;

        private Trips() {}
    }

    /** Relinking routes. */
    public static final class Relinking {
        /** How often routes are cut between trips, and how many such cuts are tried. */
        public static final double AT_TRIPS_SHARE = 0.6;

        public static final int PROPOSALS = 4;

        /** Other cuts are beside one of so many neighbours. */
        public static final int NEAR = 12;

        /** What refills, compactions and the descent are trusted to save on average. More values more candidates. */
        public static final double SLACK = 2;

        public static final double DESCENT_HOPE = 1;

        /** How often a spare truck takes part, and how often it then takes a whole route. */
        public static final double SPARE_TRUCK_SHARE = 0.125;

        public static final double WHOLE_ROUTE_SHARE = 0.25;

        /** How often unloadings are placed anew although whole trips have moved. */
        public static final double NEW_UNLOADINGS_SHARE = 0.25;

        private Relinking() {}
    }

    /** Changing trucks. */
    public static final class Trucks {
        /** How often a route trades trucks with a near one although a truck is free. */
        public static final double TRADE_SHARE = 0.25;

        /** How often a route at fault is walked on other trucks although their bounds show no gain. */
        public static final double DOUBT_SHARE = 0.05;

        private Trucks() {}
    }

    /** Moving clusters. */
    public static final class Clusters {
        /** The most in one shake, and the noise on the prices of their places. More leaves a local optimum sooner. */
        public static final int MOST_MOVED = 4;

        public static final double NOISE = 0.3;

        private Clusters() {}
    }

    /** Lin and Kernighan's search on long trips. */
    public static final class LongTrips {
        /** The points that it works on at once. Reversing a part of a longer run takes too long. */
        public static final int SHORTEST_RUN = 12;

        public static final int LONGEST_RUN = 3000;

        /** For one shake. Fewer leave more of its time to reading and writing the run. */
        public static final double KICKS_A_POINT = 0.05;

        /** The steps of the random walk between a kick's cuts. Longer kicks reach further, and take longer to mend. */
        public static final int KICK_WALK = 10;

        /** The most 3-opt moves in one chain. */
        public static final int MOST_STEPS = 5;

        /** A point's candidates, of which so many are simply the nearest. */
        public static final int CANDIDATES = 7;

        public static final int NEAREST_CANDIDATES = 4;

        /** A further one is passed over if a candidate is nearer to it than this share of the point's own way. */
        public static final double HIDING = 0.9;

        private LongTrips() {}
    }

    /** Crossing elites. */
    public static final class Crossover {
        /** A region has up to so many trips, and is given up if more than so many points would lose their place. */
        public static final int MOST_TRIPS = 10;

        public static final int MOST_DISPLACED = 24;

        /** Children for each of the donor's trips, up to a limit that keeps a migration well below an epoch's work. */
        public static final int TRIES_A_TRIP = 2;

        public static final int MOST_TRIES = 80;

        /** The share of children that blend both parents' orders; the others take the donor's. */
        public static final double BLENDED_SHARE = 0.1;

        /**
         * A solution gives way only to one that is cheaper by this many temperatures, times the root of the points.
         * Less is mostly heat, and adopting for it would leave no different shapes to cross.
         */
        public static final double ADOPTION_MARGIN = 1.5;

        private Crossover() {}
    }

    /** First plans. Each limit trades their quality against their time. */
    public static final class Construction {
        /** Savings are ranked over so many neighbours, with a random weight in this range on the joining leg. */
        public static final int SAVINGS_NEIGHBOURS = 32;

        public static final double LEAST_SHAPE = 0.9;
        public static final double SHAPE_SPREAD = 0.3;

        /** The most that a kind of truck is disfavoured at random, and the neighbour that a point is taken to lead to. */
        public static final double TRUCK_BIAS = 0.02;

        public static final int USUAL_NEXT_RANK = 2;

        /** The share of a day that a trip may wait in. More gives fuller trips, which fit together less well. */
        public static final double MOST_IDLE_SHARE = 0.02;

        /** A route ends once so many trips have not fitted its day. */
        public static final int TRIPS_TRIED = 4;

        /** How many whole routes are tried for a point that fits nowhere near. */
        public static final int MOST_FAR_ROUTES = 8;

        /** A point alone is tried with so many facilities as ways round a missing road, in so many steps. */
        public static final int MOST_RELAYS = 2;

        public static final int MOST_SOLO_STEPS = 20_000;

        private Construction() {}
    }

    /** The paper preset. The first three are the paper's own. */
    public static final class Paper {
        /** The first temperature is this share of the first cost over ln 2, and is cooled by the second. */
        public static final double FIRST_RISE = 0.05;

        public static final double COOLING = 0.99975;
        public static final int MOST_IDLE_ROUNDS = 10;

        /** A shake has failed after so many draws for each point, and at least the second. */
        public static final double PATIENCE_A_POINT = 0.5;

        public static final int LEAST_PATIENCE = 25;

        /** Swaps drawn to find one that adds no overload, and unserved points that N2 tries first. */
        public static final int SWAP_TRIES = 20;

        public static final int MOST_RETRIED = 16;

        /** The most points that the repair moves off one late route. */
        public static final int MOST_MOVED_FOR_TIME = 3;

        private Paper() {}
    }
}
