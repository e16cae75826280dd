package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GambitTest {
    /** Three trips to a far row of twelve points. Each drives out to its last point and back. */
    private static final int[][] ROUTES = {
        {101, 0, 102, 0, 103, 0, 104, 0}, {105, 0, 106, 0, 107, 0, 108, 0}, {109, 0, 110, 0, 111, 0, 112, 0}
    };

    @Test
    void aTripThatTheOthersHaveRoomForGoes() {
        Workbench bench = play(6);

        assertThat(bench.solution.value()).isEqualTo(2 * (106 + 112));
        assertThat(bench.solution.isFeasible()).isTrue();
    }

    @Test
    void aTripThatIsNeededComesBack() {
        Workbench bench = play(4);

        assertThat(bench.solution.value()).isEqualTo(2 * (104 + 108 + 112));
        assertThat(bench.solution.isFeasible()).isTrue();
        assertThat(bench.inserter.opensTrips).isTrue();
    }

    private static Workbench play(int capacity) {
        Workbench bench = Benches.withRoutes(capacity, ROUTES);
        Improver improver = new Improver(bench, new Descent(bench), new OptimalRepair(bench, new Refills(bench)));
        double loadPrice = bench.prices.load;
        new Gambit(bench, improver, StringShake.deep(bench)).play(0.1);
        assertThat(bench.prices.load).isEqualTo(loadPrice);
        return bench;
    }
}
