package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.search.util.StopFlag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No rule may switch off a part of the search. */
class ShakeUseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "A0-n500-2-breaks",
                "A0-n500-2-hours",
                "A0-n500-2-selective",
                "A1-n500-2-access",
                "A1-n500-2-windows",
                "A2-n500-2-wages",
                "A1-n500-2-all"
            })
    void underEveryRuleTheTripLevelAndEveryMoveEarn(String file) {
        Set<String> idle = new HashSet<>(List.of(
                "strings", "strings with descent", "trips", "2-opt", "2-opt*", "relocate within", "relocate between"));

        // A rare shake may miss its chance in one short run.
        for (int seed = 1; seed <= 3 && !idle.isEmpty(); seed++) {
            Map<String, Long> earned = improvements("streets/" + file, Map.of(), seed);
            idle.removeIf(name -> earned.get(name) > 0);
        }

        assertThat(idle).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "A2-n15-1, trip-shakes, trips",
        "A2-n15-1, relinking, relink",
        "A2-n15-1, service-shakes, services",
        "streets/A1-n720-1-stacked-bins, cluster-shakes, clusters",
        "../src/test/resources/choices/optional-villages, large-moves, skip cluster",
        "streets/A1-n1200-1-long-route, lin-kernighan, Lin-Kernighan"
    })
    void anOperatorEarnsUnlessItIsSwitchedOff(String file, String setting, String name) {
        assertThat(improvements(file, Map.of(), 1).get(name)).isPositive();
        assertThat(improvements(file, Map.of(setting, "off"), 1)).doesNotContainKey(name);
    }

    private static Map<String, Long> improvements(String file, Map<String, String> settings, int seed) {
        Hvns search = Hvns.of(Fixture.empty(file).problem, new Settings(false, settings), seed, new StopFlag());
        search.construct(null);
        search.begin();
        for (int i = 0; i < 3000; i++) {
            if (i % 100 == 0) {
                search.advance(i / 3000.0);
            }
            search.iterate();
        }
        Map<String, Long> byName = new HashMap<>();
        search.tally().operators().forEach(earnings -> byName.put(earnings.name, earnings.improvements));
        return byName;
    }
}
