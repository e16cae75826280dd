package org.binroute.search;

import java.util.Arrays;
import org.binroute.model.DistanceRule;
import org.binroute.model.Unserved.Reason;
import org.binroute.network.Network;

/** Which trucks might serve each point, and the true reason to give if a plan leaves it out. */
final class Eligibility {
    private final int points;
    private final boolean[] possible;
    private final boolean[] wanted;
    private final Reason[] reasons;
    private int wantedCount;

    Eligibility(Instance instance) {
        points = instance.points;
        possible = new boolean[instance.trucks.length * points];
        wanted = new boolean[points];
        reasons = new Reason[points];
        Arrays.fill(reasons, Reason.VEHICLE);
        // Where the triangle inequality may fail, other points can be a short cut to one that is out of reach alone.
        boolean shortCuts = instance.problem.matrix().isPresent()
                || instance.problem.distanceRule() == DistanceRule.EUCLIDEAN_ROUNDED;
        for (Truck truck : instance.trucks) {
            LoneTrial trial = new LoneTrial(instance, truck);
            boolean[] out = reachable(instance.network, truck.depot, true);
            boolean[] back = reachable(instance.network, truck.depot, false);
            for (int point = 0; point < points; point++) {
                Reason reason = trial.obstacle(point);
                reasons[point] = LoneTrial.further(reasons[point], reason);
                boolean hopeful = shortCuts && LoneTrial.dependsOnRoads(reason) && out[point] && back[point];
                possible[truck.index * points + point] = truck.count > 0 && (reason == Reason.FLEET || hopeful);
                if (!wanted[point] && allows(truck, point)) {
                    wanted[point] = true;
                    wantedCount++;
                }
            }
        }
    }

    boolean allows(Truck truck, int point) {
        return possible[truck.index * points + point];
    }

    /** Whether the search should try to serve the point at all. */
    boolean isWanted(int point) {
        return wanted[point];
    }

    int wantedCount() {
        return wantedCount;
    }

    Reason reason(int point) {
        return reasons[point];
    }

    private static boolean[] reachable(Network network, int depot, boolean outward) {
        boolean[] reached = new boolean[network.size];
        if (!network.hasMissingRoads()) {
            Arrays.fill(reached, true);
            return reached;
        }
        IntList frontier = new IntList(network.size);
        frontier.add(depot);
        reached[depot] = true;
        while (!frontier.isEmpty()) {
            int here = frontier.pop();
            for (int there = 0; there < network.size; there++) {
                if (!reached[there] && (outward ? network.hasRoad(here, there) : network.hasRoad(there, here))) {
                    reached[there] = true;
                    frontier.add(there);
                }
            }
        }
        return reached;
    }
}
