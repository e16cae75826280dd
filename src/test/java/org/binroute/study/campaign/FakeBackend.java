package org.binroute.study.campaign;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.HdrHistogram.Histogram;
import org.binroute.study.campaign.Measurement.Step;
import org.binroute.study.process.Build;

/** Makes up outcomes, so that what is computed from them can be worked out by hand. */
public final class FakeBackend implements Backend {
    public static final Machine MACHINE = new Machine("Abacus", 4, "JVM 17", "c0ffee", Build.THIS.digest());

    private final Function<Run, Outcome> outcomes;
    private final List<Run> executed = new ArrayList<>();
    private boolean local;

    public FakeBackend(Function<Run, Outcome> outcomes) {
        this.outcomes = outcomes;
    }

    /** A two-second run that holds twice its last cost from 0.5 s, and that cost from 1 s. */
    public static Outcome solved(double cost, int unserved, long iterations) {
        List<Step> convergence = List.of(new Step(0.5, 2 * cost, unserved), new Step(1, cost, unserved));
        Profile profile = new Profile(
                2,
                iterations,
                10 * iterations,
                4_000_000,
                10,
                2,
                3,
                List.of(new Profile.Operator("relocate", 100, 10, 30), new Profile.Operator("mx1", 5, 1, 10)),
                List.of(0.25, Double.NaN),
                latencies(20_000),
                latencies(3_000_000),
                List.of(iterations / 4, iterations - iterations / 4));
        return new Outcome.Solved(
                new Measurement(cost, unserved, Map.of(), 2, convergence, profile, MACHINE), "no real plan");
    }

    private static Profile.Latencies latencies(long nanos) {
        Histogram histogram = new Histogram(3);
        histogram.recordValueWithCount(nanos, 7);
        return Profile.Latencies.of(histogram);
    }

    /** Makes it pass for this machine, where timed runs are cold. */
    public FakeBackend local() {
        local = true;
        return this;
    }

    @Override
    public boolean isLocal() {
        return local;
    }

    public CampaignRunner runnerIn(Path directory) {
        return CampaignRunner.open(directory, this, new PrintWriter(Writer.nullWriter()));
    }

    public List<Run> executed() {
        return executed;
    }

    @Override
    public int defaultThreads() {
        return MACHINE.cores();
    }

    @Override
    public void execute(List<Run> runs, BiConsumer<Run, Outcome> finished) {
        for (Run run : runs) {
            Outcome outcome = outcomes.apply(run);
            executed.add(run);
            finished.accept(run, outcome);
        }
    }
}
