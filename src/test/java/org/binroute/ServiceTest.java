package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.binroute.check.Checker;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a program that embeds several solvers relies on. */
@Timeout(120)
class ServiceTest {
    private static final Problem FIFTY = ProblemFiles.read(Path.of("instances/A2-n50-1.json"));
    private static final long ENDLESS = 1_000_000_000;

    @Test
    void aSolverEndsWhileAnEndlessOneSharesItsOnlyThreadAndItsPlanIsTheSame() {
        ThreadBudget budget = ThreadBudget.of(1);
        CompletableFuture<Improvement> searching = new CompletableFuture<>();
        Solver endless = new Solver(
                FIFTY,
                islands(ENDLESS)
                        .threadBudget(budget)
                        .onImprovement(searching::complete)
                        .build());
        CompletableFuture<SolverResult> first = inBackground(endless);
        searching.join();

        Plan shared = solve(islands(600).threadBudget(budget)).plan();
        endless.cancel();
        first.join();

        assertThat(shared).isEqualTo(solve(islands(600)).plan());
        assertThat(budget.turns().availablePermits()).isOne();
    }

    @Test
    void nobodySearchesWithoutATurnAndAWaitingSolverCanBeCancelled() {
        ThreadBudget budget = ThreadBudget.of(1);
        CompletableFuture<Improvement> searching = new CompletableFuture<>();
        Solver solver = new Solver(
                FIFTY,
                islands(ENDLESS)
                        .threadBudget(budget)
                        .onImprovement(searching::complete)
                        .build());
        CompletableFuture<SolverResult> result = inBackground(solver);
        searching.join();

        budget.turns().acquireUninterruptibly();
        while (budget.turns().getQueueLength() < 3) {
            Thread.yield();
        }
        solver.cancel();

        assertThat(result.join().plan().unserved()).isEmpty();
        assertThat(budget.turns().availablePermits()).isZero();
    }

    @Test
    void aBudgetSetsTheDefaultThreads() {
        assertThat(SolverOptions.builder()
                        .threadBudget(ThreadBudget.of(77))
                        .build()
                        .threads())
                .isEqualTo(77);
        assertThatThrownBy(() -> ThreadBudget.of(0)).isInstanceOf(InputException.class);
    }

    @Test
    void givesItsBestPlanWithoutEndingOrChangingTheSearch() {
        List<Solver> self = new ArrayList<>();
        Map<Improvement, Plan> heard = new LinkedHashMap<>();
        SolverOptions options = islands(2000)
                .onImprovement(best -> heard.put(best, self.get(0).bestPlan().orElseThrow()))
                .build();
        Solver solver = new Solver(FIFTY, options);
        self.add(solver);
        assertThat(solver.bestPlan()).isEmpty();

        SolverResult result = solver.solve();

        assertThat(heard).isNotEmpty().allSatisfy((best, plan) -> {
            assertThat(Checker.check(FIFTY, plan).isValid()).isTrue();
            assertThat(Objective.of(plan)).isLessThanOrEqualTo(Objective.of(best.unserved(), best.cost() + 1e-3));
        });
        assertThat(solver.bestPlan()).contains(result.plan());
        assertThat(result.plan()).isEqualTo(solve(islands(2000)).plan());
    }

    @Test
    void repeatsAPaceOnEveryIsland() {
        SolverResult result = solve(islands(0).pace(List.of(200L, 1800L)));

        assertThat(result.statistics().iterations()).isEqualTo(3 * 2000);
        assertThat(result.pace().stream().mapToLong(count -> count).sum()).isEqualTo(2000);
        assertThat(result.pace().subList(0, 10).stream()
                        .mapToLong(count -> count)
                        .sum())
                .isLessThan(500);
    }

    private static SolverOptions.Builder islands(long iterations) {
        return SolverOptions.builder().threads(3).iterations(iterations).set("migration-interval", "100");
    }

    private static SolverResult solve(SolverOptions.Builder options) {
        return new Solver(FIFTY, options.build()).solve();
    }

    private static CompletableFuture<SolverResult> inBackground(Solver solver) {
        return CompletableFuture.supplyAsync(solver::solve, task -> new Thread(task).start());
    }
}
