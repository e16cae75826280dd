package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LongLegsTest {
    @Test
    void theLegsToAndFromAFarClusterAreListedAndThoseWithinItAreNot() {
        Workbench bench = Benches.withRoutes(4, new int[] {100, 0, 101, 0, 101, 1, 100, 1});

        IntList starts = new LongLegs(bench.solution).starts();

        assertThat(starts.size()).isEqualTo(2);
        assertThat(starts.get(0)).isEqualTo(bench.solution.route(0).start);
        assertThat(starts.get(1)).isEqualTo(3);
    }
}
