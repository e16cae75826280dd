package org.binroute.search.localsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import org.binroute.search.Fixture;
import org.binroute.search.RuleMix;
import org.binroute.search.cost.Claims;
import org.binroute.search.cost.ProposalCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoveTest {
    @ParameterizedTest
    @EnumSource(RuleMix.class)
    void everyEstimateThatClaimsToBeExactIsTheRealChange(RuleMix mix) {
        Map<MoveKind, Integer> made = new EnumMap<>(MoveKind.class);
        for (int seed = 0; seed < 400; seed++) {
            Fixture fixture = Claims.fixture(mix.draw(seed, 30));
            for (MoveKind kind : Claims.holdFor(fixture.instance) ? MoveKind.values() : new MoveKind[0]) {
                made.merge(kind, makeMoves(fixture, kind), Integer::sum);
            }
        }
        assertThat(made)
                .hasSize(MoveKind.values().length)
                .allSatisfy((kind, count) -> assertThat(count).as(kind.name()).isGreaterThan(10));
    }

    @Test
    void twoOptUncrossesATrip() {
        // The legs are 2 + 6 + 2 + 4 + 2; with the two points at x = 4 reversed, 2 + 4 + 2 + 2 + 2.
        assertThat(gain(MoveKind.TWO_OPT, 1, 9, new int[] {0, 2, 4, 0, 4, 2, 2, 0}))
                .isEqualTo(16 - 12);
    }

    @Test
    void relocatingWithinATripEndsABacktrack() {
        // Along a line, 3, 1, 4 takes 3 + 2 + 3 + 4; with 1 at either end it takes 8.
        assertThat(gain(MoveKind.RELOCATE_WITHIN, 1, 9, new int[] {3, 0, 1, 0, 4, 0}))
                .isEqualTo(12 - 8);
    }

    @Test
    void relocatingBetweenTripsNeedsRoom() {
        // The point at 5 lies on the other trip's way, and leaving it saves its own trip 2 * (5 - 1).
        int[][] routes = {{1, 0, 5, 0}, {6, 0, 7, 0}};
        assertThat(gain(MoveKind.RELOCATE_BETWEEN, 1, 3, routes)).isEqualTo(8);
        assertThat(gain(MoveKind.RELOCATE_BETWEEN, 1, 2, routes)).isZero();
    }

    @Test
    void orOptMovesTwoPointsOfWhichNeitherGainsAlone() {
        // Either point at 9 still takes its trip out there; without both it saves 2 * (9 - 1).
        int[][] routes = {{1, 0, 9, 0, 9, 0}, {10, 0}};
        assertThat(gain(MoveKind.RELOCATE_BETWEEN, 1, 3, routes)).isZero();
        assertThat(gain(MoveKind.OR_OPT, 1, 3, routes)).isEqualTo(16);
    }

    @Test
    void tailsAndSwapsSortTwoFullTripsIntoEastAndWest() {
        // Each trip goes 5 one way and 6 the other, 22 in all; sorted, each takes 12.
        int[][] routes = {{5, 0, -6, 0}, {-5, 0, 6, 0}};
        assertThat(gain(MoveKind.TWO_OPT_STAR, 0, 2, routes)).isEqualTo(44 - 24);
        assertThat(gain(MoveKind.SWAP_STAR, 0, 2, routes)).isEqualTo(44 - 24);
    }

    /** Applies random moves, and returns how many were compared with their estimates. */
    private static int makeMoves(Fixture fixture, MoveKind kind) {
        Neighbourhood around = new Neighbourhood(fixture.solution, fixture.evaluator, 20, false);
        Move move = kind.maker.apply(around);
        ProposalCost cost = new ProposalCost(fixture.solution, fixture.evaluator, around.proposal);
        int compared = 0;
        for (int tries = 0; tries < 60; tries++) {
            int point = fixture.solution.coverage.anyRoutedVisit(fixture.random);
            int other = point < 0
                    ? point
                    : fixture.solution.coverage.anyRoutedVisit(fixture.random, fixture.instance.calendar.day[point]);
            if (other >= 0 && kind.fits(fixture.solution, point, other)) {
                double before = fixture.evaluator.value();
                move.describe(point, other, kind.firstWay + fixture.random.below(kind.endOfWays - kind.firstWay));
                around.proposal.chooseApproaches();
                double predicted = cost.price(Double.POSITIVE_INFINITY);
                if (Double.isFinite(predicted)) {
                    around.proposal.apply();
                    if (Claims.holdNow(fixture)) {
                        assertThat(fixture.evaluator.value() - before).isCloseTo(predicted, within(1e-6));
                        compared++;
                    }
                    fixture.solution.rollback();
                }
            }
        }
        return compared;
    }

    /** What the best way of a move at a point saves. */
    private static double gain(MoveKind kind, int point, int capacity, int[]... routes) {
        Fixture fixture = Fixture.withRoutes(capacity, routes);
        Neighbourhood around = new Neighbourhood(fixture.solution, fixture.evaluator, 20, false);
        double before = fixture.evaluator.value();
        around.begin(point, 1e-9);
        kind.maker.apply(around).scan();
        if (around.choose() != null) {
            around.proposal.apply();
        }
        return before - fixture.evaluator.value();
    }
}
