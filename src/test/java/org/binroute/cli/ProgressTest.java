package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.binroute.Improvement;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter shown = new StringWriter();

    @Test
    void anHourOfImprovementsMakesAShortLog() {
        ProcessClock.restart();
        try (Progress progress = new Progress(new PrintWriter(shown), false)) {
            for (int second = 0; second < 3600; second++) {
                progress.accept(new Improvement(Duration.ZERO, second, 9000 - second, 0));
                progress.show(Duration.ofSeconds(second));
            }
        }

        assertThat(shown.toString()).contains("cost 9000.00").doesNotContain("\r ");
        assertThat(shown.toString().lines().count()).isBetween(20L, 40L);
    }

    @Test
    void aTerminalKeepsOneLineAndEndsClean() {
        Progress progress = new Progress(new PrintWriter(shown), true);
        progress.accept(new Improvement(Duration.ZERO, 0, 1000, 12));
        progress.accept(new Improvement(Duration.ZERO, 5, 999.5, 0));
        progress.show(Duration.ofSeconds(2));
        assertThat(screen()).isEqualTo("   2.0 s  cost 999.50, found in iteration 5");

        progress.close();
        assertThat(screen()).isEmpty();
    }

    /** What is left to see after each carriage return has written over the text before it. */
    private String screen() {
        StringBuilder line = new StringBuilder();
        for (String stroke : shown.toString().split("\r")) {
            line.replace(0, stroke.length(), stroke);
        }
        return line.toString().stripTrailing();
    }
}
