package org.binroute.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"tnak, tank", "MAXDURATION, maxDuration", "duration, maxDuration", "service, serviceTime", "lng, lon"})
    void findsWhatWasMeant(String given, String meant) {
        List<String> known = List.of("id", "x", "lat", "lon", "tank", "maxPoints", "maxDuration", "serviceTime");

        assertThat(Spelling.nearest(given, known)).contains(meant);
    }
}
