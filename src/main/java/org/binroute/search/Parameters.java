package org.binroute.search;

/**
 * The tuned numbers of the default search's operators and prices, with what each trades. The others are {@link
 * StrategyParameters}, and those that users may change are {@link Setting}s.
 *
 * <p>Costs are in <em>short legs</em>, the usual cost of driving from a point to the next, so that no number depends on
 * a problem's units. They are constants because the compiler folds them into the hot loops.
 */
public final class Parameters {
    private Parameters() {}

    /** What counts as a short and a long leg. */
    public interface Legs {
        // A short leg is the mean way to so many nearest points, or the first plan's mean leg if that is more.
        int NEAR = 8;

        // Where driving is free, a route counts as so many short legs.
        double LEGS_IN_FREE_ROUTE = 50;

        // A long leg, in short ones. Less finds more clusters, and lists more legs.
        double LONG = 3;

        // Trips of more visits than the first get more heat and descents in proportion, up to the second.
        double SUPPLE_TRIP = 20;
        double MOST_STIFFNESS = 4;
    }

    /** Neighbours and schedules under time windows and breaks. */
    public interface Windows {
        // What unavoidable waiting and lateness count as, against driving. More keeps neighbours closer in time.
        double WAIT_WEIGHT = 0.2;
        double LATE_WEIGHT = 1;

        // Strings take out so many times the visits, and tails are swapped beside one of so many neighbours.
        double REMOVAL = 1.35;
        int TAIL_NEIGHBOURS = 12;

        // Bounds the set-up of a large problem; beyond it, only points near in the map's order are compared.
        int MOST_PAIRS = 4_000_000;

        // Labels at a stop. Only routes with many windows and breaks reach it; they may then seem later than they are.
        int MOST_LABELS = 24;
    }

    /** Penalties for broken rules. Low ones let the search cross invalid plans; high ones bring it back. */
    public interface Penalty {
        // The first penalty for a mean point of overload, for a missed wash, and for a barred point.
        double FIRST_LOAD = 4;
        double FIRST_WATER = 1.5;
        double FIRST_ACCESS = 3;

        // The first penalty for being a short leg's time late under windows; otherwise it is 1.
        double FIRST_WINDOW = 2;

        // More points of overload count squared, and so does more than this share of a day or a range too much.
        // Less keeps faults small, and slows their passing on.
        double SLIGHT_OVERLOAD = 1.5;
        double SLIGHT_EXCESS = 0.15;

        // Any fault but overload raises its penalty up to so many times faster.
        double MOST_ERROR = 5;

        // A point left out costs this many times the dearest way of serving one.
        double DOMINANCE = 20;

        // As points of overload: waste brought back to the depot, and a missing road.
        double HOME_LOADED = 100;
        double MISSING_ROAD = 10;

        // Penalties change after so many iterations, or after one for so many points if that is sooner.
        int USUAL_WINDOW = 50;
        int POINTS_AN_OBSERVATION = 5;

        // In a large plan they change after an iteration for so many visits. Faster makes them swing.
        int VISITS_A_SLOW_OBSERVATION = 20;

        // At first, these shares of the trips may be overloaded, of the routes late or dry, of the points unwashed,
        // and of the points on trucks that are barred from them.
        double FIRST_TRIP_SHARE = 0.35;
        double FIRST_ROUTE_SHARE = 0.1;
        double FIRST_DRY_SHARE = 0.03;
        double FIRST_BARRED_SHARE = 0.002;

        // That allowance ends at this phase of a cooling.
        double ALLOWANCE_ENDS = 0.72;

        // So many overloaded trips then remain on average, and so many faults against each other rule;
        double LASTING_OVERLOADS = 0.6;
        double LASTING_FAULTS = 0.1;

        // and from this phase on, this share of them.
        double FINAL_PHASE = 0.85;
        double FINAL_SHARE = 0.5;

        // The change in one window, and the most that it speeds up to. Faster follows better, and swings more.
        double RATE = 0.025;
        double FASTEST_RATE = 0.5;

        // In first penalties: the least, and where one that prevents every fault falls ever faster.
        double LOWEST_SHARE = 0.01;

        double FAR_TOO_HIGH = 100;

        // What an overloaded trip's weight rises by in one window, and the least weight. More parts the trips sooner.
        double TRIP_RATE = 0.1;
        double LEAST_TRIP_WEIGHT = 0.15;

        // While at most so many points are left out, and up to this phase, each gains so much an iteration.
        int MOST_ABSENT = 8;
        double ABSENCE_ENDS = 0.7;
        double ABSENCE = 0.1;

        // About the most that the highest priority weighs. More would leave a value too few digits for costs.
        double MOST_PRIORITY_WEIGHT = 1e7;
    }

    /** The removal of strings. */
    public interface Strings {
        // The longest string is the first plus up to the second, or a third of its trip up to the third.
        // Short ones move load furthest.
        int SHORT_STRING = 5;
        int SPREAD = 6;
        int LONG_STRING = 12;

