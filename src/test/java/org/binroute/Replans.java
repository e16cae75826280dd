package org.binroute;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Step;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;

/** Writes start plans for a {@link Sketch}, re-plans them, and reads the results. */
final class Replans {
    private Replans() {}

    static Route route(double departure, String ids) {
        return new Route(
                "truck",
                departure,
                Stream.of(ids.split(" ")).<Stop>map(Stop.Visit::new).toList());
    }

    static Route on(String day, Route route) {
        return new Route(route.vehicleType(), route.departure(), route.stops(), day, route.truck());
    }

    static List<Rule> broken(Problem problem, Plan plan) {
        return Checker.check(problem, plan).pastFaults().stream()
                .map(Fault::rule)
                .toList();
    }

    static List<Step> steps(Problem problem, Plan plan) {
        return Checker.check(problem, plan).routes().get(0).steps();
    }

    static List<String> past(Problem problem, Plan plan) {
        return ids(plan, 0)
                .subList(0, Checker.check(problem, plan).routes().get(0).pastStops());
    }

    static Plan plan(Route... routes) {
        return Plan.builder("sketch").routes(List.of(routes)).build();
    }

    static SolverOptions.Builder options(Plan start, double from) {
        return Runs.options(300).start(start).from(from);
    }

    static Plan replan(Problem problem, Plan start, double from) {
        return Runs.solve(problem, options(start, from));
    }

    static List<String> ids(Plan plan, int route) {
        return plan.routes().get(route).stops().stream()
                .map(stop -> ((Stop.Visit) stop).id())
                .toList();
    }

    static void assertRefuses(Problem problem, SolverOptions.Builder options, String cause) {
        assertThatThrownBy(() -> Runs.solve(problem, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
