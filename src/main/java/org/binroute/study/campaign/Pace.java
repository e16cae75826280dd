package org.binroute.study.campaign;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.binroute.Improvement;
import org.binroute.study.campaign.Measurement.Step;

/**
 * The work that each island of a cold run did, and when. A simulated run gives the same to each of its islands.
 *
 * @param firstPlanSeconds the serial part: starting, reading, the tables and a first plan
 * @param iterations in equal parts of the time from then until {@code seconds}
 */
public record Pace(double firstPlanSeconds, double seconds, List<Long> iterations) implements Serializable {
    static Pace of(Measurement cold) {
        List<Long> iterations = Objects.requireNonNull(cold.profile()).pace();
        return new Pace(cold.convergence().get(0).seconds(), cold.seconds(), iterations);
    }

    /** When an island at this pace has done so many iterations. */
    double secondsAfter(long done) {
        double parts = 0;
        long left = done;
        for (long count : iterations) {
            if (left <= count) {
                parts += left == 0 ? 0 : (double) left / count;
                break;
            }
            left -= count;
            parts++;
        }
        return firstPlanSeconds + (seconds - firstPlanSeconds) * parts / iterations.size();
    }

    /** A simulated run's improvements, at the times that they would have had. */
    List<Step> retime(List<Improvement> convergence) {
        List<Step> steps = new ArrayList<>();
        long done = 0;
        for (Improvement best : convergence) {
            // Islands run in turn, so the finder of a better plan can be behind that of the last.
            done = Math.max(done, best.iteration());
            steps.add(new Step(secondsAfter(done), best.cost(), best.unserved()));
        }
        return steps;
    }
}
