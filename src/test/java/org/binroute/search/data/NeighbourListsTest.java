package org.binroute.search.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.search.Fixture;
import org.junit.jupiter.api.Test;

class NeighbourListsTest {
    @Test
    void aNearPointThatIsOpenAtAnotherTimeRanksBehindAFartherOne() {
        Problem problem = Fixture.grid(Fixture.truck("truck").capacity(3))
                .addPoint(Point.builder("here")
                        .at(1, 0)
                        .waste(1)
                        .addTimeWindow(new TimeWindow(0, 10))
                        .build())
                .addPoint(Point.builder("evening")
                        .at(2, 0)
                        .waste(1)
                        .addTimeWindow(new TimeWindow(500, 510))
                        .build())
                .addPoint(Point.builder("morning")
                        .at(6, 0)
                        .waste(1)
                        .addTimeWindow(new TimeWindow(0, 20))
                        .build())
                .build();

        NeighbourLists lists = Fixture.empty(problem).instance.neighbours;

        assertThat(lists.nearest.of(0, 0)).isEqualTo(1);
        assertThat(List.of(lists.of(0, 0), lists.of(0, 1))).containsExactly(2, 1);
    }
}
