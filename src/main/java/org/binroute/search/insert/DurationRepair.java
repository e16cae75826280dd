package org.binroute.search.insert;

import org.binroute.search.PaperParameters;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.service.Repair;
import org.binroute.search.service.RoutePlan;
import org.binroute.search.service.Unloadings;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.Marks;

/** The paper's last repair operator: after the services are repaired, visits are moved off routes that are too long. */
public final class DurationRepair implements Repair {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Repair services;
    private final BestInsertion insertion;
    private final Unloadings unloadings;

    public DurationRepair(Solution solution, CostEvaluator evaluator, Repair services, BestInsertion insertion) {
        this.solution = solution;
        this.evaluator = evaluator;
        this.services = services;
        this.insertion = insertion;
        unloadings = new Unloadings(solution, evaluator);
    }

    @Override
    public void run(double limit) {
        services.run(limit);
        Marks touched = solution.journal.touchedRoutes;
        for (int i = 0; i < touched.size(); i++) {
            Route route = solution.journal.routes[touched.get(i)];
            for (int left = PaperParameters.MOST_MOVED_FOR_TIME;
                    left > 0 && isLate(route) && route.visits > 1;
                    left--) {
                int visit = farthestOutOfTheWay(route);
                solution.remove(visit);
                insertion.insert(visit);
            }
        }
        unloadings.dropIdle();
    }

    @Override
    public void placeServices(RoutePlan plan) {
        services.placeServices(plan);
    }

    private boolean isLate(Route route) {
        evaluator.settle();
        return route.late > 0;
    }

    private int farthestOutOfTheWay(Route route) {
        Nodes nodes = solution.nodes;
        int farthest = Nodes.NONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            int before = nodes.prev[node];
            double bridge = route.truck.network.distance(nodes.place[before], nodes.place[nodes.next[node]]);
            double detour = nodes.leg[before] + nodes.leg[node] - bridge;
            if (solution.isVisit(node) && detour > most) {
                most = detour;
                farthest = node;
            }
        }
        return farthest;
    }
}
