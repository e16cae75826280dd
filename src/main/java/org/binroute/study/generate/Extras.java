package org.binroute.study.generate;

import java.util.List;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * What may be added to the paper's recipe. Each part is fitted round a plan, so every point can be served.
 *
 * @param days the length of the cycle; 1 for a problem of one day
 * @param allRules whether to add the street rules and the planner rules
 */
public record Extras(int days, boolean allRules, @Nullable Approaches approaches) {
    /** Beyond a fortnight, bins that decide their own frequency may have too many patterns. */
    public static final int MAX_DAYS = 14;

    public Extras {
        Recipe.requireWithin("days", days, 1, MAX_DAYS);
    }

    public Planted generate(Recipe recipe, Factors factors) {
        Planted planted = days > 1 ? WeekGenerator.generate(recipe, factors, days) : oneDay(recipe, factors);
        String name = planted.problem().name() + (days > 1 ? "-d" + days : "");
        Draws draws = new Draws(recipe, "extras");
        if (allRules) {
            name += "-rules";
            planted = plant(planted.priced(name), draws, StreetRule.ACCESS, StreetRule.SELECTIVE);
            planted = PlannerRules.crews(plant(planted, draws, StreetRule.WAGES, StreetRule.FIXED), draws);
        }
        if (approaches != null) {
            name += "-" + approaches;
            planted = approaches.plant(planted);
        }
        planted = withTimeForItsRoutes(planted, factors);
        if (allRules) {
            planted = plant(planted, draws, StreetRule.BREAKS, StreetRule.WINDOWS, StreetRule.HOURS);
            planted = PlannerRules.limits(PlannerRules.priorities(planted, draws));
        }
        return (days > 1 ? WeekGenerator.withReliefTrucks(planted) : planted).priced(name);
    }

    private static Planted oneDay(Recipe recipe, Factors factors) {
        Problem problem = Generator.withoutShift(recipe, factors);
        SimplePlanner planner = new SimplePlanner(problem);
        List<Route> routes = planner.routes(planner.shortestShift());
        return new Planted(problem, Plan.builder(problem.name()).routes(routes).build());
    }

    private static Planted plant(Planted given, Draws draws, StreetRule... rules) {
        Planted planted = given;
        for (StreetRule rule : rules) {
            planted = rule.plant(planted, draws);
        }
        return planted;
    }

    private static Planted withTimeForItsRoutes(Planted given, Factors factors) {
        double shift = factors.shift(given.most(trace -> trace.totals().duration()));
        return given.withEachType(type -> type.toBuilder().maxDuration(shift).build());
    }
}
