package org.binroute.study.campaign;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import org.binroute.SolverOptions;
import org.binroute.model.InputException;

/** Does runs on this machine. */
public final class LocalBackend implements Backend {
    private final int jobs;
    private final Duration warmUp;

    /** Does {@code jobs} runs at once; more than one is quicker, but they then share caches and memory. */
    public LocalBackend(int jobs, Duration warmUp) {
        if (jobs < 1 || jobs > SolverOptions.MAX_PARALLELISM) {
            throw new InputException("jobs must be from 1 to " + SolverOptions.MAX_PARALLELISM + ", but is " + jobs);
        }
        this.jobs = jobs;
        this.warmUp = warmUp;
    }

    @Override
    public int defaultThreads() {
        return Math.max(1, SolverOptions.builder().build().threads() / jobs);
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public void execute(List<Run> runs, BiConsumer<Run, Outcome> finished) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<Map.Entry<Run, Outcome>> running = new ExecutorCompletionService<>(pool);
            Iterator<Run> waiting = runs.iterator();
            for (int job = 0; job < jobs; job++) {
                startNext(waiting, running);
            }
            for (int left = runs.size(); left > 0; left--) {
                Map.Entry<Run, Outcome> ended = running.take().get();
                finished.accept(ended.getKey(), ended.getValue());
                // Only now, so that storing one run takes no time from the next.
                startNext(waiting, running);
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("a run could not be done", e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands it back.
    private void startNext(Iterator<Run> waiting, CompletionService<Map.Entry<Run, Outcome>> running) {
        if (waiting.hasNext()) {
            Run run = waiting.next();
            running.submit(() -> Map.entry(run, Worker.perform(run, warmUp)));
        }
    }
}
