package org.binroute.islands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.binroute.network.TableOptions;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.strategy.Elite;
import org.binroute.search.util.StopFlag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class IslandModelTest {
    @Test
    void aFailingIslandEndsTheRunThoughOthersWaitForItsMigrants() {
        IslandModel model = new IslandModel(configuration(Kernel.scalar(), 1_000_000_000), new StopFlag()) {
            @Override
            Island createIsland(int index, Migration<Elite> migration, Teams teams, Profile profile) {
                if (index == 2) {
                    throw new OutOfMemoryError("island 2");
                }
                return super.createIsland(index, migration, teams, profile);
            }
        };

        model.run(best -> {});
        assertThat(model.failure()).hasMessage("island 2");
    }

    @Test
    void aStalledIslandIsLeftBehindAndTheOthersPlanIsKept() {
        StopFlag cancellation = new StopFlag();
        StopFlag over = new StopFlag();
        IslandModel model = new IslandModel(configuration(Kernel.scalar(), 1_000_000_000), cancellation) {
            @Override
            Island createIsland(int index, Migration<Elite> migration, Teams teams, Profile profile) {
                while (index == 2 && !over.isRequested()) {
                    Thread.onSpinWait();
                }
                return super.createIsland(index, migration, teams, profile);
            }
        };
        model.run(best -> cancellation.request());
        over.request();
        assertThat(model.failure())
                .hasMessage("an island has stopped answering")
                .hasStackTraceContaining("createIsland");
        assertThat(model.published().get(0).objective().unserved()).isZero();
    }

    @Test
    void theKernelDoesNotChangeThePlan() {
        assertThat(plan(Kernel.best())).isEqualTo(plan(Kernel.scalar()));
    }

    private static Object plan(Kernel kernel) {
        RunConfiguration configuration = configuration(kernel, 500);
        IslandModel model = new IslandModel(configuration, new StopFlag());
        model.run(best -> {});
        return Plans.toPlan(configuration.problem(), model.published().get(0));
    }

    private static RunConfiguration configuration(Kernel kernel, long iterations) {
        SearchProblem instance = new SearchProblem(
                ProblemFiles.read(Path.of("instances/A1-n50-1.json")), SideConstraints.NONE, TableOptions.with(kernel));
        Settings settings = new Settings(false, Map.of("migration-interval", "100"));
        return new RunConfiguration(
                instance, settings, null, new Budget(false, 0, iterations, List.of()), 4, 4, null, 1, false);
    }
}
