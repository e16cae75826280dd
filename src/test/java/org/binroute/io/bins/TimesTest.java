package org.binroute.io.bins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Times;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    @ParameterizedTest
    @CsvSource({"06:30, 390", "6h30, 390", "8h, 480", "26:00, 1560", "1:15 PM, 795", "12am, 0", "06:00:30, 360.5"})
    void readsTimesOfDay(String text, double minutes) {
        assertThat(Times.clock(text)).isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource({"90s, 1.5", "20 min, 20", "7h30, 450", "7:30, 450", "1h30m, 90", "'1,5h', 90", "0, 0"})
    void readsLengths(String text, double minutes) {
        assertThat(Times.length(text)).isEqualTo(minutes);
    }

    @Test
    void sortsAndJoinsWindows() {
        assertThat(Times.windows("14:00 to 16:00, 6:00–9:00 / 8:00-10:00"))
                .containsExactly(new TimeWindow(360, 600), new TimeWindow(840, 960));
    }

    @Test
    void refusesHoursThatDependOnTheDay() {
        assertThatThrownBy(() -> Times.windows("Mo-Fr 7:00-18:00")).isInstanceOf(BadValue.class);
    }
}
