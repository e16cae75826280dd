package org.binroute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.islands.BestSoFar;
import org.binroute.islands.Budget;
import org.binroute.islands.IslandModel;
import org.binroute.islands.RunConfiguration;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.network.Kernel;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.solution.Snapshot;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** One run of the search on one problem. */
public final class Solver {
    /** The part of the time limit that is kept for spelling out and checking the plan. */
    private static final long RESERVED_NANOS_A_POINT = 10_000;

    private static final Duration LONGEST = Duration.ofDays(3650);

    private final Problem problem;
    private final SolverOptions options;
    private final StopFlag cancellation = new StopFlag();
    private volatile @Nullable Running running;
    private volatile @Nullable Plan finished;

    private record Running(SearchProblem shared, IslandModel islands) {}

    public Solver(Problem problem, SolverOptions options) {
        this.problem = problem;
        this.options = options;
    }

    /** Says how this JVM builds the tables: with the Vector API, or by scalar loops and why. */
    public static String kernel() {
        return Kernel.best().description();
    }

    /**
     * Searches until the budget is spent, {@link #cancel()} is called or this thread is interrupted.
     *
     * @throws IllegalStateException if an island failed, or the checker refused the plan; either is a bug
     */
    public SolverResult solve() {
        long begun = System.nanoTime();
        SearchProblem shared = buildTables();
        IslandModel islands = new IslandModel(configuration(shared, begun), cancellation);
        running = new Running(shared, islands);
        try {
            return search(shared, islands, begun);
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
        return now.islands.published().map(snapshot -> planOf(now.shared, snapshot));
    }

    /** Makes {@link #solve()} return its best plan soon. Any thread may call this, at any time. */
    public void cancel() {
        cancellation.request();
    }

    private SearchProblem buildTables() {
        Semaphore turns = turns();
        if (turns == null) {
            return new SearchProblem(problem, Kernel.best());
        }
        turns.acquireUninterruptibly();
        try {
            return new SearchProblem(problem, Kernel.best());
        } finally {
            turns.release();
        }
    }

    private @Nullable Semaphore turns() {
        Optional<ThreadBudget> budget = options.threadBudget();
        return budget.isPresent() ? budget.get().turns() : null;
    }

    private SolverResult search(SearchProblem shared, IslandModel islands, long begun) {
        List<Improvement> convergence = new ArrayList<>();
        long searching = System.nanoTime();
        if (shared.hasWork()) {
            islands.run(best -> announce(best, begun, convergence));
        }
        Duration searchTime = Duration.ofNanos(System.nanoTime() - searching);
        Plan plan = planOf(shared, islands.bestSnapshot());
        finished = plan;
        if (convergence.isEmpty() || isAhead(plan, convergence.get(convergence.size() - 1))) {
            announce(new BestSoFar(System.nanoTime(), 0, Objective.of(plan)), begun, convergence);
        }
        return new SolverResult(
                plan, convergence, new RunStatistics(searchTime, options, islands.islands(), islands.profiles()));
    }

    private RunConfiguration configuration(SearchProblem shared, long begun) {
        boolean paper = options.preset() == Preset.PAPER;
        boolean needsDefault = !paper && options.iterations().isEmpty();
        Duration time = options.time().orElse(needsDefault ? SolverOptions.DEFAULT_TIME : null);
        long allowed = time == null ? 0 : (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos();
        long deadline =
                begun + allowed - RESERVED_NANOS_A_POINT * problem.points().size();
        Budget budget = new Budget(time != null, deadline, options.iterations().orElse(Long.MAX_VALUE), options.pace());
        Snapshot start = options.start().isPresent()
                ? Plans.toSnapshot(shared, options.start().get())
                : null;
        return new RunConfiguration(
                shared,
                new Settings(paper, options.settings()),
                start,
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

    private Plan planOf(SearchProblem shared, Snapshot snapshot) {
        return noWorseThanStart(shared, checked(Plans.toPlan(shared, snapshot)));
    }

    private Plan checked(Plan plan) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new IllegalStateException(
                    "the checker refused the plan: " + verdict.faults().get(0));
        }
        return plan.toBuilder().cost(verdict.cost()).build();
    }

    /** A valid start may use choices that the search does not make, such as compacting early, and stay ahead. */
    private Plan noWorseThanStart(SearchProblem shared, Plan found) {
        if (options.start().isEmpty()) {
            return found;
        }
        Plan given = Plan.builder(problem.name())
                .routes(options.start().get().routes())
                .build();
        Plan start = Plans.withUnserved(shared, given);
        start = start.toBuilder().cost(Checker.check(problem, start).cost()).build();
        boolean better = Objective.of(start).isBetterThan(Objective.of(found));
        return better && Checker.check(problem, start).isValid() ? start : found;
    }

    private static boolean isAhead(Plan plan, Improvement last) {
        return Objective.of(plan).isBetterThan(Objective.of(last.unserved(), last.cost() * (1 - 1e-9)));
    }
}