        // How often a string leaves a stretch in its middle, and the mean length of that stretch if the trip allows.
        double SPLIT_SHARE = 0.6;
        double MEAN_KEPT = 14;

        // A quick attempt that ends too dear by less than the second may pass on so many points from overloaded trips.
        int EJECTIONS = 2;
        double EJECTION_HOPE = 2;

        // It does so where it has added this much penalty, and looks for room beside so many neighbours.
        double LEAST_RELIEF = 0.2;
        int EJECTION_NEIGHBOURS = 3;

        // A smaller change is the rounding of the ruler's floats.
        double ROUNDING = 1e-4;

        // A thorough attempt takes out this share of the usual, and this often opens a trip for its first point.
        double THOROUGH_REMOVAL = 0.65;
        double APART_SHARE = 0.08;

        // How often it starts at a fault, and at a point that is left out.
        double FAULT_SHARE = 0.05;
        double UNSERVED_SEED_SHARE = 0.3;

        // It takes along so many points that are left out, or so many optional ones.
        int MOST_RETRIED = 3;
        int MOST_OPTIONAL = 12;

        // A seed is drawn again up to so many times, while so many of its neighbours are all on its own trip.
        int BORDER_DRAWS = 4;
        int BORDER_NEIGHBOURS = 3;

        // With more points than the first, seeds follow one another by less than the second.
        int MOST_UNSWEPT = 1200;
        int LONGEST_SWEEP_STEP = 6;
    }

    /** Best insertion. Each limit trades positions found against time. */
    public interface Insertion {
        // So many of the trips that the iteration has changed are tried.
        int MOST_EDITED_TRIPS = 8;

        // A quick attempt looks no further where one of those takes the visit for less than this.
        double CHEAP = 0.8;

        // A longer trip is tried only beside neighbours, and on so many legs each side of its last gap.
        int LONGEST_SCANNED_TRIP = 64;
        int GAP_REACH = 4;

        // A visit that no route nearby may take is tried on so many others.
        int MOST_FAR_ROUTES = 3;

        // A visit with a window is tried beside so many times the neighbours.
        int WIDENING = 2;

        // How often points go back in each order; otherwise they go by chance.
        double LARGEST_FIRST_SHARE = 0.1;
        double FARTHEST_FIRST_SHARE = 0.3;
    }

    /** The descent. Each number trades moves found against time. */
    public interface Moves {
        // How far above the limit a shake may end and get a descent, on average. Those beyond seldom come back.
        double HOPE = 6;

        // A neighbour is near within this many times the point's longer leg, and so are the first few.
        double NEAR = 2;
        int ALWAYS_NEAR = 3;

        // It looks at this many times the neighbours that an insertion does.
        int WIDENING = 2;

        // How much distance a move on a late route may add and still be priced.
        double TIME_STAKE = 0.5;

        // A descent ends once so many moves have proved no gain, and the second more for each visit that it began with.
        int MOST_REFUSED = 3;
        double REFUSED_A_VISIT = 0.2;
    }

    /** Placing services. */
    public interface Services {
        // No trip is planned with more overload, and no tank with more dry washes. More makes the paths slower.
        double MOST_OVERLOAD = 1;
        int MOST_DRY = 6;

        // The highest price of a skipped wash, as a share of a refill's.
        double SKIP_PRICE = 0.25;

        // How often a route with enough water has its refills placed anew all the same, and one that lacks water which
        // the search can afford.
        double REVIEW_SHARE = 0.005;
        double SHORT_REVIEW_SHARE = 0.1;

        // The most services that one shake changes.
        int MOST_CHANGES = 3;

        // What letting waste ride on past a selective site is trusted to save on average.
        double RIDING_HOPE = 1;

        // Approaches are chosen again up to so many visits beyond a change.
        int APPROACH_REACH = 3;
    }

    /** The annealing over whole trips. More routes and steps find better assignments, less often. */
    public interface Trips {
        int MOST_ROUTES = 10;
        int ROUTE_DRAWS = 40;

        // For each trip in each direction.
        int STEPS_AN_ENTRY = 11;

        // The mean first temperature, which falls by about e to the second.
        double TEMPERATURE = 1;
        double COOLING = 2.3;

        // How often two routes swap tails; otherwise they trade up to so many trips.
        double TAIL_SHARE = 1.0 / 3;
        int LONGEST_BLOCK = 3;

        // Keeps a trip's direction where both are as good.
        double REVERSAL_PRICE = 1e-4;

        // A route that is busy for less than this share of its day may wait for a nearer site to open.
        double RELAXED_SHARE = 0.9;
    }

    /** Relinking routes. */
    public interface Relinking {
        // How often routes are cut between trips, and how many such cuts are tried.
        double AT_TRIPS_SHARE = 0.6;
        int PROPOSALS = 4;

        // Other cuts are beside one of so many neighbours.
        int NEAR = 12;

        // What refills, compactions and the descent are trusted to save on average. More values more candidates.
        double SLACK = 2;
        double DESCENT_HOPE = 1;

        // How often a spare truck takes part, and how often it then takes a whole route.
        double SPARE_TRUCK_SHARE = 0.125;
        double WHOLE_ROUTE_SHARE = 0.25;

