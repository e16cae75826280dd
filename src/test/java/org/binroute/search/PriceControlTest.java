package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PriceControlTest {
    @Test
    void aRuleThatNothingBreaksFallsToAHundredthOfItsFirstPrice() {
        Prices first = tenTrips(0).prices;
        Prices last = steer(tenTrips(0), 0, 10_000);

        assertThat(last.load).isCloseTo(first.load / 100, within(1e-9));
        assertThat(last.time).isCloseTo(first.time / 100, within(1e-9));
        assertThat(last.water).isCloseTo(first.water / 100, within(1e-9));
    }

    @Test
    void oneOverloadedTripInTenIsWelcomeAtFirstButNotLater() {
        double first = tenTrips(1).prices.load;

        assertThat(steer(tenTrips(1), 0, 100).load).isLessThan(first);
        assertThat(steer(tenTrips(1), 0.8, 100).load).isGreaterThan(first);
    }

    @Test
    void aLastingFaultDrivesOnlyItsOwnPriceToTheCeiling() {
        Prices prices = steer(tenTrips(5), 0, 1000);

        assertThat(prices.load).isEqualTo(prices.ceiling());
        assertThat(prices.time).isLessThan(tenTrips(5).prices.time);
    }

    private static Prices steer(Workbench bench, double strictness, int iterations) {
        PriceControl control = new PriceControl(bench.solution);
        control.advance(strictness);
        for (int i = 0; i < iterations; i++) {
            control.observe();
        }
        return bench.prices;
    }

    /** A truck holds one point, and an overloaded one has two. */
    private static Workbench tenTrips(int overloaded) {
        return Benches.withRoutes(
                1,
                IntStream.range(0, 10)
                        .mapToObj(x -> x < overloaded ? new int[] {x, 1, x, 2} : new int[] {x, 1})
                        .toArray(int[][]::new));
    }
}
