package org.binroute.search.cost;

import java.util.stream.Stream;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.binroute.search.data.Instance;

/** Where the estimate tier claims to be exact. */
public final class Claims {
    private Claims() {}

    /** It does not see missing roads, loads that run across trips, or where along a trip compacting takes its time. */
    public static boolean holdFor(Instance instance) {
        boolean slowCompactor =
                Stream.of(instance.trucks).anyMatch(truck -> truck.compacts && truck.compactionTime > 0);
        return !instance.usualRoads.hasMissingRoads()
                && !instance.rules.selective
                && !(instance.rules.timed && slowCompactor);
    }

    /** Labels tell exactly whether a route is late, but only roughly by how much. */
    public static boolean holdNow(Fixture fixture) {
        fixture.evaluator.settle();
        return !fixture.instance.rules.scheduleHasChoices || fixture.solution.totals.lateRoutes == 0;
    }

    /** Scrambled, unless it would then be late under labels. */
    public static Fixture fixture(Problem problem) {
        Fixture fixture = Fixture.scrambled(problem);
        return holdNow(fixture) ? fixture : Fixture.empty(problem).constructed();
    }
}
