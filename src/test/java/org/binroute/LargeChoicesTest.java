package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Objective;
import org.binroute.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems that turn on one large choice. Each has a checked plan, which ours must match by priority and within 1%. */
class LargeChoicesTest {
    private static final Path FOLDER = Path.of("src/test/resources/choices");

    @ParameterizedTest
    @ValueSource(strings = {"daily-priority", "far-priority", "optional-villages", "dissolve-a-round"})
    void thePlanIsAsGoodAsTheKnownOne(String name) {
        Problem problem = ProblemFiles.read(FOLDER.resolve(name + ".json"));
        Objective known = Objective.of(problem, PlanFiles.read(FOLDER.resolve(name + ".plan.json"), problem));
        SolverOptions.Builder options = Runs.options(10_000).islands(2);
        Path start = FOLDER.resolve(name + ".start.json");
        if (Files.exists(start)) {
            options.start(PlanFiles.read(start, problem)).maxMoves(24);
        }

        Objective found = Objective.of(problem, Runs.solve(problem, options));

        assertThat(found).isLessThanOrEqualTo(known.withCost(1.01 * known.cost()));
    }
}
