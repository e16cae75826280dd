package org.binroute.study.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.binroute.study.process.Build;
import org.jspecify.annotations.Nullable;

/**
 * What a run was measured on.
 *
 * @param build the {@link Build#digest()} of its solver; null for a run of release 0.1.0
 */
public record Machine(
        String cpu,
        int cores,
        String jvm,
        String commit,
        @Nullable String build) implements Serializable {
    private static final String CPU = cpuName();

    /** This machine, with the solver that the variant has on it now. */
    static Machine running(Variant variant) {
        List<String> jvm = new ArrayList<>(List.of(System.getProperty("java.vm.name") + " " + Runtime.version()));
        jvm.addAll(SolverProcess.shortcomings(variant));
        Build build = SolverProcess.buildOf(variant);
        return new Machine(
                CPU,
                Runtime.getRuntime().availableProcessors(),
                String.join(", ", jvm),
                build.commit(),
                build.digest());
    }

    private static String cpuName() {
        String otherwise =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(otherwise);
        } catch (IOException | UncheckedIOException notLinux) {
            return otherwise;
        }
    }

    @Override
    public String toString() {
        return cpu + ", " + cores + (cores == 1 ? " core; " : " cores; ") + jvm + "; commit " + commit;
    }
}
