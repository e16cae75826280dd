package org.binroute.search;

import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.network.Network;

/** Which rules can bind in a problem. The search skips the bookkeeping of all others. */
final class Rules {
    /** Trucks unload at sites and come home empty. */
    final boolean unloads;

    final boolean washes;

    /** A tank can run dry. */
    final boolean rationsWater;

    /** A tank can run dry, and there is a station to fill it at. */
    final boolean refills;

    /** The time of day matters, not only how long a route takes. */
    final boolean timed;

    /** Some site refuses some waste type. */
    final boolean selective;

    /** The constant-time books only estimate a route, so an {@link Inspection} has the last word. */
    final boolean inspected;

    Rules(Problem problem, Network network, Truck[] trucks) {
        unloads = !problem.separationSites().isEmpty();
        washes = problem.washing().isPresent();
        int mostWindows = 0;
        for (int place = 0; place < network.size; place++) {
            mostWindows =
                    Math.max(mostWindows, network.place(place).timeWindows().size());
        }
        boolean smallTank = false;
        boolean rests = false;
        boolean paidByTime = false;
        boolean slowCompactor = false;
        for (Truck truck : trucks) {
            smallTank |= truck.washes < network.points;
            rests |= truck.breakOrder.length > 0;
            paidByTime |= truck.perTime > 0;
            slowCompactor |= truck.compacts && truck.compactionTime > 0;
        }
        rationsWater = smallTank;
        refills = smallTank && !problem.waterStations().isEmpty();
        timed = mostWindows > 0 || rests || paidByTime;
        selective = anyRefuses(problem.separationSites(), problem.wasteTypes());
        boolean hiddenTime = rests || mostWindows > 1 || (timed && (slowCompactor || smallTank));
        inspected = hiddenTime || selective || network.hasMissingRoads() || anyRestricts(problem.points());
    }

    private static boolean anyRefuses(List<SeparationSite> sites, List<String> wasteTypes) {
        for (SeparationSite site : sites) {
            if (!site.accepts().orElse(wasteTypes).containsAll(wasteTypes)) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyRestricts(List<Point> points) {
        for (Point point : points) {
            if (point.allowedVehicleTypes().isPresent()) {
                return true;
            }
        }
        return false;
    }
}
