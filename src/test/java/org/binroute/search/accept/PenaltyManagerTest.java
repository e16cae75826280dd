package org.binroute.search.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.binroute.search.Fixture;
import org.binroute.search.Parameters;
import org.binroute.search.cost.Penalties;
import org.junit.jupiter.api.Test;

class PenaltyManagerTest {
    @Test
    void aRuleThatNothingBreaksFallsToAHundredthOfItsFirstPenalty() {
        Penalties first = tenTrips(0).evaluator.penalties;
        Penalties last = steer(tenTrips(0), 0, 10_000);

        assertThat(last.load).isCloseTo(first.load / 100, within(1e-9));
        assertThat(last.time).isCloseTo(first.time / 100, within(1e-9));
        assertThat(last.water).isCloseTo(first.water / 100, within(1e-9));
    }

    @Test
    void oneOverloadedTripInTenIsWelcomeAtFirstButNotLater() {
        double first = tenTrips(1).evaluator.penalties.load;

        // A trip that stays overloaded for longer gains weight, and then counts as several.
        assertThat(steer(tenTrips(1), 0, 20).load).isLessThan(first);
        assertThat(steer(tenTrips(1), 0.8, 20).load).isGreaterThan(first);
    }

    @Test
    void aLastingFaultDrivesOnlyItsOwnPenaltyToTheCeiling() {
        Penalties penalties = steer(tenTrips(5), 0, 1000);

        assertThat(penalties.load).isEqualTo(penalties.ceiling());
        assertThat(penalties.time).isLessThan(tenTrips(5).evaluator.penalties.time);
    }

    @Test
    void aTripThatStaysOverloadedComesToWeighMoreThanTheOthers() {
        Fixture fixture = tenTrips(1);
        steer(fixture, 0, 20);

        List<Double> weights =
                fixture.routes().stream().map(route -> route.trips[0].weight).toList();
        // Eleven points make windows of two iterations.
        assertThat(weights.get(0) / weights.get(1))
                .isCloseTo(Math.pow(1 + Parameters.Penalty.TRIP_RATE, 10), within(1e-9));
        assertThat(weights.stream().mapToDouble(weight -> weight).sum()).isCloseTo(10, within(1e-9));
        assertThat(fixture.solution.totals.overload).isCloseTo(weights.get(0), within(1e-5));
        assertThat(fixture.rebuilt().solution.totals.overload).isCloseTo(1, within(1e-5));
    }

    private static Penalties steer(Fixture fixture, double strictness, int iterations) {
        PenaltyManager control = new PenaltyManager(fixture.solution, fixture.evaluator);
        control.reset();
        control.advance(strictness);
        for (int i = 0; i < iterations; i++) {
            control.observe();
        }
        return fixture.evaluator.penalties;
    }

    /** A truck holds one point, and an overloaded one has two. */
    private static Fixture tenTrips(int overloaded) {
        return Fixture.withRoutes(
                1,
                IntStream.range(0, 10)
                        .mapToObj(x -> x < overloaded ? new int[] {x, 1, x, 2} : new int[] {x, 1})
                        .toArray(int[][]::new));
    }
}
