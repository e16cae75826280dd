package org.binroute.check;

import java.util.List;
import java.util.OptionalDouble;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** What the checker found. Every figure is recomputed from the problem; none is taken from the plan. */
public final class Verdict {
    private final Problem problem;
    private final Plan plan;
    private final List<Fault> faults;
    private final List<Fault> pastFaults;
    private final List<RouteTrace> routes;
    private final Costs costs;
    private final Totals totals;

    Verdict(Problem problem, Plan plan, FaultLog log, List<RouteTrace> routes, Costs costs, Totals totals) {
        this.problem = problem;
        this.plan = plan;
        faults = List.copyOf(log.faults());
        pastFaults = List.copyOf(log.pastFaults());
        this.routes = List.copyOf(routes);
        this.costs = costs;
        this.totals = totals;
    }

    /** Whether the plan keeps every rule. Points that it lists as unserved are no fault. */
    public boolean isValid() {
        return faults.isEmpty();
    }

    /** Route by route, then those of the whole plan, of trucks and of locks. */
    public List<Fault> faults() {
        return faults;
    }

    /** What the past of a day under way has broken. These do not make the plan invalid. */
    public List<Fault> pastFaults() {
        return pastFaults;
    }

    /** Of the points that are visited on several days, the share that one truck serves; absent if there are none. */
    public OptionalDouble crewKeptShare() {
        return new Crews(problem, plan, routes).keptShare();
    }

    /** The real cost. Legs without a road and stops that the problem does not know add nothing. */
    public double cost() {
        return costs.total();
    }

    public Costs costs() {
        return costs;
    }

    public Totals totals() {
        return totals;
    }

    /** One for each of the plan's routes, in its order. */
    public List<RouteTrace> routes() {
        return routes;
    }

    @Override
    public String toString() {
        return isValid() ? "valid, cost " + Figures.show(cost()) : "invalid: " + faults;
    }
}
