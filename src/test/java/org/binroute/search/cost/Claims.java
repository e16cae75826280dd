package org.binroute.search.cost;

import java.util.Arrays;
import java.util.stream.Stream;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Trip;

/** Where the summaries claim to be exact, but for the rounding of packed loads. */
final class Claims {
    private Claims() {}

    /** They take missing roads for long ones, bound loads that run across trips, and guess where a trip compacts. */
    static boolean holdFor(Instance instance) {
        boolean slowCompactor =
                Stream.of(instance.trucks).anyMatch(truck -> truck.compacts && truck.compactionTime > 0);
        return !instance.usualRoads.hasMissingRoads()
                && !instance.rules.selective
                && !(instance.rules.timed && slowCompactor)
                && instance.rules.windowed == instance.rules.timed;
    }

    /** Labels tell exactly whether a route is late, but only roughly by how much. */
    static boolean holdNow(Fixture fixture) {
        fixture.evaluator.settle();
        return !fixture.instance.rules.scheduleHasChoices || fixture.solution.totals.lateRoutes == 0;
    }

    /** Scrambled, unless it would then be late under labels. */
    static Fixture fixture(Problem problem) {
        Fixture fixture = Fixture.scrambled(problem);
        return holdNow(fixture) ? fixture : Fixture.empty(problem).constructed();
    }

    /** The penalty on the trips' overload, by their exact figures and by their summaries. */
    static double ofOverload(Fixture fixture) {
        return fixture.evaluator.penalties.load
                * trips(fixture).mapToDouble(trip -> trip.figures.overload).sum();
    }

    static double ofSummarisedOverload(Fixture fixture) {
        return trips(fixture).mapToDouble(fixture.evaluator.load::penalty).sum();
    }

    private static Stream<Trip> trips(Fixture fixture) {
        return fixture.routes().stream().flatMap(route -> Arrays.stream(route.trips, 0, route.tripCount));
    }
}
