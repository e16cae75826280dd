package org.binroute.search.insert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.binroute.search.Fixture;
import org.binroute.search.util.IntList;
import org.junit.jupiter.api.Test;

class LongLegsTest {
    @Test
    void theLegsToAndFromAFarClusterAreListedAndThoseWithinItAreNot() {
        Fixture fixture = Fixture.withRoutes(4, new int[] {100, 0, 101, 0, 101, 1, 100, 1});

        IntList starts = new LongLegs(fixture.solution, fixture.evaluator.scale).current();

        assertThat(IntStream.range(0, starts.size()).map(starts::get))
                .containsExactly(fixture.solution.route(0).start, 3);
    }
}
