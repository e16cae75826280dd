package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.search.Parameters;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.StrategyParameters.ShortFleet;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Rules;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.jspecify.annotations.Nullable;

/** A plan of which each island of a team holds a part. A held part counts as it was when it was taken. */
public final class DividedPlan {
    /** The most of the budget that an island may spend on one part, if all routes are to have their turns. */
    public final double mostShare;

    private final Instance instance;
    private final Eligibility eligibility;
    private final Part free;

    /** By member of the team. */
    private final @Nullable Loan[] held;

    /** The wanted points of each rank, and the skip costs of the others, which are in no part. */
    private final int[] wantedByRank;

    private final double unwantedCost;
    private final int partVisits;

    /** Nobody holds a part yet. */
    public DividedPlan(Instance instance, Eligibility eligibility, Part whole, int members) {
        this.instance = instance;
        this.eligibility = eligibility;
        free = whole;
        held = new Loan[members];
        wantedByRank = new int[instance.prizes.ranks()];
        double cost = 0;
        for (int point = 0; point < instance.points; point++) {
            if (!eligibility.isWanted(point)) {
                cost += instance.prizes.skipCost[point];
            } else if (!instance.prizes.isOptional(point)) {
                wantedByRank[instance.prizes.rank[point]]++;
            }
        }
        unwantedCost = cost;
        partVisits = (int) Math.min(Parts.MOST_VISITS, whole.visits() / (Parts.ROOM * members));
        mostShare = (double) members * partVisits / Math.max(1, whole.visits()) / Parts.LEAST_TURNS;
    }

    private DividedPlan(DividedPlan former, Part free, int member, @Nullable Loan loan) {
        this.free = free;
        instance = former.instance;
        eligibility = former.eligibility;
        wantedByRank = former.wantedByRank;
        unwantedCost = former.unwantedCost;
        partVisits = former.partVisits;
        mostShare = former.mostShare;
        held = former.held.clone();
        held[member] = loan;
    }

    /** Whether parts could pay. In a week, crews and moves are counted over all of a point's routes, which no part holds. */
    public static boolean suits(Instance instance) {
        Rules rules = instance.rules;
        return instance.points >= Parts.LEAST_POINTS && !(rules.periodic && (rules.keepsCrews || rules.limitsMoves));
    }

    /** How many parts a plan has room for at once. None where the fleet is short, since routes must then move far. */
    public static int mostParts(Instance instance, Part whole) {
        int missing = 0;
        for (int point : whole.unserved) {
            missing += instance.prizes.isOptional(point) ? 0 : 1;
        }
        int leastRoutes = Parts.LEAST_ROUTES;
        for (StoredRoute route : whole.routes) {
            leastRoutes = instance.trucks[route.truck].fixedCost > 0 ? Parts.LEAST_PAID_ROUTES : leastRoutes;
        }
        double parts =
                Math.min((double) whole.visits() / Parts.LEAST_VISITS, (double) whole.routes.size() / leastRoutes);
        boolean isShort = missing > (1 - ShortFleet.SERVED_SHARE) * instance.points;
        return isShort ? 0 : (int) (parts / Parts.ROOM);
    }

    /** Whether parts would hold their points' neighbours too. They do not where each route has trips all over the map. */
    public boolean isCohesive() {
        Rng random = new Rng(0);
        long pairs = 0;
        long inside = 0;
        for (int trial = 0; trial < Parts.TRIAL_PARTS; trial++) {
            Marks points = new Split(instance, eligibility, free, List.of(), partVisits, 1, random)
                    .taken.part.points(instance);
            for (int i = 0; i < points.size(); i++) {
                for (int rank = 0; rank < Parameters.Legs.NEAR; rank++, pairs++) {
                    inside += points.contains(instance.neighbours.of(points.get(i), rank)) ? 1 : 0;
                }
            }
        }

        return inside >= Parts.LEAST_COHESION * pairs;
    }

    /** The iterations that an island spends on one part. */
    public long epoch() {
        return Math.max(1, (long) (Parts.ITERATIONS_A_VISIT * partVisits));
    }

    public @Nullable Loan heldBy(int member) {
        return held[member];
    }

    /** Takes back what a member has made of its part. */
    public DividedPlan returning(int member, Part part) {
        return new DividedPlan(this, free.plus(part), member, null);
    }

    public DividedPlan lending(int member, Rng random) {
        Split split = new Split(instance, eligibility, free, heldRoutes(), partVisits, held.length, random);
        return new DividedPlan(this, split.rest, member, split.taken);
    }

    public boolean isValid() {
        Part whole = whole();
        boolean isValid = whole.spareMoves >= 0;
        for (int spare : whole.spareSkips) {
            isValid &= spare >= 0;
        }
        for (StoredRoute route : whole.routes) {
            isValid &= !route.isAtFault;
        }
        return isValid;
    }

    /** With the charge for sprawling areas, or without. */
    public Objective objective(boolean charged) {
        Part whole = whole();
        int[] served = wantedByRank.clone();
        double cost = unwantedCost;
        for (StoredRoute route : whole.routes) {
            cost += charged ? route.cost : route.cost - route.sprawl;
        }
        for (double duration : StoredRoute.longestByDay(instance, whole.routes)) {
            cost += instance.problem.longestRouteCost() * duration;
        }
        for (int point : whole.unserved) {
            cost += instance.prizes.skipCost[point];
            if (!instance.prizes.isOptional(point)) {
                served[instance.prizes.rank[point]]--;
            }
        }
        return instance.prizes.objective(served, cost);
    }

    public Snapshot snapshot() {
        return snapshot(instance, whole().routes, objective(true));
    }

    static Snapshot snapshot(Instance instance, List<StoredRoute> stored, Objective objective) {
        int[] trucks = new int[stored.size()];
        int[][] routes = new int[trucks.length][];
        boolean[] skipped = new boolean[instance.visits];
        for (int r = 0; r < trucks.length; r++) {
            trucks[r] = stored.get(r).truck;
            routes[r] = stored.get(r).places;
            for (int visit : stored.get(r).skipped) {
                skipped[visit] = true;
            }
        }
        return new Snapshot(trucks, routes, skipped, objective);
    }

    private Part whole() {
        Part whole = free;
        for (Loan loan : held) {
            whole = loan == null ? whole : whole.plus(loan.part);
        }
        return whole;
    }

    private List<StoredRoute> heldRoutes() {
        List<StoredRoute> routes = new ArrayList<>();
        for (Loan loan : held) {
            routes.addAll(loan == null ? List.of() : loan.part.routes);
        }
        return routes;
    }
}
