package org.binroute.search.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.binroute.search.Fixture;
import org.binroute.search.RuleMix;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InsertionCostTest {
    @ParameterizedTest
    @EnumSource(RuleMix.class)
    void anInsertionAddsItsPriceAndNoLessThanItsBound(RuleMix mix) {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++) {
            Fixture fixture = Claims.fixture(mix.draw(seed, 20));
            for (int tries = 0; tries < 30 && Claims.holdFor(fixture.instance); tries++) {
                compared += compareOneInsertion(fixture) ? 1 : 0;
                fixture.solution.rollback();
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void takingAPointOffAnOverloadedRouteSavesItsDetourAndItsPenalty() {
        // Without the point at 5, 3 the way is 10 instead of 16, and the truck is no longer one point over.
        Fixture fixture = Fixture.withRoutes(2, new int[] {2, 0, 5, 3, 5, 0});

        double price = new InsertionCost(fixture.solution, fixture.evaluator).ofRemoving(1);

        assertThat(price).isCloseTo(-6 - fixture.evaluator.penalties.load, within(1e-4));
    }

    private static boolean compareOneInsertion(Fixture fixture) {
        Solution solution = fixture.solution;
        int point = solution.coverage.anyRoutedVisit(fixture.random);
        int host = solution.coverage.anyRoutedVisit(fixture.random);
        if (point == host) {
            return false;
        }
        solution.remove(point);
        solution.setSkipped(point, false);
        int owner = fixture.instance.calendar.point[point];
        double before =
                fixture.evaluator.value() - (solution.coverage.days(owner) == 0 ? fixture.evaluator.prize(owner) : 0);
        InsertionCost cost = new InsertionCost(solution, fixture.evaluator);
        Trip trip = solution.trip(host);
        double bound = cost.bound(trip, point);
        if (Double.isInfinite(bound) || !Claims.holdNow(fixture)) {
            return false;
        }
        LegScreen legs = new LegScreen(solution);
        legs.begin(point);
        double detour = legs.detour(trip.route.truck.network, point, host);
        double predicted = cost.onLeg(trip, point, host, detour);
        solution.insert(point, host);
        if (!Claims.holdNow(fixture)) {
            return false;
        }
        assertThat(fixture.evaluator.value() - before).isCloseTo(predicted, within(1e-6));
        if (fixture.instance.problem.matrix().isEmpty()) {
            assertThat(bound + trip.route.truck.perDistance * detour).isLessThan(predicted + 1e-6);
        }
        return true;
    }
}
