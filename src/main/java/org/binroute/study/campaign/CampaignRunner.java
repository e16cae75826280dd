package org.binroute.study.campaign;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.binroute.SolverOptions;
import org.binroute.io.migration.RetiredSettings;
import org.jspecify.annotations.Nullable;

/** Has a backend do the runs that a directory does not hold yet, and keeps each there as soon as it ends. */
public final class CampaignRunner implements AutoCloseable {
    private final RunStore store;
    private final Backend backend;
    private final PrintWriter log;
    private final Progress progress;

    /** By key. Failures stay off the disk: their cause is often mended before the campaign is resumed. */
    private final Map<String, RunResult> known = new HashMap<>();

    /** The digest of each variant's solver, as it was when the variant was first met. */
    private final Map<Variant, String> builds = new HashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Boolean firstRelease;

    private CampaignRunner(RunStore store, Backend backend, PrintWriter log) {
        this.store = store;
        this.backend = backend;
        this.log = log;
        progress = new Progress(log, System::nanoTime);
    }

    /** Locks the directory. Closing the runner closes the backend too. */
    public static CampaignRunner open(Path directory, Backend backend, PrintWriter log) {
        try {
            return new CampaignRunner(RunStore.open(directory), backend, log);
        } catch (RuntimeException e) {
            backend.close();
            throw e;
        }
    }

    /** The threads of a run whose variant does not say. */
    public int defaultThreads() {
        return backend.defaultThreads();
    }

    /** Makes progress count towards this many runs over the coming calls, for a caller that plans as it goes. */
    public void expectAtMost(int runs) {
        progress.expectAtMost(runs);
    }

    /**
     * Fills in the JVM for a variant whose results are advice on {@code solve}. A timed run is cold, as users run it.
     * One that is limited by iterations gives the same plan either way, so it stays warm, which is quicker.
     */
    public Variant coldIfTimed(Variant variant) {
        boolean open = variant.way() == Way.WARM && !variant.has(Variant.JVM);
        if (!open || !variant.isTimed() || !backend.isLocal()) {
            return variant;
        }
        if (firstRelease == null) {
            firstRelease = store.isOfFirstRelease();
        }
        if (firstRelease) {
            warn("this directory holds runs of release 0.1.0, which were warm, so the campaign goes on warm. "
                    + "Give --jvm cold to measure whole processes.");
            return variant;
        }
        return variant.with(Variant.JVM, "cold");
    }

    /** What a reader of the results must know. Each has been logged too. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** One result for each run, in their order. May be called again, with runs that depend on the results. */
    public List<RunResult> run(List<Run> asked) {
        Map<Variant, Variant> settled = new HashMap<>();
        List<Run> runs = asked.stream()
                .map(run -> run.as(settled.computeIfAbsent(run.variant(), this::settle)))
                .map(this::withoutRetiredUnlessStored)
                .toList();
        complete(runs.stream()
                .map(run -> isSimulated(run) ? pacemakerOf(run) : run)
                .toList());
        List<Run> paced = new ArrayList<>();
        for (Run run : runs.stream().filter(CampaignRunner::isSimulated).toList()) {
            RunResult real = resultOf(pacemakerOf(run));
            if (real.isSolved()) {
                paced.add(run.at(Pace.of(real.measurement())));
            } else {
                known.put(
                        run.key(),
                        RunResult.failed(
                                run,
                                "the run that sets its pace failed: "
                                        + real.failure().orElseThrow()));
            }
        }
        complete(paced);
        return runs.stream().map(this::resultOf).toList();
    }

    private Variant settle(Variant asked) {
        int cores = defaultThreads();
        Variant variant = asked.on(cores);
        buildOf(variant);
        SolverOptions options = variant.options();
        if (!variant.isOutside()) {
            options.warnings().forEach(this::warn);
        }
        if (backend.isLocal() && variant.isTimed() && options.threads() > cores) {
            warn(options.threads() + " threads share " + cores + (cores == 1 ? " core" : " cores")
                    + " here, which says nothing of a larger machine. --cores " + options.threads()
                    + " forecasts one.");
        }
        return variant;
    }

    private Run withoutRetiredUnlessStored(Run run) {
        Set<String> retired = RetiredSettings.among(run.variant().values()).keySet();
        retired.forEach(name -> warn("the setting " + name
                + " is retired: runs that are on disk were made with it, and new ones are made without."));
        return retired.isEmpty() || store.find(run).isPresent()
                ? run
                : run.as(run.variant().withoutRetiredSettings());
    }

    private static boolean isSimulated(Run run) {
        return run.variant().way() == Way.SIMULATED;
    }

    private static Run pacemakerOf(Run run) {
        return run.as(run.variant().pacemaker());
    }

    private void complete(List<Run> runs) {
        List<Run> pending = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        int resumed = 0;
        for (Run run : runs) {
            String key = run.key();
            if (keys.add(key) && !known.containsKey(key)) {
                Optional<RunResult> stored = store.find(run);
                stored.ifPresentOrElse(this::accept, () -> pending.add(run));
                resumed += stored.isPresent() ? 1 : 0;
            }
        }
        if (resumed > 0) {
            log.println(resumed + " of " + (resumed + pending.size()) + " runs are already on disk.");
        }
        progress.begin(resumed, pending);
        execute(pending);
    }

    private void accept(RunResult result) {
        known.put(result.run().key(), result);
        if (result.madeNoIteration()) {
            warn("some runs made no iteration, so their plans say nothing of the search. Give them more time.");
        }
        if (result.isSolved()) {
            Machine machine = result.measurement().machine();
            if (!buildOf(result.run().variant()).equals(machine.build())) {
                warn("the results include runs of another build (commit " + machine.commit()
                        + "), whose content differs. " + "Choose another directory to measure afresh.");
            }
        }
    }

    private String buildOf(Variant variant) {
        return builds.computeIfAbsent(
                variant, first -> SolverProcess.buildOf(first).digest());
    }

    private void warn(String warning) {
        if (warnings.add(warning)) {
            log.println("Warning: " + warning);
        }
    }

    private void execute(List<Run> pending) {
        try {
            backend.execute(pending, (run, outcome) -> {
                RunResult result = outcome instanceof Outcome.Solved solved
                        ? store.keep(run, solved)
                        : RunResult.failed(run, ((Outcome.Failed) outcome).reason());
                accept(result);
                progress.ended(result);
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the campaign was interrupted");
        }
    }

    /** The work may have been done under another name, by a variant with the same values. */
    private RunResult resultOf(Run run) {
        RunResult done = Objects.requireNonNull(known.get(run.key()));
        return done.failure()
                .map(reason -> RunResult.failed(run, reason))
                .orElseGet(() -> RunResult.solved(run, done.measurement(), done.planFile()));
    }

    @Override
    public void close() {
        try (store) {
            backend.close();
        }
    }
}
