package org.binroute;

import java.time.Duration;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;

/** Runs the searches that a solver needs beside its main one, each for a share of its budget. */
final class Trials {
    private final SolverOptions options;
    private volatile boolean isCancelled;
    private volatile @Nullable Solver running;
    private long begun;
    private double counted;

    Trials(SolverOptions options) {
        this.options = options;
    }

    void begin(long now) {
        begun = now;
        counted = 0;
    }

    /** The share of the budget that is gone; all of it once the solver is cancelled. */
    double spent() {
        if (isCancelled || Thread.currentThread().isInterrupted()) {
            return 1;
        }
        Duration time = options.timeLimit();
        double timed = time == null ? 0 : (System.nanoTime() - begun + 1.0) / time.toNanos();
        return Math.max(timed, time == null || options.iterations().isPresent() ? counted : 0);
    }

    /** Whether the time limit, if there is one, has not run out, nor the solver been cancelled. */
    boolean hasTime() {
        Duration time = options.timeLimit();
        return !isCancelled && (time == null || System.nanoTime() - begun < time.toNanos());
    }

    /** A trial that has only a time limit ends as soon as no more than so many points are unserved. */
    Plan run(Tables tables, SolverOptions.Builder trial, double share, int enough) {
        counted += share;
        Duration time = options.timeLimit();
        if (time != null) {
            long left = time.toNanos() - (System.nanoTime() - begun);
            trial.time(Duration.ofNanos(Math.max(0, Math.min(left, (long) (share * time.toNanos())))));
        }
        options.iterations().ifPresent(iterations -> trial.iterations((long) (share * iterations)));
        trial.onImprovement(best -> {
            Solver solver = running;
            if (solver != null
                    && best.unserved() <= enough
                    && options.iterations().isEmpty()) {
                solver.cancel();
            }
        });
        Solver solver = new Solver(tables, trial.asTrial().build());
        running = solver;
        if (isCancelled) {
            solver.cancel();
        }
        try {
            return solver.solve().plan();
        } catch (SearchFailedException failure) {
            // Its plan is checked and still tells what a trial is for, but it is no plan for the caller's options.
            return failure.result().plan();
        }
    }

    /** Any thread may call this. */
    void cancel() {
        isCancelled = true;
        Solver solver = running;
        if (solver != null) {
            solver.cancel();
        }
    }
}
