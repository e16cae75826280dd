package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, Long> earned = improvements("streets/" + file, Map.of());

        assertThat(List.of(
                        "strings",
                        "draft strings",
                        "trips",
                        "2-opt",
                        "2-opt*",
                        "relocate within",
                        "relocate between",
                        "SWAP*",
                        "Or-opt"))
                .allSatisfy(name -> assertThat(earned.get(name)).as(name).isPositive());
    }

    @ParameterizedTest
    @CsvSource({
        "A2-n15-1, trip-shakes, trips",
        "A2-n15-1, relinking, relink",
        "A2-n15-1, service-shakes, services",
        "A2-n15-1, or-opt, Or-opt",
        "A2-n100-1, drafts, draft strings",
        "streets/A1-n720-1-estates, cluster-shakes, clusters",
        "streets/A1-n500-1-short-time, ejection-chains, exchange unserved",
        "streets/A1-n1200-1-long-route, lin-kernighan, Lin-Kernighan"
    })
    void anOperatorEarnsUnlessItIsSwitchedOff(String file, String setting, String name) {
        assertThat(improvements(file, Map.of()).get(name)).isPositive();
        assertThat(improvements(file, Map.of(setting, "off"))).doesNotContainKey(name);
    }

    private static Map<String, Long> improvements(String file, Map<String, String> settings) {
        Hvns search = Hvns.of(Fixture.empty(file).problem, new Settings(false, settings), 1, new StopFlag());
        search.construct(null);
        search.begin();
        search.advance(0);
        for (int i = 0; i < 1000; i++) {
            search.iterate(1);
        }
        Map<String, Long> byName = new HashMap<>();
        search.tally().operators().forEach(earnings -> byName.put(earnings.name, earnings.improvements));
        return byName;
    }
}
