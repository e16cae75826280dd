package org.binroute.search.localsearch;

import java.util.List;
import org.binroute.search.Parameters.Moves;
import org.binroute.search.cost.CostEvaluator;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;
import org.binroute.search.util.StopFlag;
import org.binroute.search.util.Tally;

/**
 * Variable neighbourhood descent over granular neighbourhoods. It looks only at the visits whose surroundings have
 * changed, and makes the first move that gains.
 */
public final class Descent {
    /** In the order that they are tried; callers may reorder them. */
    public final Move[] moves;

    public final Tally tally;

    private final Solution solution;
    private final CostEvaluator evaluator;
    private final Rewrite rewrite;
    private final Rng random;
    private final StopFlag stop;
    private final int neighbours;
    private final IntSet pending;

    public Descent(Rewrite rewrite, List<Move> moves, int neighbours, Rng random, Tally tally, StopFlag stop) {
        this.moves = moves.toArray(new Move[0]);
        this.rewrite = rewrite;
        this.random = random;
        this.tally = tally;
        this.stop = stop;
        solution = rewrite.solution;
        evaluator = rewrite.evaluator;
        this.neighbours = Math.min(neighbours, solution.instance.neighbours.count);
        pending = new IntSet(solution.instance.visits);
    }

    public void revisitAll() {
        for (int visit = 0; visit < solution.instance.visits; visit++) {
            revisit(visit);
        }
    }

    public void run() {
        evaluator.settle();
        for (int i = 0; i < solution.journal.editedTrips.size(); i++) {
            Trip trip = solution.journal.editedTrip(i);
            if (trip.isInUse) {
                revisitNewLegs(trip);
            }
        }
        rewrite.refused = 0;
        int patience = Moves.MOST_REFUSED + (int) (Moves.REFUSED_A_VISIT * pending.size());
        while (!pending.isEmpty() && moves.length > 0 && rewrite.refused < patience && !stop.isRequested()) {
            int visit = pending.get(random.below(pending.size()));
            pending.remove(visit);
            // A visit may have given way to another approach since it was listed.
            if (solution.isRouted(visit)) {
                improve(visit);
            }
        }
        pending.clear();
    }

    private void revisitNewLegs(Trip trip) {
        int[] places = trip.places;
        for (int leg = Math.max(1, trip.unchangedHead() - 1),
                        end = Math.min(trip.legs, trip.legs + 1 - trip.unchangedTail());
                leg < end;
                leg++) {
            int from = places[leg];
            int to = places[leg + 1];
            if (solution.isVisit(from)
                    && !solution.coverage.followed(from, to)
                    && !(solution.isVisit(to) && solution.coverage.followed(to, from))) {
                revisit(from);
                revisit(to);
            }
        }
    }

    private void improve(int visit) {
        Trip trip = solution.trip(visit);
        int position = solution.position(trip, visit);
        // A gain shows at a new leg that is shorter than an old one, unless it is a gain in load.
        double far = Moves.NEAR * Math.max(trip.lengths[position - 1], trip.lengths[position]);
        boolean seeksRoom = trip.overload > 0;
        for (int rank = 0; rank < neighbours; rank++) {
            int neighbour = solution.coverage.neighbour(visit, rank);
            if (neighbour != Visits.NONE
                    && (seeksRoom
                            || rank < Moves.ALWAYS_NEAR
                            || solution.instance.ruler.between(visit, neighbour) < far)
                    && improve(trip, position, neighbour)) {
                return;
            }
        }
    }

    private boolean improve(Trip trip, int position, int neighbour) {
        Trip other = solution.trip(neighbour);
        int otherPosition = solution.position(other, neighbour);
        int visit = trip.places[position];
        int before = trip.places[position - 1];
        int after = trip.places[position + 1];
        int ahead = other.places[otherPosition - 1];
        int behind = other.places[otherPosition + 1];
        for (Move move : moves) {
            move.earnings.calls++;
            tally.evaluatedMoves++;
            if (move.improve(trip, position, other, otherPosition)) {
                move.earnings.improvements++;
                tally.involve(move.earnings);
                revisit(visit);
                revisit(before);
                revisit(after);
                revisit(neighbour);
                revisit(ahead);
                revisit(behind);
                return true;
            }
        }
        return false;
    }

    private void revisit(int place) {
        if (solution.isVisit(place)) {
            pending.add(place);
        }
    }
}
