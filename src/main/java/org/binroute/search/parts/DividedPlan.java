package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Objective;
import org.binroute.search.Parameters;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.StrategyParameters.ShortFleet;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;
import org.jspecify.annotations.Nullable;

/** A plan of which each island of a team holds a part. A held part counts as it was when it was taken. */
public final class DividedPlan {
    private final Instance instance;
    private final Eligibility eligibility;
    private final Part free;

    /** By member of the team. */
    private final @Nullable Part[] held;

    /** The wanted points of each rank, and the skip costs of the others, which are in no part. */
    private final int[] wantedByRank;

    private final double unwantedCost;
    private final int partVisits;

    /** Nobody holds a part yet. */
    public DividedPlan(Instance instance, Eligibility eligibility, Part whole, int members) {
        this.instance = instance;
        this.eligibility = eligibility;
        free = whole;
        held = new Part[members];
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
    }

    private DividedPlan(DividedPlan former, Part free, int member, @Nullable Part part) {
        this.free = free;
        instance = former.instance;
        eligibility = former.eligibility;
        wantedByRank = former.wantedByRank;
        unwantedCost = former.unwantedCost;
        partVisits = former.partVisits;
        held = former.held.clone();
        held[member] = part;
    }

    /**
     * Whether parts could pay. Days and the longest route tie all routes together, so a plan with one
     * of those is searched whole.
     */
    public static boolean suits(Instance instance) {
        return instance.points >= Parts.LEAST_POINTS
                && !instance.rules.periodic
                && instance.problem.longestRouteCost() == 0;
    }

    /** How many parts a plan has room for at once. None where the fleet is short, since routes must then move far. */
    public static int mostParts(Instance instance, Part whole) {
        int missing = 0;
        for (int point : whole.unserved) {
            missing += instance.prizes.isOptional(point) ? 0 : 1;
        }
        double parts = Math.min(
                (double) whole.visits() / Parts.LEAST_VISITS, (double) whole.routes.size() / Parts.LEAST_ROUTES);
        boolean isShort = missing > (1 - ShortFleet.SERVED_SHARE) * instance.points;
        return isShort ? 0 : (int) (parts / Parts.ROOM);
    }

    /** Whether parts would hold their points' neighbours too. They do not where each route has trips all over the map. */
    public boolean isCohesive() {
        Rng random = new Rng(0);
        long pairs = 0;
        long inside = 0;
        for (int trial = 0; trial < Parts.TRIAL_PARTS; trial++) {
            Marks points = new Marks(instance.points);
            for (StoredRoute route : new Split(instance, eligibility, free, partVisits, 1, random).taken.routes) {
                for (int place : route.places) {
                    if (place < instance.visits) {
                        points.add(instance.calendar.point[place]);
                    }
                }
            }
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

    public @Nullable Part heldBy(int member) {
        return held[member];
    }

    /** Takes back what a member has made of its part. */
    public DividedPlan returning(int member, Part part) {
        return new DividedPlan(this, free.plus(part), member, null);
    }

    public DividedPlan lending(int member, Rng random) {
        Split split = new Split(instance, eligibility, free, partVisits, held.length, random);
        return new DividedPlan(this, split.rest, member, split.taken);
    }

    public boolean isValid() {
        int spareSkips = 0;
        int spareMoves = 0;
        for (Part part : parts()) {
            spareSkips += part.spareSkips;
            spareMoves += part.spareMoves;
            for (StoredRoute route : part.routes) {
                if (route.isAtFault) {
                    return false;
                }
            }
        }
        return spareSkips >= 0 && spareMoves >= 0;
    }

    /** With the charge for sprawling areas, or without. */
    public Objective objective(boolean charged) {
        int[] served = wantedByRank.clone();
        double cost = unwantedCost;
        for (Part part : parts()) {
            for (StoredRoute route : part.routes) {
                cost += charged ? route.cost : route.cost - route.sprawl;
            }
            for (int point : part.unserved) {
                cost += instance.prizes.skipCost[point];
                if (!instance.prizes.isOptional(point)) {
                    served[instance.prizes.rank[point]]--;
                }
            }
        }
        return instance.prizes.objective(served, cost);
    }

    public Snapshot snapshot() {
        List<StoredRoute> all = new ArrayList<>();
        for (Part part : parts()) {
            all.addAll(part.routes);
        }
        return snapshot(instance, all, objective(true));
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

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(free));
        for (Part part : held) {
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }
}
