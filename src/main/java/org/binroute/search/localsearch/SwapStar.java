package org.binroute.search.localsearch;

import org.binroute.search.Parameters;
import org.binroute.search.cost.LegScreen;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Splice;
import org.binroute.search.solution.Trip;

/** Swaps two visits of different trips, each onto the best leg of its new trip (Vidal, 2022). */
public final class SwapStar extends Move {

    private static final int REMEMBERED_TRIPS = 8;

    /** By visit and slot: its best leg on one version of a trip, and the detour there. */
    private final long[] versions;

    private final int[] legs;
    private final LegScreen legScreen;
    private final double[] detours;

    /** The node before the leg that {@link #cheapestGap} found; the leaving visit itself for its own place. */
    private int gap;

    public SwapStar(Neighbourhood around) {
        super("SWAP*", around);
        versions = new long[solution.instance.visits * REMEMBERED_TRIPS];
        legScreen = new LegScreen(solution);
        legs = new int[versions.length];
        detours = new double[versions.length];
    }

    @Override
    public void scan() {
        int visit = around.visit;
        long[] amounts = solution.instance.packed.amounts;
        for (int i = 0; i < around.between.size(); i++) {
            int neighbour = around.between.get(i);
            double estimate =
                    screen.loadChange(around.trip, solution.trip(neighbour), amounts[neighbour] - amounts[visit])
                            - screen.saving[visit]
                            - screen.saving[neighbour];
            if (estimate < around.reach) {
                estimate += cheapestGap(visit, neighbour);
                if (estimate < around.reach) {
                    offerIfWithinReach(estimate + cheapestGap(neighbour, visit), neighbour, 0);
                }
            }
        }
    }

    @Override
    public void describe(int visit, int neighbour, int way) {
        proposal.beginTrade();
        describe(proposal.one, neighbour, visit);
        describe(proposal.two, visit, neighbour);
    }

    private void describe(Splice splice, int arriving, int leaving) {
        screen.ensure(solution.trip(leaving));
        cheapestGap(arriving, leaving);
        int before = nodes.prev[leaving];
        int after = nodes.next[leaving];
        if (gap == leaving) {
            splice.between(before, after).takeVisit(arriving);
        } else if (solution.isVisit(gap) && screen.precedes(leaving, gap)) {
            splice.between(before, nodes.next[gap])
                    .take(leaving, nodes.next[gap], false)
                    .takeVisit(arriving);
        } else {
            splice.between(gap, after).takeVisit(arriving).take(gap, leaving, false);
        }
    }

    /** The least that one visit adds to the trip of another, once that one has left. */
    private double cheapestGap(int arriving, int leaving) {
        int before = nodes.prev[leaving];
        int after = nodes.next[leaving];
        double bridge = nodes.leg[before] + nodes.leg[leaving] - screen.saving[leaving];
        double inPlace =
                ruler.into(arriving, nodes.place[before]) + ruler.between(arriving, nodes.place[after]) - bridge;
        gap = leaving;
        Trip trip = solution.trip(leaving);
        if (trip.visits > Parameters.Moves.LONGEST_SCANNED_TRIP
                || nodes.tank[trip.opener] != nodes.tank[nodes.prev[trip.closer]]) {
            return inPlace;
        }
        int slot = arriving * REMEMBERED_TRIPS + (int) (trip.version & (REMEMBERED_TRIPS - 1));
        if (versions[slot] != trip.version) {
            versions[slot] = trip.version;
            remember(slot, arriving, trip);
        }
        // If the best leg leaves with the visit, the gap that it leaves is nearly always the next best.
        if (detours[slot] >= inPlace || legs[slot] == leaving || legs[slot] == before) {
            return inPlace;
        }
        gap = legs[slot];
        return detours[slot];
    }

    private void remember(int slot, int arriving, Trip trip) {
        legs[slot] = legScreen.shortestIn(arriving, trip, Nodes.NONE);
        detours[slot] = screen.detour(arriving, legs[slot]);
    }
}
