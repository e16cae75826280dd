package org.binroute.check;

import java.util.List;

/** What the checker found. Every figure is recomputed from the problem; none is taken from the plan. */
public final class Verdict {
    private final List<Fault> faults;
    private final List<RouteTrace> routes;
    private final Costs costs;
    private final Totals totals;

    Verdict(List<Fault> faults, List<RouteTrace> routes, Costs costs, Totals totals) {
        this.faults = List.copyOf(faults);
        this.routes = List.copyOf(routes);
        this.costs = costs;
        this.totals = totals;
    }

    /** Whether the plan keeps every rule. Points that it lists as unserved are no fault. */
    public boolean isValid() {
        return faults.isEmpty();
    }

    /** Route by route, then those of the whole plan. */
    public List<Fault> faults() {
        return faults;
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
