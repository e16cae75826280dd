package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeReserveTest {
    /** An idle machine has read 500 points after 270 ms, and needs 65 ms for the plan. Reports add 300 ms to their own. */
    @ParameterizedTest
    @CsvSource({"100,0,65", "270,0,65", "270,20,385", "540,20,770", "60000,0,260"})
    void growsWithTheMachinesSlownessUpToALimit(long untilRead, long reports, long reserved) {
        assertThat(searchMillis(100_000, untilRead, reports)).isEqualTo(100_000 - untilRead - reserved);
    }

    @ParameterizedTest
    @CsvSource({"3000,2250", "4000,3000", "10000,7500", "2000,500"})
    void slowReportsLeaveTheSearchItsShare(long budget, long search) {
        assertThat(searchMillis(budget, 400, 20_000)).isEqualTo(search);
        assertThat(searchMillis(budget, budget / 2, 20_000)).isEqualTo(search);
    }

    @Test
    void withoutReportsSlowReadingIsNoReasonToOverrun() {
        assertThat(searchMillis(4000, 2000, 0)).isEqualTo(4000 - 2000 - 260);
        assertThat(searchMillis(4000, 5000, 0)).isZero();
    }

    @Test
    void aReplanKeepsTimeForItsSlips() {
        TimeReserve reserve = new TimeReserve(500, true, true, Duration.ofMillis(270));

        assertThat(reserve.searchTime(Duration.ofSeconds(1), Duration.ZERO)).hasMillis(1000 - 270 - 65 - 70);
    }

    private static long searchMillis(long budget, long untilRead, long reports) {
        return new TimeReserve(500, true, false, Duration.ofMillis(untilRead))
                .searchTime(Duration.ofMillis(budget), Duration.ofMillis(reports))
                .toMillis();
    }
}
