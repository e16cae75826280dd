package org.binroute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.binroute.islands.BestSoFar;
import org.binroute.islands.Budget;
import org.binroute.islands.IslandModel;
import org.binroute.islands.RunConfiguration;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.network.Kernel;
import org.binroute.replan.SmallerFleet;
import org.binroute.search.Settings;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** One run of the search on one problem. */
public final class Solver {
    /** The part of the time limit that is kept for spelling out and checking the plan. */
    private static final long RESERVED_NANOS_A_POINT = 10_000;

    /** The share of the time that is kept for finding other days for points that a day under way cannot serve. */
    private static final double OTHER_DAYS_SHARE = 0.2;

    private final Tables tables;
    private final SolverOptions options;
    private final Trials trials;
    private final StopFlag cancellation = new StopFlag();
    private volatile @Nullable Running running;
    private volatile @Nullable Plan finished;

    /** The main search, and the way from its plans to those of the problem. */
    private record Running(
            SearchTask task, IslandModel islands, @Nullable SmallerFleet fleet) {}

    public Solver(Problem problem, SolverOptions options) {
        this(new Tables(problem), options);
    }

    Solver(Tables tables, SolverOptions options) {
        this.tables = tables;
        this.options = options;
        trials = new Trials(options);
    }

    /** Says how this JVM builds the tables: with the Vector API, or by scalar loops and why. */
    public static String kernel() {
        return Kernel.policy();
    }

    /**
     * Searches until the budget is spent, {@link #cancel()} is called or this thread is interrupted.
     *
     * @throws org.binroute.model.InputException if the past of a day under way does not fit the problem
     * @throws SearchFailedException if an island threw or stalled, or the checker refused its plan
     */
    public SolverResult solve() {
        long begun = System.nanoTime();
        trials.begin(begun);
        boolean explainsMoves = MoveLimit.mayLeaveOut(tables, options);
        Running run = prepare(begun, explainsMoves);
        running = run;
        try {
            return search(run, begun, explainsMoves);
        } finally {
            running = null;
        }
    }

    /**
     * The best plan so far, checked, while the search goes on; empty until there is one, and the result's plan once
     * {@link #solve()} has returned. Any thread may call this, a listener too, and that thread does the work.
     */
    public Optional<Plan> bestPlan() {
        Running now = running;
        if (now == null) {
            return Optional.ofNullable(finished);
        }
        List<Snapshot> plans = now.islands.published();
        return plans.size() == 1
                ? Optional.empty()
                : now.task.planSoFar(plans.get(0)).map(plan -> whole(now, plan));
    }

    /** Makes {@link #solve()} return its best plan soon. Any thread may call this, at any time. */
    public void cancel() {
        cancellation.request();
        trials.cancel();
    }

    private Running prepare(long begun, boolean explainsMoves) {
        if (options.fewerTrucks() > 0) {
            FewerTrucks.Attempt best = FewerTrucks.find(tables.problem, options, trials);
            SearchTask task = buildTables(new Tables(best.fleet().problem), best.options(options));
            return new Running(task, new IslandModel(configuration(task, begun, 0), cancellation), best.fleet());
        }
        SearchTask task = buildTables(tables, options);
        boolean isWeek = tables.problem.days().size() > 1 && Replanning.isAskedBy(options);
        double kept = (explainsMoves ? MoveLimit.SHARE : 0) + (isWeek ? OTHER_DAYS_SHARE : 0);
        return new Running(task, new IslandModel(configuration(task, begun, kept), cancellation), null);
    }

    private SearchTask buildTables(Tables searched, SolverOptions chosen) {
        Semaphore turns = turns();
        if (turns == null) {
            return new SearchTask(searched, chosen);
        }
        turns.acquireUninterruptibly();
        try {
            return new SearchTask(searched, chosen);
        } finally {
            turns.release();
        }
    }

    private @Nullable Semaphore turns() {
        Optional<ThreadBudget> budget = options.threadBudget();
        return budget.isPresent() ? budget.get().turns() : null;
    }

    /** The smaller fleet's plan has passed the checker, and other numbers for its trucks change no figure. */
    private static Plan whole(Running run, Plan plan) {
        return run.fleet == null ? plan : run.fleet.whole(plan);
    }

    private SolverResult search(Running run, long begun, boolean explainsMoves) {
        SearchTask task = run.task;
        IslandModel islands = run.islands;
        List<Improvement> convergence = new ArrayList<>();
        long searching = System.nanoTime();
        if (task.searched.hasWork()) {
            islands.run(best -> announce(
                    new BestSoFar(best.time(), best.iteration(), task.whole(best.objective())), begun, convergence));
        }
        Duration searchTime = Duration.ofNanos(System.nanoTime() - searching);
        Throwable failure = islands.failure();
        Plan plan = null;
        List<Snapshot> found = islands.published();
        for (int rank = 0; plan == null; rank++) {
            try {
                plan = whole(run, task.planOf(found.get(rank), trials::hasTime));
            } catch (IllegalStateException refused) {
                if (rank == found.size() - 1) {
                    throw refused;
                }
                failure = failure == null ? refused : failure;
            }
        }
        plan = explainsMoves && failure == null ? MoveLimit.explain(tables, options, plan, trials) : plan;
        finished = plan;
        if (convergence.isEmpty() || isAhead(plan, convergence.get(convergence.size() - 1))) {
            announce(new BestSoFar(System.nanoTime(), 0, Objective.of(plan)), begun, convergence);
        }
        SolverResult result = new SolverResult(
                plan, convergence, new RunStatistics(searchTime, options, islands.islands(), islands.profiles()));
        if (failure != null) {
            throw new SearchFailedException(failure, result);
        }
        return result;
    }

    /** Takes the share of the time that is kept for work after the search. */
    private RunConfiguration configuration(SearchTask task, long begun, double kept) {
        boolean paper = options.preset() == Preset.PAPER;
        Duration time = options.timeLimit();
        long allowed = time == null ? 0 : (long) ((1 - kept) * time.toNanos());
        long deadline = begun
                + allowed
                - RESERVED_NANOS_A_POINT * tables.problem.points().size();
        Budget budget = new Budget(time != null, deadline, options.iterations().orElse(Long.MAX_VALUE), options.pace());

        return new RunConfiguration(
                task.searched,
                new Settings(paper, options.settings()),
                task.start,
                budget,
                options.islands(),
                options.threads(),
                turns(),
                options.seed(),
                options.profiled());
    }

    private void announce(BestSoFar best, long begun, List<Improvement> convergence) {
        Duration elapsed = Duration.ofNanos(best.time() - begun);
        Duration previous = convergence.isEmpty()
                ? elapsed
                : convergence.get(convergence.size() - 1).elapsed();
        // Islands are read one after another, so a better plan can carry an earlier time.
        Improvement improvement = new Improvement(
                elapsed.compareTo(previous) < 0 ? previous : elapsed,
                best.iteration(),
                best.objective().cost(),
                best.objective().unserved());
        convergence.add(improvement);
        options.listener().accept(improvement);
    }

    private static boolean isAhead(Plan plan, Improvement last) {
        return Objective.of(plan).isBetterThan(Objective.of(last.unserved(), last.cost() * (1 - 1e-9)));
    }
}
