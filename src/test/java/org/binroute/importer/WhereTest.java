package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.binroute.model.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest {
    private static final String[] LIST = {
        "id,lat,lon,fill,share,volume (l),zone",
        "a,48.21,16.3,9,0.09,240,3.0",
        "b,48.22,16.3,80,0.8,2 m3,3",
        "c,48.23,16.3,100,1,1100,30",
        "d,48.24,16.3,,,120,4"
    };

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet += "units: {amount: l}";
    }

    @ParameterizedTest
    @CsvSource({
        "fill>=80, bc",
        "fill > 80, c",
        "fill<80%, a",
        "fill<=80, ab",
        "share>=80%, bc",
        "share<0.5, a",
        "volume>1m3, bc",
        "volume>1500, b",
        "lat>48.225, cd",
        "lon>-3.5, abcd",
        "zone=3, ab",
        "zone!=3, cd"
    })
    void comparesNumbersAndNotTheirText(String condition, String kept) {
        trial.where.add(condition);
        assertThat(trial.csv(LIST).points()).map(Point::id).containsExactly(kept.split("", 0));
    }

    @Test
    void warnsOfASilentSensor() {
        trial.where.add("fill>50");
        trial.csv(LIST);
        assertThat(trial.warnings).singleElement().asString().endsWith("leaves out what has no number: line 5");
    }

    @ParameterizedTest
    @CsvSource({
        "id>3, line 2: column \"id\": expected a number",
        "fill>high, found \"high\"",
        "volume>1.100, thousands mark",
        "fill>100, no row has"
    })
    void refusesWhatCannotBeCompared(String condition, String message) {
        trial.where.add(condition);
        assertThatThrownBy(() -> trial.csv(LIST)).hasMessageContaining(message);
    }
}
