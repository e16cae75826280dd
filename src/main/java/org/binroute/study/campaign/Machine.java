package org.binroute.study.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.binroute.io.text.BuildInfo;

/** What a run was measured on. */
public record Machine(String cpu, int cores, String jvm, String commit) implements Serializable {
    static final Machine THIS = new Machine(
            cpuName(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("java.vm.name") + " " + Runtime.version(),
            BuildInfo.commit());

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
