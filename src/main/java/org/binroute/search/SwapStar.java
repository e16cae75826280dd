package org.binroute.search;

/** Swaps two points of different trips, each onto the best leg of its new trip (Vidal, 2022). */
final class SwapStar extends Move {
    /** On longer trips a point only takes the other's place, so the work stays flat. */
    private static final int LONGEST_SCANNED_TRIP = 40;

    private static final int REMEMBERED_TRIPS = 8;

    /** By point and slot: its best leg on one version of a trip, and the detour there. */
    private final long[] versions;

    private final int[] legs;
    private final double[] detours;

    /** The node before the leg that {@link #cheapestSeat} found; the leaving point itself for its own place. */
    private int seat;

    SwapStar(Workbench bench, Prospect prospect) {
        super(bench, prospect, "SWAP*");
        versions = new long[bench.instance.points * REMEMBERED_TRIPS];
        legs = new int[versions.length];
        detours = new double[versions.length];
    }

    @Override
    void scan() {
        int point = prospect.point;
        long[] amounts = bench.instance.packed.amounts;
        for (int i = 0; i < prospect.between.size(); i++) {
            int neighbour = prospect.between.get(i);
            double estimate = prospect.loadChange(solution.trip(neighbour), amounts[neighbour] - amounts[point])
                    - sketch.saving[point]
                    - sketch.saving[neighbour];
            if (estimate < prospect.reach) {
                estimate += cheapestSeat(point, neighbour);
                if (estimate < prospect.reach) {
                    offerIfWithinReach(estimate + cheapestSeat(neighbour, point), neighbour, 0);
                }
            }
        }
    }

    @Override
    void describe(int point, int neighbour, int way) {
        edit.beginTrade();
        describe(edit.one, neighbour, point);
        describe(edit.two, point, neighbour);
    }

    private void describe(Splice splice, int arriving, int leaving) {
        sketch.ensure(solution.trip(leaving));
        cheapestSeat(arriving, leaving);
        int before = nodes.prev[leaving];
        int after = nodes.next[leaving];
        if (seat == leaving) {
            splice.between(before, after).takePoint(arriving);
        } else if (solution.isPoint(seat) && sketch.precedes(leaving, seat)) {
            splice.between(before, nodes.next[seat])
                    .take(leaving, nodes.next[seat], false)
                    .takePoint(arriving);
        } else {
            splice.between(seat, after).takePoint(arriving).take(seat, leaving, false);
        }
    }

    /** The least that one point adds to the trip of another, once that one has left. */
    private double cheapestSeat(int arriving, int leaving) {
        int before = nodes.prev[leaving];
        int after = nodes.next[leaving];
        double bridge = nodes.leg[before] + nodes.leg[leaving] - sketch.saving[leaving];
        double inPlace =
                ruler.into(arriving, nodes.place[before]) + ruler.between(arriving, nodes.place[after]) - bridge;
        seat = leaving;
        Trip trip = solution.trip(leaving);
        if (trip.points > LONGEST_SCANNED_TRIP || nodes.tank[trip.opener] != nodes.tank[nodes.prev[trip.closer]]) {
            return inPlace;
        }
        int slot = arriving * REMEMBERED_TRIPS + (int) (trip.version & (REMEMBERED_TRIPS - 1));
        if (versions[slot] != trip.version) {
            versions[slot] = trip.version;
            remember(slot, arriving, trip);
        }
        // If the best leg leaves with the point, the gap that it leaves is nearly always the next best.
        if (detours[slot] >= inPlace || legs[slot] == leaving || legs[slot] == before) {
            return inPlace;
        }
        seat = legs[slot];
        return detours[slot];
    }

    private void remember(int slot, int arriving, Trip trip) {
        legs[slot] = bench.legs.shortestIn(arriving, trip, Nodes.NONE);
        detours[slot] = prospect.detour(arriving, legs[slot]);
    }
}
