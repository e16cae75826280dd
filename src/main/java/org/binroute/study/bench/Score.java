package org.binroute.study.bench;

import java.util.function.ToDoubleFunction;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.Measurement.Step;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.RunResult;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Way;

/** A run measured against the best known. A figure that the run does not have is NaN. */
record Score(RunResult result, BestKnown best, double targetGap) {
    private static final double OVERRUN_SHARE = 0.1;
    private static final double OVERRUN_SECONDS = 0.1;

    Run run() {
        return result.run();
    }

    double measured(ToDoubleFunction<Measurement> figure) {
        return result.isSolved() ? figure.applyAsDouble(result.measurement()) : Double.NaN;
    }

    double profiled(ToDoubleFunction<Profile> figure) {
        return measured(measured -> {
            Profile profile = measured.profile();
            return profile == null ? Double.NaN : figure.applyAsDouble(profile);
        });
    }

    double perSecond(ToDoubleFunction<Profile> count) {
        boolean simulated = run().variant().way() == Way.SIMULATED;
        return simulated ? Double.NaN : profiled(profile -> count.applyAsDouble(profile) / profile.searchSeconds());
    }

    double allocatedBytesASecond() {
        return run().variant().options().profiled() ? perSecond(Profile::allocatedBytes) : Double.NaN;
    }

    double gap() {
        return isShort() ? Double.NaN : measured(measured -> best.gapOf(measured.cost(), measured.unserved()));
    }

    /** Whether it left out points that the best known plan serves. */
    boolean isShort() {
        return result.isSolved() && best.servesMoreThan(result.measurement().objective());
    }

    /** Whether our own solver took much longer than its time, which leaves the search less than it seems. */
    boolean overran() {
        Variant variant = run().variant();
        double limit =
                variant.options().time().map(time -> time.toMillis() / 1e3).orElse(Double.NaN);
        return variant.way() == Way.COLD
                && measured(Measurement::seconds) > limit * (1 + OVERRUN_SHARE) + OVERRUN_SECONDS;
    }

    boolean lackedCores() {
        return run().variant().options().threads()
                > measured(measured -> measured.machine().cores());
    }

    /** The gap of the best plan that it had by then. */
    double gapAt(double seconds) {
        return at(seconds, this::gapOf);
    }

    double unservedAt(double seconds) {
        return at(seconds, Step::unserved);
    }

    private double at(double seconds, ToDoubleFunction<Step> figure) {
        return measured(measured -> measured.convergence().stream()
                .filter(step -> step.seconds() <= seconds)
                .mapToDouble(figure)
                .reduce((earlier, later) -> later)
                .orElse(Double.NaN));
    }

    /** Infinite where the target was never reached. */
    double secondsToTarget() {
        if (!result.isSolved() || isShort()) {
            return Double.POSITIVE_INFINITY;
        }
        return result.measurement().convergence().stream()
                .filter(step -> gapOf(step) <= targetGap)
                .mapToDouble(Step::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    double secondsToFirstPlan() {
        return profiled(any -> result.measurement().convergence().get(0).seconds());
    }

    /** How much cheaper the last plan is than the first, in percent. */
    double gainOverFirst() {
        return measured(measured -> 100 * (measured.firstCost() - measured.cost()) / measured.firstCost());
    }

    /**
     * The primal integral, divided by the run's length and in percent: the mean over time of (cost − best) / cost,
     * which is 1 until there is a plan that serves as many points as the best known.
     */
    double primalIntegral() {
        return measured(measured -> measured.profile() == null ? Double.NaN : integrate(measured));
    }

    private double integrate(Measurement measured) {
        double horizon = run().variant()
                .options()
                .time()
                .map(time -> time.toNanos() / 1e9)
                .orElse(measured.seconds());
        double area = 0;
        double since = 0;
        double height = 1;
        for (Step step : measured.convergence()) {
            double now = Math.min(step.seconds(), horizon);
            area += height * (now - since);
            since = now;
            height = primalGap(step);
        }
        return 100 * (area + height * (horizon - since)) / horizon;
    }

    private double primalGap(Step step) {
        if (step.unserved() > best.unserved() || isShort()) {
            return 1;
        }
        return gapOf(step) > 0 ? (step.cost() - best.cost()) / step.cost() : 0;
    }

    private double gapOf(Step step) {
        return best.gapOf(step.cost(), step.unserved());
    }
}
