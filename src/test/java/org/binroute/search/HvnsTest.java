package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.binroute.io.ProblemFiles;
import org.binroute.network.Kernel;
import org.junit.jupiter.api.Test;

class HvnsTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Instance instance =
            new Instance(ProblemFiles.read(Path.of("instances/A2-n500-1.json")), Kernel.scalar());

    @Test
    void anIslandOfFiveHundredPointsTakesUnderTenMegabytesAndItsIterationsNone() {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Hvns search = new Hvns(instance, new Settings(false, Map.of()), 1, new Stop());
        search.construct(null);
        search.begin(false);
        search.advance(0);
        iterate(search);
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000_000);

        // A solution that has more trips than ever before makes books for them, once.
        assertThat(Math.min(iterate(search), Math.min(iterate(search), iterate(search))))
                .isZero();
    }

    @Test
    void aLongBudgetIsCutIntoCyclesThatKeepTheBestAndIgnoreEachOther() {
        Instance small = new Instance(ProblemFiles.read(Path.of("instances/A2-n15-1.json")), Kernel.scalar());
        Hvns search = new Hvns(small, new Settings(false, Map.of("population", "1")), 1, new Stop());
        search.construct(null);
        search.begin(false);
        Set<Integer> cycles = new LinkedHashSet<>();

        // Fifteen points have cycles of 600 iterations. The last begins near three quarters of 3,000.
        for (int done = 0; done < 3000; done++) {
            double best = search.bestCost();
            search.advance(done / 3000.0);
            search.iterate();
            cycles.add(search.elite().cycle());
            assertThat(search.bestCost()).isLessThanOrEqualTo(best);
        }
        assertThat(cycles).containsExactly(0, 1, 2, 3, Cycles.LAST);

        Hvns fresh = new Hvns(small, new Settings(false, Map.of()), 2, new Stop());
        fresh.construct(null);
        assertThat(fresh.receive(new Elite(search.best(), Cycles.LAST))).isFalse();
        assertThat(fresh.receive(new Elite(search.best(), 0))).isTrue();
    }

    @Test
    void withTimeToSpareAnIslandTakesNoMigrantEarlyOn() {
        Elite better = after(6000).elite();
        Hvns search = after(300);

        search.advance(0.001);
        assertThat(search.receive(better)).isFalse();
        // At this pace the budget would be short, and every help counts.
        search.advance(0.02);
        assertThat(search.receive(better)).isTrue();
    }

    @Test
    void aSalvageReportsItsShakesAndRenewsTheBestPlan() {
        Hvns search = after(3000);
        double stale = search.bestCost();

        assertThat(search.advance(0.5)).isPositive();
        assertThat(search.bestCost()).isLessThan(stale);
        assertThat(search.advance(0.5)).isZero();
    }

    private Hvns after(int iterations) {
        Hvns search = new Hvns(instance, new Settings(false, Map.of()), 1, new Stop());
        search.construct(null);
        search.begin(false);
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
