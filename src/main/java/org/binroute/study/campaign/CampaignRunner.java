package org.binroute.study.campaign;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Has a backend do the runs that a directory does not hold yet, and keeps each there as soon as it ends. */
public final class CampaignRunner implements AutoCloseable {
    private final RunStore store;
    private final Backend backend;
    private final PrintWriter log;
    private final Progress progress;

    /** By key. Failures stay off the disk: their cause is often mended before the campaign is resumed. */
    private final Map<String, RunResult> known = new HashMap<>();

    private final Set<String> commitsMet = new HashSet<>(Set.of(Machine.THIS.commit()));

    private final Set<String> warned = new HashSet<>();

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

    /** One result for each run, in their order. May be called again, with runs that depend on the results. */
    public List<RunResult> run(List<Run> asked) {
        List<Run> runs = asked.stream()
                .map(run -> run.withThreadsUnlessSet(defaultThreads()))
                .toList();
        warnOfIdleSettings(runs);
        List<Run> pending = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        int resumed = 0;
        for (Run run : runs) {
            String key = run.key();
            if (keys.add(key) && !known.containsKey(key)) {
                if (recall(run)) {
                    resumed++;
                } else {
                    pending.add(run);
                }
            }
        }
        if (resumed > 0) {
            log.println(resumed + " of " + (resumed + pending.size()) + " runs are already on disk.");
        }
        progress.begin(resumed, pending);
        execute(pending);
        return runs.stream().map(this::resultOf).toList();
    }

    private void warnOfIdleSettings(List<Run> runs) {
        runs.stream()
                .map(Run::variant)
                .distinct()
                .filter(variant -> !variant.isOutside())
                .flatMap(variant -> variant.options().warnings().stream())
                .filter(warned::add)
                .forEach(warning -> log.println("Warning: " + warning));
    }

    private boolean recall(Run run) {
        Optional<RunResult> stored = store.find(run);
        stored.ifPresent(result -> {
            known.put(run.key(), result);
            String commit = result.measurement().machine().commit();
            if (commitsMet.add(commit)) {
                log.println("Warning: reusing runs of commit " + commit + "; this build is " + Machine.THIS.commit()
                        + ". Choose another directory to measure afresh.");
            }
        });
        return stored.isPresent();
    }

    private void execute(List<Run> pending) {
        try {
            backend.execute(pending, (run, outcome) -> {
                RunResult result = outcome instanceof Outcome.Solved solved
                        ? store.keep(run, solved)
                        : RunResult.failed(run, ((Outcome.Failed) outcome).reason());
                known.put(run.key(), result);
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
