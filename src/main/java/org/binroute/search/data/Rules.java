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

    /** A schedule has choices besides its departure: among windows, or where to take a break. */
    public final boolean scheduleHasChoices;

    /** Some truck may not serve some point. */
    public final boolean restricted;

    Rules(Problem problem, Sites sites, TimeWindows windows, Truck[] trucks) {
        boolean smallTank = false;
        boolean breaks = false;
        boolean barred = false;
        boolean compactor = false;
        for (Truck truck : trucks) {
            smallTank |= truck.washes < problem.points().size();
            breaks |= truck.breaks.count > 0;
            barred |= truck.isRestricted;
            compactor |= truck.compacts;
        }
        unloads = !problem.separationSites().isEmpty();
        selective = sites.anyIsSelective();
        compacts = compactor;
        washes = problem.washing().isPresent();
        rationsWater = smallTank;
        refills = smallTank && !problem.waterStations().isEmpty();
        timed = windows.atPoints || windows.atFacilities || breaks;
        scheduleHasChoices = windows.several || breaks;
        restricted = barred;
    }
}
