package org.binroute.study.campaign;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.binroute.SolverOptions;

/** A line for each run that ends, with the time that the others will take at the pace so far. */
final class Progress {
    /** Only weighs runs limited by iterations against timed ones in the same campaign. */
    private static final double NOMINAL_ITERATIONS_A_SECOND = 50_000;

    private final PrintWriter out;
    private final LongSupplier nanoClock;
    private int done;
    private int total;
    private int ceiling;
    private long lastEnd;
    private double workLeft;
    private int runsTimed;
    private double workTimed;
    private double secondsTimed;

    Progress(PrintWriter out, LongSupplier nanoClock) {
        this.out = out;
        this.nanoClock = nanoClock;
    }

    void expectAtMost(int furtherRuns) {
        ceiling = done + furtherRuns;
    }

    void begin(int stored, List<Run> pending) {
        done += stored;
        total = done + pending.size();
        workLeft = pending.stream().mapToDouble(Progress::expectedSeconds).sum();
        lastEnd = nanoClock.getAsLong();
    }

    void ended(RunResult result) {
        long now = nanoClock.getAsLong();
        double work = expectedSeconds(result.run());
        done++;
        runsTimed++;
        workTimed += work;
        workLeft -= work;
        secondsTimed += (now - lastEnd) / 1e9;
        lastEnd = now;
        out.println("[" + done + "/" + Math.max(total, ceiling) + "] " + result.run() + ": " + describe(result)
                + timeLeft());
        out.flush();
    }

    private String timeLeft() {
        int unplanned = Math.max(0, ceiling - total);
        double seconds = secondsTimed * (workLeft / workTimed + (double) unplanned / runsTimed);
        if (unplanned > 0) {
            return "; up to " + roughly(seconds) + " left";
        }
        return done == total ? "" : "; about " + roughly(seconds) + " left";
    }

    private static String describe(RunResult result) {
        if (!result.isSolved()) {
            return "FAILED, " + result.failure().orElseThrow();
        }
        Measurement measured = result.measurement();
        String unserved = measured.unserved() == 0 ? "" : " with " + measured.unserved() + " unserved";
        String simulated = result.run().variant().way() == Way.SIMULATED ? ", simulated" : "";
        return String.format(
                Locale.ROOT, "%.2f%s in %.1f s%s", measured.cost(), unserved, measured.seconds(), simulated);
    }

    private static double expectedSeconds(Run run) {
        SolverOptions options = run.variant().options();
        double seconds = options.time().orElse(SolverOptions.DEFAULT_TIME).toMillis() / 1e3;
        double islandsAThread = Math.ceil((double) options.islands() / options.threads());
        if (run.variant().way() == Way.SIMULATED) {
            seconds *= islandsAThread;
        } else if (options.time().isEmpty() && options.iterations().isPresent()) {
            seconds = options.iterations().getAsLong() * islandsAThread / NOMINAL_ITERATIONS_A_SECOND;
        }
        return Math.max(seconds, 1e-3);
    }

    private static String roughly(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 90) {
            return Math.round(seconds) + " s";
        }
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
