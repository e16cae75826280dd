package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotteryTest {
    private static final int DRAWS = 100_000;

    @ParameterizedTest
    @CsvSource({"A2-n15-1, on, 0.18", "A2-n100-1, on, 0.03", "A2-n500-1, on, 0.006", "A2-n500-1, off, 0.18"})
    void relinkingFadesWithSizeOnlyBesideTripShakes(String file, String tripShakes, double share) {
        assertThat(share("relink", bench(file, "trip-shakes", tripShakes))).isCloseTo(share, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"trip-shakes, trips", "relinking, relink", "service-shakes, services"})
    void aShakeThatIsSwitchedOffIsNeverDrawn(String setting, String shake) {
        assertThat(share(shake, bench("A2-n15-1", setting, "on"))).isPositive();
        assertThat(share(shake, bench("A2-n15-1", setting, "off"))).isZero();
    }

    @Test
    void routesWithoutServicesGetOnlyStrings() {
        assertThat(share("strings", Benches.withRoutes(2, new int[] {1, 0, 2, 0})))
                .isOne();
    }

    private static Workbench bench(String file, String setting, String value) {
        Instance instance = new Instance(ProblemFiles.read(Path.of("instances", file + ".json")), Kernel.scalar());
        return new Workbench(instance, new Settings(false, Map.of(setting, value)), 1, new Stop());
    }

    private static double share(String shake, Workbench bench) {
        Refills refills = new Refills(bench);
        Lottery lottery = new Lottery(bench, refills, new TripShake(bench, refills));
        long drawn = Stream.generate(lottery::draw)
                .limit(DRAWS)
                .filter(one -> one.earnings.name.equals(shake))
                .count();
        return (double) drawn / DRAWS;
    }
}
