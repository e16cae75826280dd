package org.binroute.server.api;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.ThreadBudget;
import org.binroute.server.http.Intake;
import org.binroute.server.http.Line;
import org.binroute.server.http.Quota;
import org.jspecify.annotations.Nullable;

/** The threads that all solves share, in turns of a few milliseconds. */
public final class Cores implements AutoCloseable {
    /** Alike for all, so that shares are equal. More threads gain little on one plan, and are better spent on the next. */
    private static final int THREADS_OF_A_SOLVE = 8;

    private final ThreadBudget budget;
    private final Duration longest;
    private final Line line;
    private final Set<Solver> running = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
    private volatile @Nullable Solver filler;

    public Cores(int threads, Quota quota) {
        budget = ThreadBudget.of(threads);
        longest = quota.solveTime();
        // Twice as many as there are threads, so that long solves slow a short one down before they shut it out.
        line = new Line("solves", 2 * threads, quota.queue());
        timer.setRemoveOnCancelPolicy(true);
    }

    public int threads() {
        return budget.threads();
    }

    public SolverOptions.Builder options() {
        return SolverOptions.builder().threadBudget(budget).threads(Math.min(threads(), THREADS_OF_A_SOLVE));
    }

    /** The longest budget of a solve whose caller waits. */
    public Duration longest() {
        return longest;
    }

    /** Moves a request that has been read to the line of solves. Its budget starts with its place. */
    public Line.Ticket join(Context ctx, Duration expected) {
        Intake.leave(ctx);
        return line.join(expected);
    }

    /** Stops at the limit even a solve that counts iterations, which a budget of time would make unrepeatable. */
    public SolverResult solve(Solver solver, Duration limit) {
        Future<?> stop = timer.schedule(solver::cancel, limit.toNanos(), TimeUnit.NANOSECONDS);
        running.add(solver);
        try {
            Solver idle = filler;
            if (idle != null) {
                idle.cancel();
            }
            return solver.solve();
        } finally {
            running.remove(solver);
            stop.cancel(false);
        }
    }

    /** Runs a solve that gives way to any other, and says whether it could begin. */
    public boolean solveIfIdle(Solver solver) {
        filler = solver;
        try {
            if (!running.isEmpty()) {
                return false;
            }
            solver.solve();
            return true;
        } finally {
            filler = null;
        }
    }

    /** How many solves run or wait while their callers wait too. */
    public int length() {
        return line.length();
    }

    @Override
    public void close() {
        timer.shutdownNow();
        running.forEach(Solver::cancel);
    }
}
