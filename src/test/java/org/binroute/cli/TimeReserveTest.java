package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeReserveTest {
    /** An idle machine has read 500 points after 270 ms, and needs 80 ms for the plan. Reports add their own time and 300 ms. */
    @ParameterizedTest
    @CsvSource({"100,0,80", "270,0,80", "270,20,400", "540,20,800", "60000,0,320"})
    void growsWithTheMachinesSlownessUpToALimit(long untilRead, long reports, long reserved) {
        TimeReserve reserve = new TimeReserve(500, true, Duration.ofMillis(untilRead));

        assertThat(reserve.with(Duration.ofMillis(reports))).isEqualTo(Duration.ofMillis(reserved));
    }
}
