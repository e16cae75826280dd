package org.binroute.search.strategy;

import java.util.Map;
import java.util.Objects;
import org.binroute.search.StrategyParameters.Restoration;
import org.binroute.search.StrategyParameters.Shares;
import org.binroute.search.cost.Scale;
import org.binroute.search.data.Instance;
import org.binroute.search.shake.RuinAndRecreate;
import org.binroute.search.shake.Shake;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Rng;
import org.jspecify.annotations.Nullable;

/** Draws the default search's shakes, each as often as the plan's shape gives it work. Quick strings get the rest. */
public final class ShakeRoulette {
    /** The shakes besides quick strings. */
    public enum Kind {
        THOROUGH_STRINGS,
        TAILS,
        TRIPS,
        RELINK,
        SERVICES,
        CHANGE_TRUCK,
        CLUSTERS,
        LIN_KERNIGHAN
    }

    private final Solution solution;
    private final Instance instance;
    private final Scale scale;
    private final Rng random;
    private final RuinAndRecreate strings;
    private final RuinAndRecreate thorough;
    private final Kind[] kinds;
    private final Shake[] shakes;
    private final @Nullable Shake trips;

    /** The upper end of each shake's share, in [0, 1]. */
    private final double[] bounds;

    public ShakeRoulette(Solution solution, Scale scale, Rng random, RuinAndRecreate strings, Map<Kind, Shake> others) {
        this.solution = solution;
        this.scale = scale;
        this.random = random;
        this.strings = strings;
        instance = solution.instance;
        kinds = others.keySet().toArray(new Kind[0]);
        shakes = others.values().toArray(new Shake[0]);
        thorough = (RuinAndRecreate) Objects.requireNonNull(others.get(Kind.THOROUGH_STRINGS));
        trips = others.get(Kind.TRIPS);
        bounds = new double[kinds.length];
    }

    /** Sets the shares for the plan as it is, which may still be the one that construction made, and returns its shape. */
    PlanShape fit(boolean isFirstPlan) {
        PlanShape shape = PlanShape.of(solution, scale);
        double sum = 0;
        for (int i = 0; i < kinds.length; i++) {
            sum += share(kinds[i], shape, isFirstPlan);
            bounds[i] = sum;
        }
        for (int i = 0; i < bounds.length && sum > Shares.MOST_BESIDES_STRINGS; i++) {
            bounds[i] *= Shares.MOST_BESIDES_STRINGS / sum;
        }
        return shape;
    }

    public Shake draw() {
        double lot = random.unit();
        if (lot >= bounds[bounds.length - 1]) {
            return strings;
        }
        int drawn = 0;
        while (lot >= bounds[drawn]) {
            drawn++;
        }
        return shakes[drawn];
    }

    /** Shakes at a visit, now and then by reassigning trips if that is asked for, and returns the shake unless it has given up. */
    public @Nullable Shake applyAt(int visit, boolean byTrips, double tolerance) {
        double lot = random.unit();
        if (byTrips && trips != null && lot < Restoration.TRIPS_SHARE) {
            return trips.apply(tolerance) ? trips : null;
        }
        RuinAndRecreate drawn = lot > 1 - Restoration.THOROUGH_SHARE ? thorough : strings;
        return drawn.applyAt(visit, tolerance) ? drawn : null;
    }

    private double share(Kind kind, PlanShape shape, boolean isFirstPlan) {
        double visits = instance.calendar.planned;
        // In a small problem one stop decides much, and there is time for everything.
        double small = Shares.SMALL_POINTS / (visits * visits);
        return switch (kind) {
            case THOROUGH_STRINGS -> Shares.THOROUGH * shape.stiffness() + small;
            case TAILS -> Shares.TAILS * instance.windows.share;
            case TRIPS -> isFirstPlan ? Shares.FIRST_TRIPS : Shares.TRIPS;
            case RELINK -> (instance.rules.mixed ? Shares.MIXED_RELINK : 0) + small / 2;
            case SERVICES -> Shares.SERVICES + small / 2;
            case CHANGE_TRUCK ->
                Shares.CHANGE_TRUCK_POINTS * solution.openRoutes() / Math.max(1, solution.totals.visits);
            case CLUSTERS ->
                Shares.CLUSTERS
                        * Math.min(1, Shares.CLUSTER_POINTS / visits)
                        * Math.max(0, shape.longShare() - Shares.USUAL_LONG_SHARE);
            case LIN_KERNIGHAN ->
                Shares.LIN_KERNIGHAN
                        * Math.min(1, Math.max(0, shape.tripVisits() - Shares.SHORT_TRIP) / Shares.LONG_TRIP);
        };
    }
}
