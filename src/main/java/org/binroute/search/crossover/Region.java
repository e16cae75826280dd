package org.binroute.search.crossover;

import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.util.IntList;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Marks;

/**
 * Some of a donor's trips, each matched with the solution's trip that shares most visits with it.
 *
 * <p>It grows towards the visits that taking over the donor's trips would displace, so it tends to end where both
 * parents serve the same visits in different ways.
 */
public final class Region {
    final IntList donorTrips;

    /** For each donor trip, the opener of its match, or {@link Nodes#NONE} where the donor has a trip more. */
    public final IntList matches;

    /** The visits of the matches that are on none of the donor's trips. */
    public final IntSet displaced;

    private final Solution solution;
    private final Nodes nodes;
    private final Donor donor;
    private final Marks chosen;
    private final Marks matched;
    private final Marks voters;
    private final int[] votes;

    public Region(Solution solution, Donor donor) {
        this.solution = solution;
        this.donor = donor;
        nodes = solution.nodes;
        int visits = solution.instance.visits;
        donorTrips = new IntList(visits);
        matches = new IntList(visits);
        displaced = new IntSet(visits);
        chosen = new Marks(visits);
        matched = new Marks(nodes.count());
        voters = new Marks(nodes.count());
        votes = new int[nodes.count()];
    }

    /** Grows from one donor trip until nothing is displaced, or to so many trips. */
    public void grow(int firstTrip, int mostTrips) {
        donorTrips.clear();
        matches.clear();
        displaced.clear();
        chosen.clear();
        matched.clear();
        for (int trip = firstTrip; trip != Nodes.NONE && donorTrips.size() < mostTrips; trip = nextTrip()) {
            add(trip);
        }
    }

    private void add(int trip) {
        chosen.add(trip);
        donorTrips.add(trip);
        for (int i = 0; i < donor.size(trip); i++) {
            int visit = donor.visit(trip, i);
            displaced.remove(visit);
            if (nodes.isRouted(visit) && !matched.contains(nodes.trip[visit])) {
                vote(nodes.trip[visit]);
            }
        }
        int match = winner();
        matches.add(match);
        if (match != Nodes.NONE) {
            matched.add(match);
            for (int node = nodes.next[match]; node != solution.trip(match).closer; node = nodes.next[node]) {
                if (solution.isVisit(node) && !isChosen(node)) {
                    displaced.add(node);
                }
            }
        }
    }

    private boolean isChosen(int visit) {
        return donor.tripOf(visit) != Nodes.NONE && chosen.contains(donor.tripOf(visit));
    }

    /** The donor trip that holds most displaced visits. */
    private int nextTrip() {
        for (int i = 0; i < displaced.size(); i++) {
            if (donor.tripOf(displaced.get(i)) != Nodes.NONE) {
                vote(donor.tripOf(displaced.get(i)));
            }
        }
        return winner();
    }

    private void vote(int candidate) {
        voters.add(candidate);
        votes[candidate]++;
    }

    /** Ends a vote. */
    private int winner() {
        int winner = Nodes.NONE;
        int most = 0;
        for (int i = 0; i < voters.size(); i++) {
            int candidate = voters.get(i);
            if (votes[candidate] > most) {
                most = votes[candidate];
                winner = candidate;
            }
            votes[candidate] = 0;
        }
        voters.clear();
        return winner;
    }
}
