package org.binroute.study.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.binroute.SolverOptions;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;

/** Runs another program on a problem, and reads the plan that it leaves. */
final class OutsideSolver {
    /** With twice its time, room for a solver whose clock leaves out starting and reading. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final int LOG_TAIL_BYTES = 200;

    record Answer(Plan plan, double seconds) {}

    /** The program did not start, did not end in time, or left no plan. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    private OutsideSolver() {}

    static Answer call(Run run) {
        return Scratch.with(directory -> call(run, directory));
    }

    private static Answer call(Run run, Path directory) throws IOException {
        CommandTemplate template =
                CommandTemplate.parse(run.variant().value(Variant.COMMAND).orElseThrow());
        SolverOptions options = run.variant().options();
        Duration time = options.time().orElse(SolverOptions.DEFAULT_TIME);
        Path problem = run.instance().writeInto(Files.createDirectory(directory.resolve("in")));
        Path plan = directory.resolve(template.writesSol() ? "plan.sol" : "plan.json");
        Path log = directory.resolve("output.txt");
        List<String> command = template.fill(Map.of(
                "problem", problem.toString(),
                "plan", plan.toString(),
                "sol", plan.toString(),
                "seconds",
                        BigDecimal.valueOf(time.toMillis(), 3)
                                .stripTrailingZeros()
                                .toPlainString(),
                "seed", Long.toString(run.seed()),
                "threads", Integer.toString(options.threads())));

        long begun = System.nanoTime();
        int exitCode = await(start(command, log), time.multipliedBy(2).plus(GRACE));
        double seconds = (System.nanoTime() - begun) / 1e9;
        // Solvers differ on what exit codes mean, so the plan alone decides.
        if (!Files.exists(plan)) {
            throw new Failure(("it wrote no plan and exited with " + exitCode + ". " + tail(log)).strip());
        }
        return new Answer(PlanFiles.read(plan, run.instance().problem()), seconds);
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

    private static int await(Process process, Duration limit) {
        Thread onExit = new Thread(() -> kill(process));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Failure("it was stopped after " + limit.toMillis() / 1000.0 + " s");
            }
            return process.exitValue();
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
            return new String(in.readNBytes(LOG_TAIL_BYTES), StandardCharsets.UTF_8).replaceAll("[\\s\\p{Cc}]+", " ");
        }
    }
}
