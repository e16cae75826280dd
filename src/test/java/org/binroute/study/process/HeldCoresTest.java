package org.binroute.study.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeldCoresTest {
    @Test
    void readsTheKernelsList() {
        assertThat(HeldCores.parse("\t0-2,8,10-11")).containsExactly(0, 1, 2, 8, 10, 11);
    }

    @Test
    void runsAtOnceGetOneCoreEachAndNotTheSame() {
        assumeTrue(HeldCores.isPossible() && Runtime.getRuntime().availableProcessors() > 1);
        List<String> ask = List.of("grep", "Cpus_allowed_list", "/proc/self/status");

        try (HeldCores one = HeldCores.take(1);
                HeldCores other = HeldCores.take(1)) {
            assertThat(Stream.of(one, other)
                            .map(cores ->
                                    Subprocess.run(cores.confine(ask), null).lastWords()))
                    .allMatch(line -> line.matches("Cpus_allowed_list: \\d+"))
                    .doesNotHaveDuplicates();
        }
    }
}
