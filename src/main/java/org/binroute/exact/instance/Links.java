package org.binroute.exact.instance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.binroute.model.WaterStation;
import org.jspecify.annotations.Nullable;

/**
 * Every way between two nodes that no other beats on cost, time and water.
 *
 * <p>From a point, links pass stations only, as the first site ends the trip. From a hub the truck is empty, so they
 * may pass sites too. Chains of any length are found, since a facility may be a short cut or the only road.
 */
public final class Links {
    private final Instance instance;
    private final Link[][][] links;
    private final double[] timeHome;

    public Links(Instance instance, Budget budget) {
        this.instance = instance;
        links = new Link[instance.nodes][][];
        Arrays.setAll(links, from -> linksFrom(from, budget));
        timeHome = quickestWaysHome(budget);
    }

    public Link[] between(int from, int to) {
        return links[from][to];
    }

    /** No truck gets from this node to the depot sooner. */
    public double timeHome(int node) {
        return timeHome[node];
    }

    private Link[][] linksFrom(int from, Budget budget) {
        List<List<Link>> best = Stream.<List<Link>>generate(ArrayList::new)
                .limit(instance.places.size())
                .toList();
        Queue<Link> open = new ArrayDeque<>();
        extend(from, null, best, open);
        while (!open.isEmpty()) {
            budget.check();
            Link chain = open.remove();
            if (best.get(chain.to()).contains(chain)) {
                extend(from, chain, best, open);
            }
        }
        Link[][] row = new Link[instance.nodes][];
        Arrays.setAll(row, to -> isUseful(from, to) ? best.get(to).toArray(Link[]::new) : new Link[0]);
        return row;
    }

    private void extend(int from, @Nullable Link chain, List<List<Link>> best, Queue<Link> open) {
        for (int to = 0; to < best.size(); to++) {
            Link link = drive(from, chain, to);
            List<Link> rivals = best.get(to);
            if (link == null || rivals.stream().anyMatch(rival -> rival.dominates(link))) {
                continue;
            }
            rivals.removeIf(link::dominates);
            rivals.add(link);
            if (to >= instance.nodes || (to > instance.depot && instance.isHub(from))) {
                open.add(link);
            }
        }
    }

    private @Nullable Link drive(int from, @Nullable Link chain, int to) {
        int at = chain == null ? from : chain.to();
        double duration = instance.legs.duration().of(at, to);
        if (at == to || Double.isInfinite(duration)) {
            return null;
        }
        double cost = instance.legs.distance().of(at, to) * instance.truck.costPerDistance();
        double time = instance.hasTimeLimit() ? duration + instance.serviceTime(to) : 0;
        boolean refills = false;
        if (chain != null) {
            cost += chain.cost();
            time += chain.time();
            refills = chain.refills();
        }
        if (instance.places.get(to) instanceof WaterStation station) {
            cost += station.refillCost();
            refills = true;
        }
        boolean waterMatters = instance.water.isScarce() && from != instance.depot && to != instance.depot;
        return time > instance.timeLimit ? null : new Link(to, cost, time, refills && waterMatters, chain);
    }

    private boolean isUseful(int from, int to) {
        if (instance.isPoint(from)) {
            return from != to && (to != instance.depot || instance.mayEndRoute(from));
        }
        return instance.isPoint(to) || (to == instance.depot && from != to);
    }

    private double[] quickestWaysHome(Budget budget) {
        double[] time = new double[instance.nodes];
        Arrays.fill(time, Double.POSITIVE_INFINITY);
        time[instance.depot] = 0;
        for (boolean improved = true; improved; ) {
            budget.check();
            improved = false;
            for (int from = 0; from < time.length; from++) {
                for (Link[] parallel : links[from]) {
                    for (Link link : parallel) {
                        if (link.time() + time[link.to()] < time[from]) {
                            time[from] = link.time() + time[link.to()];
                            improved = true;
                        }
                    }
                }
            }
        }
        return time;
    }
}
