package org.binroute.study.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program that has run to its end.
 *
 * @param lastWords the end of what it printed, on one line
 */
public record Subprocess(int exitCode, double seconds, String lastWords) {
    private static final int LOG_TAIL_BYTES = 400;

    /** The program did not start, did not end in time, or did not do its job. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message);
        }
    }

    /** Runs a command without a shell, and kills it with its children at the limit, if there is one. */
    public static Subprocess run(List<String> command, @Nullable Duration limit) {
        return Scratch.with(directory -> {
            Path log = directory.resolve("output.txt");
            long begun = System.nanoTime();
            int exitCode = await(start(command, log), limit);
            double seconds = (System.nanoTime() - begun) / 1e9;
            return new Subprocess(exitCode, seconds, tail(log));
        });
    }

    /** Where a command of this name would be found. */
    public static Optional<Path> onPath(String name) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(directory -> new File(directory, name))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    private static Process start(List<String> command, Path log) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new Failure("it did not start: " + e.getMessage());
        }
    }

    private static int await(Process process, @Nullable Duration limit) {
        Thread onExit = new Thread(() -> kill(process));
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            if (limit != null && !process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Failure("it was stopped after " + limit.toMillis() / 1000.0 + " s");
            }
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("it was interrupted");
        } finally {
            kill(process);
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }

    private static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static String tail(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL_BYTES));
            return new String(in.readNBytes(LOG_TAIL_BYTES), StandardCharsets.UTF_8)
                    .replaceAll("[\\s\\p{Cc}]+", " ")
                    .strip();
        }
    }
}
