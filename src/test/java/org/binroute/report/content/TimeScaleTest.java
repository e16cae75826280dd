package org.binroute.report.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeScaleTest {
    @ParameterizedTest
    @CsvSource({
        "60, 390, 06:30",
        "60, 419.6, 07:00",
        "1, 3660, 01:01",
        "3600, 25.5, 25:30",
        "0, 1200, 1200",
        "0, 0.126, 0.13"
    })
    void showsATime(int secondsPerUnit, double time, String shown) {
        assertThat(new TimeScale(secondsPerUnit).show(time)).isEqualTo(shown);
    }

    @Test
    void showsWindowsOfEveryShape() {
        List<TimeWindow> windows = List.of(
                new TimeWindow(60, 90), new TimeWindow(120, 120), new TimeWindow(180, Double.POSITIVE_INFINITY));
        assertThat(new TimeScale(60).show(windows)).isEqualTo("01:00–01:30, at 02:00, from 03:00");
    }
}
