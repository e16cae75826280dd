package org.binroute.islands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void aPaceSaysHowMuchOfTheBudgetEachIterationSpends() {
        Budget budget = new Budget(false, 0, 100, List.of(10L, 0L, 30L, 60L));

        assertThat(LongStream.of(0, 5, 10, 25, 70, 100)
                        .mapToDouble(done -> budget.progress(0, 0, done))
                        .toArray())
                .containsExactly(0, 0.125, 0.5, 0.625, 0.875, 1);
    }
}