        // How often unloadings are placed anew although whole trips have moved.
        double NEW_UNLOADINGS_SHARE = 0.25;
    }

    /** Choosing days. */
    public interface Days {
        // How often the points of the strings choose their days again, and the patterns that each is tried on.
        double CHOICE_SHARE = 0.6;
        int MOST_PATTERNS = 12;

        // How often the first point must leave its day, and how often all must. More explores, and is accepted less.
        double LEAVE_SHARE = 0.15;
        double ALL_LEAVE_SHARE = 0.05;

        // The points drawn to find one that is visited on a given day.
        int MOST_DRAWS = 40;
    }

    /** Crews and locks. */
    public interface Crews {
        // Where trucks are numbered, a type has at most the first, or one for so many visits of a mean day.
        int LEAST_NUMBERED = 64;
        int LEAST_VISITS = 4;

        // The odds, divided by its points, that a string takes the rest of a lock along, so that it can move as one.
        double WHOLE_LOCK_POINTS = 1.5;

        // Points that are locked directly in a row move as one up to this many, on the trips of so many neighbours.
        int LONGEST_CHAIN = 7;
        int CHAIN_NEIGHBOURS = 12;

        // How often its points are treated one by one all the same, which moves its unloadings and opens routes.
        double CHAIN_CUT_SHARE = 0.1;

        // In a first plan, a lock of so many points gets a truck of its own, and each brings so many nearer free ones.
        int LARGE_LOCK = 15;
        int MOST_BROUGHT = 3;
    }

    /** Keeping each truck's points together. */
    public interface Areas {
        // For a point at a usual area's radius from its route's centre. More parts the areas, and lengthens routes.
        double SPREAD_PRICE = 0.15;

        // Driving makes a day's work at the bins take so many routes.
        double ROUTES_A_DAY_OF_WORK = 1.5;
    }

    /** Changing trucks. */
    public interface Trucks {
        // How often a route trades trucks with a near one although a truck is free.
        double TRADE_SHARE = 0.25;
    }

    /** Moving clusters. */
    public interface Clusters {
        // The most in one shake, and the noise on the prices of their places. More leaves a local optimum sooner.
        int MOST_MOVED = 4;
        double NOISE = 0.3;

        // The mean points of overload that one shake may add.
        double MOST_OVERLOAD = 2;
    }

    /** Lin and Kernighan's search on long trips. */
    public interface LongTrips {
        // The points that it works on at once. Reversing a part of a longer run takes too long.
        int SHORTEST_RUN = 12;
        int LONGEST_RUN = 3000;

        // For one shake. Fewer leave more of its time to reading and writing the run.
        double KICKS_A_POINT = 0.05;

        // The steps of the random walk between a kick's cuts, and the most 3-opt moves in one chain.
        // Longer ones reach further, and take longer.
        int KICK_WALK = 10;
        int MOST_STEPS = 5;

        // A point's candidates, of which so many are simply the nearest.
        int CANDIDATES = 7;
        int NEAREST_CANDIDATES = 4;

        // A further one is passed over if a candidate is nearer to it than this share of the point's own way.
        double HIDING = 0.9;
    }

    /** First plans. Each limit trades their quality against their time. */
    public interface Construction {
        // Savings are ranked over so many neighbours, with a random weight in this range on the joining leg.
        int SAVINGS_NEIGHBOURS = 32;
        double LEAST_SHAPE = 0.85;
        double SHAPE_SPREAD = 0.3;

        // The most that a kind of truck is disfavoured at random, and the neighbour that a point is taken to lead to.
        double TRUCK_BIAS = 0.02;
        int USUAL_NEXT_RANK = 2;

        // How often the shares of the days are adjusted to their trucks.
        int BALANCING_ROUNDS = 8;

        // The share of a day that a trip may wait in. More gives fuller trips, which fit together less well.
        double MOST_IDLE_SHARE = 0.02;

        // A route ends once none of so many trips near each site seems to fit its day, more under windows, or the third
        // have not.
        int TRIPS_SCREENED = 64;
        int TIMED_TRIPS_SCREENED = 400;
        int TRIPS_TRIED = 16;

        // How much of its own way to a site a trip is credited with, when the next is chosen. Above 1, far ones go
        // first.
        double FAR_FIRST = 1.3;

        // A trip that is left over is tried on so many routes.
        int MOST_SQUEEZED_ROUTES = 30;

        // How many patterns, and whole routes on each day, are tried for a point that fits nowhere near.
        int MOST_PATTERNS = 6;
        int MOST_FAR_ROUTES = 100;

        // Once its failures lead by so many, the fleet is full, and the other points are left to the search.
        int MOST_FAILURES = 20;

        // Where mending the routes leaves points out, the search starts from up to so many at fault instead.
        int MOST_FAULTY_ROUTES = 30;

        // A point alone is tried with so many facilities as ways round a missing road, in so many steps.
        int MOST_RELAYS = 2;
        int MOST_SOLO_STEPS = 20_000;
    }
}
