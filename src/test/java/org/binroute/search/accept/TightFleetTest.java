package org.binroute.search.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.binroute.search.StrategyParameters.FullDays;
import org.junit.jupiter.api.Test;

class TightFleetTest {
    @Test
    void daysThatAreALittleTooLongHoldThePenaltyLowWhileTheSearchIsHot() {
        assertThat(mostPenalty(0, 1020, 1020)).isEqualTo(FullDays.FIRST_PENALTY);
        assertThat(mostPenalty(0.7, 1020, 1020)).isInfinite();
    }

    @Test
    void theBoundRisesAsTheSearchCoolsAndThenEnds() {
        assertThat(mostPenalty(0.5, 1002, 1000)).isStrictlyBetween(FullDays.FIRST_PENALTY, FullDays.LAST_PENALTY);
        assertThat(mostPenalty(FullDays.ENDS - 1e-9, 1002, 1000)).isCloseTo(FullDays.LAST_PENALTY, within(1e-6));
        assertThat(mostPenalty(FullDays.ENDS, 1002, 1000)).isInfinite();
    }

    @Test
    void aFleetWithATruckTooFewOrTimeToSpareIsNotTight() {
        assertThat(mostPenalty(0, 1200, 1200)).isInfinite();
        assertThat(mostPenalty(0, 1020, 600)).isInfinite();
        assertThat(mostPenalty(0, 990, 990)).isInfinite();
    }

    @Test
    void aPlanThatLeavesAPointOutIsNotTight() {
        // One route to the first two points takes 510 + 510.
        Problem.Builder problem = Fixture.grid(
                        Fixture.truck("truck").capacity(3).maxDuration(1000))
                .addPoint(Point.builder("east").at(255, 0).waste(1).build())
                .addPoint(Point.builder("north").at(0, 255).waste(1).build());
        Fixture whole = Fixture.empty(problem.build()).drive(new int[] {0, 1});
        problem.addPoint(Point.builder("west").at(-255, 0).waste(1).build());
        Fixture partial = Fixture.empty(problem.build()).drive(new int[] {0, 1});

        assertThat(new TightFleet(whole.solution).mostPenalty(0)).isFinite();
        assertThat(partial.solution.totals.late).isCloseTo(20, within(1e-6));
        assertThat(new TightFleet(partial.solution).mostPenalty(0)).isInfinite();
    }

    @Test
    void theManagerKeepsToTheBoundHoweverLongTheRoutesAreLate() {
        Fixture fixture = twoRoutes(1020, 1020);
        PenaltyManager manager = new PenaltyManager(fixture.solution, fixture.evaluator);
        manager.reset();
        double first = fixture.evaluator.penalties.time;

        for (int i = 0; i < 1000; i++) {
            manager.observe();
        }

        assertThat(manager.isFleetTight()).isTrue();
        assertThat(fixture.evaluator.penalties.time).isEqualTo(FullDays.FIRST_PENALTY * first);
    }

    private static double mostPenalty(double strictness, int oneDay, int otherDay) {
        return new TightFleet(twoRoutes(oneDay, otherDay).solution).mostPenalty(strictness);
    }

    private static Fixture twoRoutes(int oneDay, int otherDay) {
        return Fixture.empty(days(oneDay, otherDay)).drive(new int[] {0}, new int[] {1});
    }

    /** Two points, whose round trips take so long, for trucks with days of 1000. */
    private static Problem days(int oneDay, int otherDay) {
        return Fixture.grid(Fixture.truck("truck").capacity(1).maxDuration(1000))
                .addPoint(Point.builder("east").at(oneDay / 2.0, 0).waste(1).build())
                .addPoint(Point.builder("north").at(0, otherDay / 2.0).waste(1).build())
                .build();
    }
}
