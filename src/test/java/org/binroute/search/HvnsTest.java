package org.binroute.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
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

    private static long iterate(Hvns search) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 2000; i++) {
            search.iterate();
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
