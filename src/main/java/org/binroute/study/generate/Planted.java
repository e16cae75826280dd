package org.binroute.study.generate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.binroute.check.Checker;
import org.binroute.check.RouteTrace;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;

/** A problem with a plan that holds in it. The plan's cost is an upper bound on the optimum. */
public record Planted(Problem problem, Plan plan) {
    /**
     * Adds a rule in such a way that the plan's routes still hold, and prices them again.
     *
     * @throws InputException if the plan is invalid or incomplete, or the problem leaves no room for the rule
     */
    public static Planted around(Problem problem, Plan plan, StreetRule rule, long seed) {
        requireValid(problem, plan, "the plan is not valid");
        if (plan.routes().isEmpty() || !plan.unserved().isEmpty()) {
            throw new InputException("rules are planted round a plan that serves every point");
        }
        if (problem.vehicleTypes().size() != 1) {
            throw new InputException("rules are planted in a problem with one vehicle type");
        }
        if (problem.tellsTrucksApart() || plan.asOf().isPresent()) {
            throw new InputException("rules are not planted round names, locks, crew costs or a day under way");
        }
        Planted changed = rule.plant(new Planted(problem, plan), new Draws(seed, rule.toString()));
        Planted named = changed.priced(problem.name() + "-" + rule);
        requireValid(named.problem, named.plan, "the plan does not hold with " + rule);
        return named;
    }

    /** Renames the problem, and gives the plan its real cost. */
    Planted priced(String name) {
        Plan priced = Plan.builder(name)
                .routes(plan.routes())
                .cost(Checker.check(problem, plan).cost())
                .build();
        return new Planted(problem.toBuilder().name(name).build(), priced);
    }

    private static void requireValid(Problem problem, Plan plan, String complaint) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new InputException(complaint + ": " + verdict.faults().get(0));
        }
    }

    List<RouteTrace> traces() {
        return Checker.check(problem, plan).routes();
    }

    /** The greatest value of a figure over the plan's routes. */
    double most(ToDoubleFunction<RouteTrace> figure) {
        return traces().stream().mapToDouble(figure).max().orElseThrow();
    }

    Planted with(UnaryOperator<Problem.Builder> change) {
        return new Planted(change.apply(problem.toBuilder()).build(), plan);
    }

    Planted withRoutes(List<Route> routes) {
        return new Planted(problem, plan.toBuilder().routes(routes).build());
    }

    Planted withEachType(UnaryOperator<VehicleType> change) {
        return with(changed ->
                changed.vehicleTypes(problem.vehicleTypes().stream().map(change).toList()));
    }
}
