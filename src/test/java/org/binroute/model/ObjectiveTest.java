package org.binroute.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Samples;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
    @Test
    void servingAPointComesBeforeAnyCost() {
        List<Objective> bestFirst = List.of(
                Objective.of(0, 5),
                Objective.of(0, Math.nextUp(5.0)),
                Objective.of(0, 1e300),
                Objective.of(0, Double.NaN),
                Objective.of(1, 0));

        for (int one = 0; one < bestFirst.size(); one++) {
            for (int other = 0; other < bestFirst.size(); other++) {
                assertThat(bestFirst.get(one).isBetterThan(bestFirst.get(other)))
                        .isEqualTo(one < other);
                assertThat(bestFirst.get(one).equals(bestFirst.get(other))).isEqualTo(one == other);
            }
        }
    }

    @Test
    void onePointOutranksAnyNumberOfALowerPriority() {
        int[] priorities = {0, 5, -3};

        assertThat(List.of(
                        Objective.of(priorities, new int[] {0, 0, 0}, 9),
                        Objective.of(priorities, new int[] {0, 0, 7}, 8),
                        Objective.of(priorities, new int[] {1, 0, 0}, 7),
                        Objective.of(priorities, new int[] {9, 0, 9}, 6),
                        Objective.of(priorities, new int[] {0, 1, 0}, 5),
                        Objective.of(priorities, new int[] {0, 1, 1}, 4),
                        Objective.of(priorities, new int[] {0, 2, 0}, 3)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Objective.of(priorities, new int[] {2, 0, 0}, 1)).isEqualTo(Objective.of(2, 1));
    }

    @Test
    void anOptionalPointCountsOnlyThroughTheCost() {
        Problem problem = ProblemFiles.read(Samples.path("week.json"));
        Plan plan = Plan.builder("week")
                .cost(7)
                .addUnserved(new Unserved("farm", Unserved.Reason.SKIPPED))
                .addUnserved(new Unserved("school", Unserved.Reason.FLEET))
                .build();

        assertThat(Objective.of(problem, plan)).isEqualTo(Objective.of(new int[] {2}, new int[] {1}, 7));
        assertThat(Objective.of(plan)).isEqualTo(Objective.of(1, 7));
    }

    @Test
    void zeroHasOneSign() {
        assertThat(Objective.of(2, -0.0)).isEqualTo(Objective.of(2, 0)).hasSameHashCodeAs(Objective.of(2, 0));
    }

    @Test
    void readsAPlan() {
        Objective objective = Objective.of(Plan.builder("day")
                .cost(12.5)
                .addUnserved(new Unserved("p", Unserved.Reason.FLEET))
                .build());

        assertThat(objective.unserved()).isEqualTo(1);
        assertThat(objective.cost()).isEqualTo(12.5);
    }
}
