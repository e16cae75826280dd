package org.binroute.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.binroute.Preset;
import org.binroute.SolverOptions;
import org.binroute.SolverResult;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/** Tells the user when a plan has had little or no search, since it then looks like any other. */
final class ShortSearch {
    /** An iteration rebuilds a few neighbouring stops, so with fewer each stop has had only a handful of tries. */
    private static final int FEWEST_ITERATIONS_A_STOP = 5;

    private ShortSearch() {}

    /** One sentence, or none after a proper search. */
    static List<String> notices(Problem problem, SolverOptions chosen, @Nullable Duration budget, SolverResult result) {
        long stops = openStops(problem, result.plan());
        long iterations = result.statistics().iterations();
        // An iteration of the paper's search descends over the whole plan.
        long enough = chosen.preset() == Preset.PAPER ? 1 : FEWEST_ITERATIONS_A_STOP * stops;
        if (stops == 0 || iterations >= enough) {
            return List.of();
        }
        String done = iterations == 0
                ? "no search"
                : "little search (" + Words.count(iterations, "iteration") + " for " + Words.count(stops, "stop") + ")";
        String time = budget == null
                ? ""
                : " The search ran for " + Words.seconds(result.statistics().searchTime()) + " of the "
                        + Words.seconds(budget) + " allowed.";
        return List.of("This plan has had " + done + ", so a longer run may find a much cheaper one." + time);
    }

    /** The past of a day under way needs no search, nor do the other days. */
    private static long openStops(Problem problem, Plan plan) {
        long stops = 0;
        if (plan.asOf().isEmpty()) {
            for (Route route : plan.routes()) {
                stops += route.stops().size();
            }
            return stops;
        }
        for (RouteTrace route : Checker.check(problem, plan).routes()) {
            boolean isToday =
                    Objects.equals(route.route().day(), plan.asOf().get().day());
            stops += isToday ? route.route().stops().size() - route.pastStops() : 0;
        }
        return stops;
    }
}
