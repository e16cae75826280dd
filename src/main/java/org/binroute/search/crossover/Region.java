package org.binroute.search.crossover;

import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;

/**
 * Some of a donor's trips, each matched with the solution's trip that shares most visits with it.
 *
 * <p>It grows towards the visits that taking over the donor's trips would displace, so it tends to end where both
 * parents serve the same visits in different ways.
 */
public final class Region {
    final IntList donorTrips = new IntList();

    /** For each donor trip, the id of its match, or 0 where the donor has a trip more. */
    public final IntList matches = new IntList();

    /** The visits of the matches that are on none of the donor's trips. */
    public final IntSet displaced;

    private final Solution solution;
    private final Donor donor;
    private final IntList votes = new IntList();

    public Region(Solution solution, Donor donor) {
        this.solution = solution;
        this.donor = donor;
        displaced = new IntSet(solution.instance.visits);
    }

    /** Grows from one donor trip until nothing is displaced, or to so many trips. */
    public void grow(int firstTrip, int mostTrips) {
        donorTrips.clear();
        matches.clear();
        displaced.clear();
        for (int trip = firstTrip; trip != Donor.NONE && donorTrips.size() < mostTrips; trip = nextTrip()) {
            add(trip);
        }
    }

    private void add(int trip) {
        donorTrips.add(trip);
        for (int i = 0; i < donor.size(trip); i++) {
            int visit = donor.visit(trip, i);
            displaced.remove(visit);
            if (solution.isRouted(visit) && !matches.contains(solution.trip(visit).id)) {
                votes.add(solution.trip(visit).id);
            }
        }
        int match = winner(0);
        matches.add(match);
        for (int position = 1; match != 0 && position < solution.journal.trips[match].legs; position++) {
            int place = solution.journal.trips[match].places[position];
            if (solution.isVisit(place) && !donorTrips.contains(donor.tripOf(place))) {
                displaced.add(place);
            }
        }
    }

    /** The donor trip that holds most displaced visits. */
    private int nextTrip() {
        for (int i = 0; i < displaced.size(); i++) {
            votes.addIf(donor.tripOf(displaced.get(i)), donor.tripOf(displaced.get(i)) != Donor.NONE);
        }
        return winner(Donor.NONE);
    }

    /** Ends a vote. */
    private int winner(int otherwise) {
        votes.sort();
        int winner = otherwise;
        for (int i = 0, run = 0, most = 0; i < votes.size(); i++) {
            run = i > 0 && votes.get(i) == votes.get(i - 1) ? run + 1 : 1;
            if (run > most) {
                most = run;
                winner = votes.get(i);
            }
        }
        votes.clear();
        return winner;
    }
}
