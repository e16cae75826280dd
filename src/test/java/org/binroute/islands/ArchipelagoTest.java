package org.binroute.islands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.binroute.search.Elite;
import org.binroute.search.Instance;
import org.binroute.search.Plans;
import org.binroute.search.Settings;
import org.binroute.search.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ArchipelagoTest {
    @Test
    void aFailingIslandEndsTheRunThoughOthersWaitForItsMigrants() {
        Archipelago archipelago = new Archipelago(voyage(Kernel.scalar(), 1_000_000_000), new Stop()) {
            @Override
            Island launch(int index, Exchange<Elite> exchange, Profile profile) {
                if (index == 2) {
                    throw new OutOfMemoryError("island 2");
                }
                return super.launch(index, exchange, profile);
            }
        };

        assertThatThrownBy(() -> archipelago.run(milestone -> {}))
                .isInstanceOf(IllegalStateException.class)
                .hasRootCauseMessage("island 2");
    }

    @Test
    void theKernelDoesNotChangeThePlan() {
        assertThat(plan(Kernel.best())).isEqualTo(plan(Kernel.scalar()));
    }

    private static Object plan(Kernel kernel) {
        Voyage voyage = voyage(kernel, 500);
        Archipelago archipelago = new Archipelago(voyage, new Stop());
        archipelago.run(milestone -> {});
        return Plans.toPlan(voyage.instance(), archipelago.bestSnapshot());
    }

    private static Voyage voyage(Kernel kernel, long iterations) {
        Instance instance = new Instance(ProblemFiles.read(Path.of("instances/A1-n50-1.json")), kernel);
        Settings settings = new Settings(false, Map.of("migration-interval", "100"));
        return new Voyage(instance, settings, null, new Budget(false, 0, iterations), 4, 4, 1, false);
    }
}
