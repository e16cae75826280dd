package org.binroute.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
