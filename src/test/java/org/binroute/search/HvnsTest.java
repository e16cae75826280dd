package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.io.ProblemFiles;
import org.binroute.search.strategy.Cycles;
import org.binroute.search.strategy.Elite;
import org.binroute.search.util.StopFlag;
import org.junit.jupiter.api.Test;

class HvnsTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final SearchProblem problem = new SearchProblem(ProblemFiles.read(Path.of("instances/A2-n500-1.json")));

    @Test
    void anIslandOfFiveHundredPointsTakesUnderTenMegabytesAndItsIterationsNone() {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Hvns search = Hvns.of(problem, new Settings(false, Map.of()), 1, new StopFlag());
        search.construct(null);
        search.begin();
        search.advance(0);
        iterate(search);
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000_000);

        // More or longer trips than ever before get new arrays, once.
        assertThat(IntStream.range(0, 10).anyMatch(round -> iterate(search) == 0))
                .isTrue();
    }

    @Test
    void aLongBudgetIsCutIntoCyclesThatKeepTheBestAndIgnoreEachOther() {
        SearchProblem small = new SearchProblem(ProblemFiles.read(Path.of("instances/A2-n15-1.json")));
        Hvns search = Hvns.of(small, new Settings(false, Map.of("population", "1")), 1, new StopFlag());
        search.construct(null);
        search.begin();
        Set<Integer> cycles = new LinkedHashSet<>();

        // Fifteen points have cycles of 600 iterations. The last begins near three quarters of 3,000.
        for (int done = 0; done < 3000; done++) {
            double best = search.bestObjective().cost();
            search.advance(done / 3000.0);
            search.iterate();
            cycles.add(search.elite().cycle());
            assertThat(search.bestObjective().cost()).isLessThanOrEqualTo(best);
        }
        assertThat(cycles).containsExactly(0, 1, 2, 3, Cycles.LAST);

        Hvns fresh = Hvns.of(small, new Settings(false, Map.of()), 2, new StopFlag());
        fresh.construct(null);
        assertThat(fresh.receive(new Elite(search.best(), Cycles.LAST))).isFalse();
        assertThat(fresh.receive(new Elite(search.best(), 0))).isTrue();
    }

    @Test
    void aRestorationReportsItsShakesAndRenewsTheBestPlan() {
        Hvns search = after(0);
        int renewals = 0;
        // One is due in each twentieth of the budget, if the solution then breaks a rule.
        for (double progress = 0.01; progress < 0.5; progress += 0.05) {
            double stale = search.bestObjective().cost();
            renewals += search.advance(progress) > 0 && search.bestObjective().cost() < stale ? 1 : 0;
            assertThat(search.advance(progress)).isZero();
            iterate(search);
        }

        assertThat(renewals).isPositive();
    }

    @Test
    void theOperatorsEarnWhatThePlanHasGainedAndNoMore() {
        Hvns search =
                Hvns.of(problem, new Settings(false, Map.of("cooling", "off", "penalties", "off")), 1, new StopFlag());
        search.construct(null);
        search.begin();
        double first = search.bestObjective().cost();
        double earnedBefore = earned(search);

        iterate(search);

        assertThat(earned(search) - earnedBefore)
                .isPositive()
                .isCloseTo(first - search.bestObjective().cost(), within(1e-3));
    }

    private static double earned(Hvns search) {
        return search.tally().operators().stream()
                .mapToDouble(earnings -> earnings.gain)
                .sum();
    }

    private Hvns after(int iterations) {
        Hvns search = Hvns.of(problem, new Settings(false, Map.of()), 1, new StopFlag());
        search.construct(null);
        search.begin();
        for (int i = 0; i < iterations; i++) {
            search.iterate();
        }
        return search;
    }

    private static long iterate(Hvns search) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 2000; i++) {
            search.iterate();
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
