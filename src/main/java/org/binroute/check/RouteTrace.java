package org.binroute.check;

import java.util.List;
import org.binroute.model.Route;

/**
 * What happens along one route.
 *
 * @param steps in a valid plan, one for each of the route's stops and then one for the return to the depot, which
 *     a route with an open end or a stranded one lacks; stops that the problem does not know are left out, and a
 *     route of an unknown vehicle type has no steps
 * @param pastStops how many of the route's stops, breaks included, the truck had set off for by the plan's {@code asOf}
 */
public record RouteTrace(Route route, List<Step> steps, Costs costs, Totals totals, int pastStops) {
    public RouteTrace {
        steps = List.copyOf(steps);
    }

    /** When the truck is back at its depot, or leaves the last stop of a route that ends there. */
    public double end() {
        return steps.isEmpty() ? route.departure() : steps.get(steps.size() - 1).end();
    }
}
