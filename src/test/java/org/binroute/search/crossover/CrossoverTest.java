package org.binroute.search.crossover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.binroute.model.Objective;
import org.binroute.search.Fixture;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    @Test
    void mx1TakesTheEarlierPointAtEachPositionAndSwapsInTheOtherParent() {
        // 1 beats 3, so the first parent becomes 1 0 2 3. Then 0 beats 2, so the second becomes 1 0 3 2; 2 beats 3.
        IntList one = list(3, 0, 2, 1);
        IntList other = list(1, 2, 3, 0);

        new Mx1(4).merge(one, other, new double[] {0, 1, 2, 3});

        assertThat(IntStream.range(0, 4).map(one::get)).containsExactly(1, 0, 2, 3);
        assertThat(IntStream.range(0, 4).map(other::get)).containsExactly(1, 0, 2, 3);
    }

    @Test
    void theChildHasTheBetterRegionOfEachParent() {
        // Near and far pairs lie to the east and to the west. Serving a side as near with near and
        // far with far takes 4 + 20; mixed, it takes 18 + 20.
        int[][] routes = {{1, 0, 2, 0}, {9, 0, 10, 0}, {-1, 0, -9, 0}, {-2, 0, -10, 0}};
        Fixture fixture = Fixture.withRoutes(2, routes);
        Snapshot migrant = new Snapshot(
                new int[4], new int[][] {{0, 2}, {1, 3}, {4, 6}, {5, 7}}, new boolean[8], Objective.of(0, 0));
        assertThat(fixture.evaluator.value()).isEqualTo(24 + 38);

        assertThat(fixture.recombination(true).absorb(migrant)).isTrue();

        assertThat(fixture.evaluator.value()).isEqualTo(24 + 24);
    }

    private static IntList list(int... items) {
        IntList list = new IntList();
        IntStream.of(items).forEach(list::add);
        return list;
    }
}
