package org.binroute.search.service;

import org.binroute.network.Detours;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Instance;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Route;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;

/** Takes {@link RoutePlan}s from the solution, has them valued, and puts them back. */
public final class RoutePlans {
    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Instance instance;
    private final Nodes nodes;
    private final Links links;
    private final IntList places;
    private final boolean[] noneSkipped;

    public RoutePlans(Solution solution, CostEvaluator evaluator) {
        this.solution = solution;
        this.evaluator = evaluator;
        instance = solution.instance;
        nodes = solution.nodes;
        links = new Links(instance);
        places = new IntList(nodes.count());
        noneSkipped = new boolean[instance.visits];
    }

    public void read(Route route, RoutePlan plan) {
        plan.clear(route.truck);
        for (int node = nodes.next[route.start]; node != route.end; node = nodes.next[node]) {
            if (solution.isVisit(node)) {
                plan.add(node, servicesAfter(node));
            } else if (instance.windows.atFacilities
                    && plan.size > 0
                    && solution.opensTrip(node)
                    && plan.sites[plan.size - 1] == Nodes.NONE) {
                plan.sites[plan.size - 1] = nodes.place[node];
            }
        }
    }

    /** The exact value, if the plan may skip so many washes. The evaluator's walk has the details. */
    public double value(RoutePlan plan, int allowance) {
        links.list(plan, places);
        double value = evaluator.value(plan.truck, places, noneSkipped, allowance);
        return plan.size == 0 ? 0 : value;
    }

    /** Makes the plan a route, with every visit washed that the water covers. Its visits must be on no other. */
    public void write(RoutePlan plan) {
        if (plan.size == 0) {
            return;
        }
        links.list(plan, places);
        for (int i = 0; i < plan.size; i++) {
            solution.setSkipped(plan.visits[i], false);
        }
        appendPlaces(solution.openRoute(plan.truck).start);
    }

    /** Gives the route that a plan was read from the services that the plan has now. */
    void writeServices(RoutePlan plan) {
        for (int i = 0; i < plan.size; i++) {
            int visit = plan.visits[i];
            solution.setSkipped(visit, false);
            if (servicesAfter(visit) != plan.services[i]) {
                while (solution.isStop(nodes.next[visit])) {
                    solution.removeStop(nodes.next[visit]);
                }
                places.clear();
                links.list(plan.truck, visit, plan.after(i), plan.services[i], plan.sites[i], places);
                appendPlaces(visit);
            }
        }
    }

    /** Adds the nearest unloading after a node. */
    public void addUnloading(int after) {
        places.clear();
        links.list(
                solution.route(after).truck,
                nodes.place[after],
                nodes.place[nodes.next[after]],
                Detours.UNLOAD,
                Nodes.NONE,
                places);
        appendPlaces(after);
    }

    private void appendPlaces(int after) {
        for (int i = 0, last = after; i < places.size(); i++) {
            last = solution.append(places.get(i), last);
        }
    }

    private int servicesAfter(int visit) {
        int services = Detours.DIRECT;
        for (int stop = nodes.next[visit]; solution.isStop(stop); stop = nodes.next[stop]) {
            services |= solution.opensTrip(stop) ? Detours.UNLOAD : Detours.REFILL;
        }
        return services;
    }
}
