package org.binroute.study.campaign;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.SolverOptions;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.study.process.Build;
import org.binroute.study.process.HeldCores;
import org.binroute.study.process.Launcher;
import org.binroute.study.process.Scratch;
import org.binroute.study.process.Subprocess;

/** Does a run as a whole process, of an outside solver or of {@code binroute solve}, and reads the plan it leaves. */
final class SolverProcess {
    /** With twice its time, room for an outside solver whose clock leaves out starting and reading. */
    private static final Duration OUTSIDE_GRACE = Duration.ofSeconds(2);

    /** {@code solve} never cuts its first plan short, however late that makes it. */
    private static final Duration OWN_GRACE = Duration.ofMinutes(5);

    /** @param extras the other fields of the plan's file */
    record Answer(Plan plan, double seconds, Map<String, Object> extras) {}

    private SolverProcess() {}

    static Answer call(Run run) {
        return Scratch.with(directory -> call(run, directory));
    }

    /** The solver that this variant's runs would get now. */
    static Build buildOf(Variant variant) {
        if (variant.isOutside()) {
            return Build.ofFiles(templateOf(variant).files());
        }
        Optional<Path> launcher = variant.way() == Way.COLD ? launcherOf(variant) : Optional.empty();
        return launcher.map(script -> Build.ofFiles(List.of(script))).orElse(Build.THIS);
    }

    /** Where the run fell short of what its variant asks. */
    static List<String> shortcomings(Variant variant) {
        List<String> shortcomings = new ArrayList<>();
        if (variant.way() == Way.COLD && launcherOf(variant).isEmpty()) {
            shortcomings.add("without the launcher's flags");
        }
        if (variant.has(Variant.CORES) && variant.way() != Way.SIMULATED && !HeldCores.isPossible()) {
            shortcomings.add("not held to its cores, for lack of taskset");
        }
        return shortcomings;
    }

    private static Answer call(Run run, Path directory) throws IOException {
        Variant variant = run.variant();
        Path problem = run.instance().writeInto(Files.createDirectory(directory.resolve("in")));
        Path plan = directory.resolve(variant.isToldOf("sol") ? "plan.sol" : "plan.json");
        List<String> command = variant.isOutside() ? outside(run, problem, plan) : solve(run, problem, plan);
        Duration grace = variant.isOutside() ? OUTSIDE_GRACE : OWN_GRACE;
        Duration limit = variant.isTimed() ? timeOf(variant).multipliedBy(2).plus(grace) : null;
        Subprocess process;
        try (HeldCores cores = HeldCores.take(variant.count(Variant.CORES))) {
            process = Subprocess.run(cores.confine(command), limit);
        }
        // Solvers differ on what exit codes mean, so the plan alone decides.
        if (!Files.exists(plan)) {
            throw new Subprocess.Failure(
                    ("it wrote no plan and exited with " + process.exitCode() + ". " + process.lastWords()).strip());
        }
        return new Answer(
                PlanFiles.read(plan, run.instance().problem()),
                process.seconds(),
                variant.isOutside() ? Map.of() : PlanFiles.readExtras(plan));
    }

    private static List<String> outside(Run run, Path problem, Path plan) {
        SolverOptions options = run.variant().options();
        return templateOf(run.variant())
                .fill(Map.of(
                        "problem", problem.toString(),
                        "plan", plan.toString(),
                        "sol", plan.toString(),
                        "seconds", secondsOf(run.variant()),
                        "iterations", run.variant().value(Variant.ITERATIONS).orElse(""),
                        "seed", Long.toString(run.seed()),
                        "threads", Integer.toString(options.threads()),
                        "islands", Integer.toString(options.islands())));
    }

    private static List<String> solve(Run run, Path problem, Path plan) throws IOException {
        Variant variant = run.variant();
        SolverOptions options = variant.options();
        List<String> command = new ArrayList<>(
                launcherOf(variant).map(script -> List.of(script.toString())).orElseGet(Launcher::plainJava));
        Collections.addAll(command, "solve", problem.toString(), "--out", plan.toString(), "--seed", "" + run.seed());
        Collections.addAll(command, "--threads", "" + options.threads(), "--islands", "" + options.islands());
        if (variant.has(Variant.TIME)) {
            Collections.addAll(command, "--time", secondsOf(variant) + "s");
        }
        variant.value(Variant.ITERATIONS).ifPresent(count -> Collections.addAll(command, "--iterations", count));
        variant.value(Variant.PRESET).ifPresent(preset -> Collections.addAll(command, "--preset", preset));
        variant.withoutRetiredSettings()
                .settings()
                .forEach((name, value) -> Collections.addAll(command, "--set", name + "=" + value));
        if (run.start() != null) {
            Path start = Files.writeString(plan.resolveSibling("start.json"), run.start());
            Collections.addAll(command, "--start", start.toString());
        }
        // Another build may not know the flag, or write other statistics.
        if (!variant.has(Variant.LAUNCHER)) {
            Collections.addAll(command, "--statistics", options.profiled() ? "all" : "counts");
        }
        return command;
    }

    private static Optional<Path> launcherOf(Variant variant) {
        return variant.value(Variant.LAUNCHER)
                .map(name -> Launcher.find(Path.of(name)))
                .or(Launcher::own)
                .map(Launcher::readied);
    }

    private static CommandTemplate templateOf(Variant variant) {
        return CommandTemplate.parse(variant.value(Variant.COMMAND).orElseThrow());
    }

    private static Duration timeOf(Variant variant) {
        return variant.options().time().orElse(SolverOptions.DEFAULT_TIME);
    }

    private static String secondsOf(Variant variant) {
        return BigDecimal.valueOf(timeOf(variant).toMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
