package org.binroute.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.binroute.model.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({"10s,10000", "10,10000", "0,0", ".5s,500", "250ms,250", "1.5 Min,90000", "1h 30m,5400000", "1d,86400000"
    })
    void readsWhatPeopleType(String text, long millis) {
        assertThat(Durations.parse(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "-1s", "1h30", "1,5s", "1..5s", "1e3", "NaN", "10 parsecs", "366d"})
    void refusesTheRestAndQuotesIt(String text) {
        assertThatThrownBy(() -> Durations.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'" + text + "'");
    }
}
