package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeReserveTest {
    /** An idle machine has read 500 points after 270 ms, and needs 80 ms for the plan; the reports here take 20. */
    @ParameterizedTest
    @CsvSource({"100,100", "270,100", "540,200", "60000,400"})
    void growsWithTheMachinesSlownessUpToALimit(long untilRead, long reserved) {
        TimeReserve reserve = new TimeReserve(500, true, Duration.ofMillis(untilRead));

        assertThat(reserve.with(Duration.ofMillis(20))).isEqualTo(Duration.ofMillis(reserved));
    }
}
