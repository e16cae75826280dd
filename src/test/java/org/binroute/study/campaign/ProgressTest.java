package org.binroute.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    private final StringWriter out = new StringWriter();
    private final AtomicLong clock = new AtomicLong();
    private final Progress progress = new Progress(new PrintWriter(out), clock::get);

    @TempDir
    Path directory;

    @Test
    void weighsTheRunsLeftByTheirBudgetsAtThePaceSoFar() throws IOException {
        Run brief = run("10s");
        progress.begin(5, List.of(brief, run("10m")));

        end(brief, 5);

        assertThat(out.toString().strip()).isEqualTo("[6/7] t, 10s, seed 1: FAILED, why; about 5 min left");
    }

    @Test
    void countsTowardsABudgetThatIsNotPlannedYet() throws IOException {
        Run run = run("1m");
        progress.expectAtMost(100);
        progress.begin(0, List.of(run));

        end(run, 60);

        assertThat(out.toString()).startsWith("[1/100]").contains("up to 1 h 39 min left");
    }

    private Run run(String time) throws IOException {
        return new Run(
                Instance.read(Samples.triangle(directory, "t")),
                Variant.named(time).with("time", time),
                1);
    }

    private void end(Run run, int seconds) {
        clock.addAndGet(TimeUnit.SECONDS.toNanos(seconds));
        progress.ended(RunResult.failed(run, "why"));
    }
}
