package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.DistanceRule;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.study.generate.Kind;
import org.binroute.study.generate.StreetRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
    private static final Path STREETS = Path.of("instances", "streets");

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

    @ParameterizedTest
    @EnumSource(StreetRule.class)
    void theKeptPlantedInstancesAndCostsAreTheGeneratorsOutput(StreetRule rule) throws IOException {
        Path kept = streetInstance(rule);
        String base = kept.getFileName().toString().replace("-" + rule + ".json", "");

        List<Path> files = generate("--plant %s --problem instances/%s.json --plan instances/plans/%2$s.plan.json"
                        .formatted(rule, base))
                .out()
                .lines()
                .map(Path::of)
                .toList();

        assertThat(files.get(0)).hasSameTextualContentAs(kept);
        double cost = PlanFiles.read(files.get(1), ProblemFiles.read(kept)).cost();
        assertThat(Files.readAllLines(STREETS.resolve("reference.csv")))
                .contains(kept.getFileName() + "," + Words.decimal(cost, 3) + ",planted");
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theKeptKindsAreTheGeneratorsOutput(Kind kind) throws IOException {
        Path kept = streetInstance(kind);
        String[] recipe = kept.getFileName().toString().split("-n?");

        generate("--kind %s --layout %s --points %s --seed %s".formatted(kind, recipe[0], recipe[1], recipe[2]));

        assertThat(folder.resolve(kept.getFileName())).hasSameTextualContentAs(kept);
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
            --points 100001         | points must be from 1 to 100000, but is 100001
            --tank 5                | the tank must be from 10
            --unwashed NaN          | must be from 0 to 100
            --sites nearby          | near, far or a number
            --slack 0.5             | the slack must be from 1
            --plain --tank 200      | --tank has no meaning without washing
            --cvrp --trucks 2       | --trucks has no meaning with --cvrp
            --route-length 4        | --route-length has no meaning without --cvrp
            --all --seed 2          | --seed has no meaning with --all
            --kind estates --cvrp   | --cvrp has no meaning with --kind
            --plant all --points 9  | --points has no meaning with --plant
            --plant all             | --plant needs --problem and --plan
            --plan p.json           | --plan has no meaning without --plant
            """)
    void refusesBadOptions(String options, String message) {
        Cli run = generate(options);

        assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    private static Path streetInstance(Enum<?> suffix) throws IOException {
        try (Stream<Path> files = Files.list(STREETS)) {
            return files.filter(file -> file.getFileName().toString().matches(".*\\d-" + suffix + "\\.json"))
                    .findAny()
                    .orElseThrow();
        }
    }

    private Cli generate(String options) {
        return Cli.run(Stream.concat(Stream.of("generate", "--out", folder), Stream.of(options.split(" ")))
                .toArray());
    }
}
