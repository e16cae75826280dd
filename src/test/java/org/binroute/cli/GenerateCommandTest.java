package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.io.ProblemFiles;
import org.binroute.model.DistanceRule;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    Path folder;

    @Test
    void theKeptInstancesAreTheGeneratorsOutput() {
        List<Path> files = generate("--all").out().lines().map(Path::of).toList();

        assertThat(files).hasSize(24);
        for (Path file : files) {
            assertThat(file).hasSameTextualContentAs(Path.of("instances").resolve(file.getFileName()));
        }
    }

    @Test
    void takesThePapersFactors() {
        generate("--layout a2 --points 40 --seed 3 --depot corner --site-count 4 --sites far --tank 200"
                + " --unwashed 15 --centre 0 --trucks 3 --slack 2 --no-compactor");

        Problem problem = ProblemFiles.read(folder.resolve("A2-n40-3.json"));
        VehicleType truck = problem.vehicleTypes().get(0);
        assertThat(problem.depots().get(0).position()).contains(new Position(0, 0));
        assertThat(problem.separationSites()).hasSize(4);
        assertThat(problem.points()).hasSize(40).noneMatch(Point::mustWash);
        assertThat(problem.washing().orElseThrow().maxUnwashed()).isEqualTo(6);
        assertThat(truck.tank()).isEqualTo(200);
        assertThat(truck.count()).isEqualTo(3);
        assertThat(truck.compactionRatio()).isEmpty();
    }

    @Test
    void makesAClassicInstance() {
        generate("--cvrp --demands large-narrow --route-length 5");

        Problem problem = ProblemFiles.read(folder.resolve("A1-n100-1-cvrp.json"));
        assertThat(problem.distanceRule()).isEqualTo(DistanceRule.EUCLIDEAN_ROUNDED);
        assertThat(problem.points()).allMatch(point -> point.waste(0) >= 50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --points 20001          | points must be from 1 to 20000, but is 20001
            --tank 5                | the tank must be from 10
            --unwashed NaN          | must be from 0 to 100
            --sites nearby          | near, far or a number
            --slack 0.5             | the slack must be from 1
            --plain --tank 200      | --tank has no meaning without washing
            --cvrp --trucks 2       | --trucks has no meaning with --cvrp
            --route-length 4        | --route-length has no meaning without --cvrp
            --all --seed 2          | --seed has no meaning with --all
            """)
    void refusesBadOptions(String options, String message) {
        Cli run = generate(options);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    private Cli generate(String options) {
        return Cli.run(Stream.concat(Stream.of("generate", "--out", folder), Stream.of(options.split(" ")))
                .toArray());
    }
}
