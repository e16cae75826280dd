package org.binroute.search.insert;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;

class EjectionChainTest {
    @Test
    void aPointThatFitsNowhereEjectsOneThatFitsElsewhere() {
        // Two trucks of 10 hold 5 + 3 and 7. The 5 that is left out gets on once the 3 has joined the 7.
        Problem.Builder problem =
                Fixture.grid(Fixture.truck("truck").capacity(10).count(2));
        int[] amounts = {5, 3, 7, 5};
        for (int i = 0; i < amounts.length; i++) {
            problem.addPoint(
                    Point.builder("p" + i).at(i + 1, 0).waste(amounts[i]).build());
        }
        Fixture fixture = Fixture.empty(problem.build()).drive(new int[] {0, 1}, new int[] {2});
        fixture.evaluator.penalties.prohibit();
        assertThat(fixture.insertion.insert(3)).isFalse();
        EjectionChain chain = new EjectionChain(fixture.solution, fixture.evaluator, fixture.insertion, fixture.random);

        chain.pool.add(3);
        chain.run(10);

        assertThat(fixture.solution.coverage.missing()).isZero();
        assertThat(fixture.evaluator.isFeasible()).isTrue();
        assertThat(fixture.solution.route(1)).isSameAs(fixture.solution.route(2));
    }
}
