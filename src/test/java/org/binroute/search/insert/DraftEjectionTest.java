package org.binroute.search.insert;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.search.Fixture;
import org.binroute.search.cost.draft.DraftCost;
import org.binroute.search.cost.draft.Drafts;
import org.binroute.search.solution.Route;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;

/** Two trucks take three points each. One is full, and the other comes past its last point. */
class DraftEjectionTest {
    private final Fixture fixture = Fixture.withRoutes(3, new int[] {10, 0, 10, 1, 10, 9}, new int[] {11, 0, 10, 10});
    private final Route full = fixture.routes().get(0);
    private final Route other = fixture.routes().get(1);
    private final DraftCost cost = new DraftCost(fixture.solution, fixture.evaluator);
    private final Drafts drafts = cost.drafts;
    private final DraftEjection ejection = new DraftEjection(
            fixture.solution, fixture.evaluator.scale, cost, new DraftInsertion(fixture.solution, cost));

    @Test
    void anOverloadedTripPassesOnThePointThatSavesMost() {
        int last = fixture.nodes.prev[full.end];
        double before = fixture.solution.totals.cost;
        overloadTheFullTrip();

        assertThat(ejection.apply(0)).isTrue();
        cost.keep();
        cost.write();
        fixture.evaluator.commit();

        assertThat(fixture.solution.route(last)).isSameAs(other);
        assertThat(fixture.evaluator.isFeasible()).isTrue();
        assertThat(fixture.solution.totals.cost).isLessThan(before);
    }

    @Test
    void itFailsWhereNothingIsOverloadedOrTheLimitIsOutOfReach() {
        cost.begin();
        assertThat(ejection.apply(0)).isFalse();

        overloadTheFullTrip();
        assertThat(ejection.apply(-100)).isFalse();
    }

    private void overloadTheFullTrip() {
        fixture.evaluator.penalties.relax();
        int guest = fixture.nodes.next[other.start];
        cost.begin();
        cost.settle(cost.remove(drafts.of(other.start), 1, 1, new IntList(1)));
        cost.clearOffers(Double.MAX_VALUE);
        cost.offer(drafts.of(full.start), guest);
        assertThat(cost.insertBest(guest)).isTrue();
    }
}
