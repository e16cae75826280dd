package org.binroute.search.data;

import org.binroute.model.Problem;

/** Which rules can bind in a problem. The search skips the bookkeeping of all others. */
public final class Rules {
    /** Trucks unload at sites and come home empty. */
    public final boolean unloads;

    /** Some site refuses some waste type. */
    public final boolean selective;

    public final boolean compacts;
    public final boolean washes;

    /** A tank can run dry. */
    public final boolean rationsWater;

    /** A tank can run dry, and there is a station to fill it at. */
    public final boolean refills;

    /** The time of day matters, not only how long a route takes. */
    public final boolean timed;

    /** Some point, site or station has hours. */
    public final boolean windowed;

    /** It matters when each stop is reached. Otherwise a day is one stretch of work, in which any break finds room. */
    public final boolean timedByStop;

    /** A schedule has choices besides its departure: among windows, or where to take a break. */
    public final boolean scheduleHasChoices;

    /** Some truck may not serve some point, or may only within the limit on moves. */
    public final boolean restricted;

    /** Some day has several kinds of truck. */
    public final boolean mixed;

    /** The plan has several days. */
    public final boolean periodic;

    /** Some point has several approaches. */
    public final boolean directed;

    /** Access, crews, areas, a range or a daily limit make it matter which route a visit is on. */
    public final boolean limitsRoutes;

    public final boolean limitsMoves;
    public final boolean keepsAreas;

    /** Crews or ownership tie the days together. */
    public final boolean keepsCrews;

    /** Some lock ties points to one another. */
    public final boolean ties;

    Rules(Instance instance, SideConstraints side) {
        Problem problem = instance.problem;
        boolean smallTank = false;
        boolean breaks = false;
        boolean barred = false;
        boolean compactor = false;
        boolean kinds = false;
        boolean limits = false;
        for (Truck truck : instance.trucks) {
            smallTank |= Math.min(truck.washes, truck.firstWashes) < instance.points;
            breaks |= truck.breaks.count > 0;
            barred |= truck.isRestricted;
            compactor |= truck.compacts;
            kinds |= instance.trucksOn[truck.day].length > 1;
            limits |= truck.hasDailyLimits || Double.isFinite(truck.maxDistance);
        }
        unloads = !problem.separationSites().isEmpty();
        selective = instance.sites.anyIsSelective();
        compacts = compactor;
        washes = problem.washing().isPresent();
        rationsWater = smallTank;
        refills = smallTank && instance.places.hasStations();
        windowed = instance.windows.atPoints || instance.windows.atFacilities;
        timed = windowed || breaks;
        timedByStop = windowed || (breaks && !breaksFitAnywhere(instance));
        scheduleHasChoices = instance.windows.several || breaks;
        limitsMoves = side.today() != null;
        restricted = barred || limitsMoves;
        mixed = kinds;
        periodic = instance.calendar.days > 1;
        directed = instance.calendar.mostApproaches > 1;
        keepsAreas = side.areas();
        keepsCrews = Fleet.keepsCrews(problem)
                || (problem.crewChangeCost() > 0 && !side.usualCrews().isEmpty());
        ties = instance.locks.anyTies;
        limitsRoutes = limits || restricted || keepsAreas || keepsCrews;
    }

    private static boolean breaksFitAnywhere(Instance instance) {
        for (Truck truck : instance.trucks) {
            double longest = 0;
            for (int place = 0; truck.twin == null && place < instance.places.size; place++) {
                longest = Math.max(longest, instance.work(truck, place, place < instance.visits));
            }
            if (!truck.breaks.fitRound(longest + instance.demand.wasteTypes * truck.compactionTime)) {
                return false;
            }
        }
        return true;
    }
}
