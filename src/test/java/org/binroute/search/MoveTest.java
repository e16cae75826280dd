package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;

class MoveTest {
    enum Kind {
        TWO_OPT(TwoOpt::new, true, 2),
        RELOCATE_WITHIN(RelocateWithin::new, true, 2),
        TWO_OPT_STAR(TwoOptStar::new, false, TwoOptStar.WAYS),
        RELOCATE_BETWEEN(RelocateBetween::new, false, 2),
        SWAP_STAR(SwapStar::new, false, 1);

        private final BiFunction<Workbench, Prospect, Move> maker;
        private final boolean withinTrip;
        private final int ways;

        Kind(BiFunction<Workbench, Prospect, Move> maker, boolean withinTrip, int ways) {
            this.maker = maker;
            this.withinTrip = withinTrip;
            this.ways = ways;
        }
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyPredictedChangeIsTheRealOne(@ForAll int seed, @ForAll Kind kind, @ForAll boolean core) {
        Workbench bench = Benches.scrambled(RandomProblems.any(seed, 24, core ? Level.CORE : Level.EXACTLY_PRICED));
        Prospect prospect = new Prospect(bench, 20, false);
        Move move = kind.maker.apply(bench, prospect);
        Nodes nodes = bench.nodes;

        for (int tries = 0; tries < 60; tries++) {
            int point = bench.anyRoutedPoint();
            int other = bench.anyRoutedPoint();
            if (point == Nodes.NONE
                    || other == Nodes.NONE
                    || (nodes.trip[point] == nodes.trip[other]) != kind.withinTrip
                    || point == other
                    || nodes.next[point] == other
                    || nodes.prev[point] == other) {
                continue;
            }
            double before = bench.solution.value();
            move.describe(point, other, bench.random.below(kind.ways));
            double predicted = prospect.edit.price(Double.POSITIVE_INFINITY);
            if (Double.isFinite(predicted)) {
                prospect.edit.apply();
                assertThat(Benches.recomputedValue(bench) - before).isCloseTo(predicted, within(1e-6));
            }
        }
    }

    @Example
    void twoOptUncrossesATrip() {
        // The legs are 2 + 6 + 2 + 4 + 2; with the two points at x = 4 reversed, 2 + 4 + 2 + 2 + 2.
        assertThat(gain(Kind.TWO_OPT, 1, 9, new int[] {0, 2, 4, 0, 4, 2, 2, 0})).isEqualTo(16 - 12);
    }

    @Example
    void relocatingWithinATripEndsABacktrack() {
        // Along a line, 3, 1, 4 takes 3 + 2 + 3 + 4; with 1 at either end it takes 8.
        assertThat(gain(Kind.RELOCATE_WITHIN, 1, 9, new int[] {3, 0, 1, 0, 4, 0}))
                .isEqualTo(12 - 8);
    }

    @Example
    void relocatingBetweenTripsNeedsRoom() {
        // The point at 5 lies on the other trip's way, and leaving it saves its own trip 2 * (5 - 1).
        int[][] routes = {{1, 0, 5, 0}, {6, 0, 7, 0}};
        assertThat(gain(Kind.RELOCATE_BETWEEN, 1, 3, routes)).isEqualTo(8);
        assertThat(gain(Kind.RELOCATE_BETWEEN, 1, 2, routes)).isZero();
    }

    @Example
    void tailsAndSwapsSortTwoFullTripsIntoEastAndWest() {
        // Each trip goes 5 one way and 6 the other, 22 in all; sorted, each takes 12.
        int[][] routes = {{5, 0, -6, 0}, {-5, 0, 6, 0}};
        assertThat(gain(Kind.TWO_OPT_STAR, 0, 2, routes)).isEqualTo(44 - 24);
        assertThat(gain(Kind.SWAP_STAR, 0, 2, routes)).isEqualTo(44 - 24);
    }

    /** What the best way of a move at a point saves. */
    private static double gain(Kind kind, int point, int capacity, int[]... routes) {
        Workbench bench = Benches.withRoutes(capacity, routes);
        Prospect prospect = new Prospect(bench, 20, false);
        double before = bench.solution.value();
        prospect.begin(point, 1e-9);
        kind.maker.apply(bench, prospect).scan();
        if (prospect.choose() != null) {
            prospect.edit.apply();
        }
        return before - bench.solution.value();
    }
}
