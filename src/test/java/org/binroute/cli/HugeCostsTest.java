package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Random;
import org.binroute.check.Checker;
import org.binroute.check.Totals;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Limits;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At the largest prices, the search and the checker round the same cost differently by far more than a cent. */
class HugeCostsTest {
    private static final double PRICE = Limits.MAX_MAGNITUDE;

    @ParameterizedTest
    @CsvSource({
        "EUCLIDEAN,    1e12, 0,     plan.json",
        "EUCLIDEAN,    1e12, 1.7e9, plan.json",
        "GREAT_CIRCLE, 1e12, 0,     plan.json",
        "EUCLIDEAN,    0,    0,     plan.sol"
    })
    void aPlanIsWrittenAndReadBack(
            DistanceRule rule, double costPerTime, double start, String name, @TempDir Path folder) {
        Problem problem = town(rule, costPerTime, start);
        Path file = folder.resolve("town.json");
        ProblemFiles.write(problem, file);

        Cli solved = Cli.run("solve", file, "--iterations", 50, "--threads", 1, "--out", folder.resolve(name));

        assertThat(solved.exitCode()).as(solved.err()).isEqualTo(ExitCodes.DONE);
        Plan plan = PlanFiles.read(folder.resolve(name), problem);
        Totals totals = Checker.check(problem, plan).totals();
        double cost = PRICE * (totals.trucks() + totals.distance()) + costPerTime * totals.duration();
        assertThat(plan.cost()).isCloseTo(cost, withinPercentage(1e-10));
        assertThat(totals.points()).isEqualTo(30);
    }

    private static Problem town(DistanceRule rule, double costPerTime, double start) {
        VehicleType.Builder truck = VehicleType.builder("truck")
                .capacity(8)
                .fixedCost(PRICE)
                .costPerDistance(PRICE)
                .costPerTime(costPerTime);
        if (start > 0) {
            truck.shift(new TimeWindow(start, start + 86_400));
        }
        Problem.Builder town = Problem.builder("town")
                .wasteTypes("mixed")
                .distanceRule(rule)
                .addDepot(Depot.builder("1").at(50, 50).atLatLon(48, 16).build())
                .addVehicleType(truck.build());
        Random random = new Random(1);
        for (int node = 2; node <= 31; node++) {
            double x = random.nextDouble(100);
            double y = random.nextDouble(100);
            town.addPoint(Point.builder(Integer.toString(node))
                    .at(x, y)
                    .atLatLon(48 + y / 1e4, 16 + x / 1e4)
                    .waste(1)
                    .build());
        }
        return town.build();
    }
}
