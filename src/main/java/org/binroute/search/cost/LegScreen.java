package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.network.Network;
import org.binroute.network.Ruler;
import org.binroute.search.solution.Nearby;
import org.binroute.search.solution.Nodes;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.Marks;

/**
 * The screen for insertions: finds the legs that a visit lengthens least. These are the search's hottest loops.
 *
 * <p>They do not branch on which leg wins, but take the least {@link Ruler#key}.
 */
public final class LegScreen {

    private static final int NO_LEG = Integer.MAX_VALUE;

    /** The neighbours of the visit, as far as they have been surveyed. */
    public final Nearby neighbours;

    private final Ruler ruler;

    private final Nodes nodes;
    private final int[] legOfNumber = new int[Ruler.MOST_SCANNED];

    /** By trip plus one, so that visits on no route have a slot of their own. */
    private final int[] keyOfTrip;

    private final Marks slots;
    private int visit;

    public LegScreen(Solution solution) {

        neighbours = new Nearby(solution);
        nodes = solution.nodes;
        ruler = solution.instance.ruler;
        keyOfTrip = new int[nodes.count() + 1];
        Arrays.fill(keyOfTrip, NO_LEG);
        slots = new Marks(keyOfTrip.length);
    }

    public void begin(int inserted) {
        visit = inserted;
        for (int i = 0; i < slots.size(); i++) {
            keyOfTrip[slots.get(i)] = NO_LEG;
        }
        slots.clear();
        slots.add(0);
    }

    /** What one approach of the visit adds to the leg after a node. */
    public double detour(Network network, int approach, int node) {
        return network.distance(nodes.place[node], approach)
                + network.distance(approach, nodes.place[nodes.next[node]])
                - nodes.leg[node];
    }

    public float roughDetour(int node) {
        return ruler.into(visit, nodes.place[node])
                + ruler.between(visit, nodes.place[nodes.next[node]])
                - (float) nodes.leg[node];
    }

    /** The node before the trip's best leg, leaving one number out; {@link Nodes#NONE} if that leaves none. */
    public int shortestIn(int inserted, Trip trip, int overlooked) {
        int[] next = nodes.next;
        int[] place = nodes.place;
        int best = NO_LEG;
        for (int node = trip.opener, number = 0; node != trip.closer; node = next[node], number++) {
            legOfNumber[Ruler.legOf(number)] = node;
            float through = ruler.into(inserted, place[node]) + ruler.between(inserted, place[next[node]]);
            best = Math.min(
                    best,
                    number == overlooked ? NO_LEG : Ruler.key(through - (float) nodes.leg[node], Ruler.legOf(number)));
        }
        return best == NO_LEG ? Nodes.NONE : legOfNumber[Ruler.legOf(best)];
    }

    /** Finds, for each trip of the neighbours in a range of ranks, its best leg beside one of them. */
    public void survey(int fromRank, int toRank) {
        neighbours.find(visit, toRank);
        for (int rank = fromRank; rank < neighbours.size; rank++) {
            int neighbour = neighbours.get(rank);
            int before = nodes.prev[neighbour];
            float out = ruler.between(visit, neighbour);
            float in = ruler.into(visit, neighbour);
            int ahead = Ruler.key(ruler.into(visit, nodes.place[before]) + out - (float) nodes.leg[before], 2 * rank);
            float onward = ruler.between(visit, nodes.place[nodes.next[neighbour]]);
            int behind = Ruler.key(in + onward - (float) nodes.leg[neighbour], 2 * rank + 1);
            int slot = nodes.trip[neighbour] + 1;
            keyOfTrip[slot] = Math.min(keyOfTrip[slot], Math.min(ahead, behind));
            slots.add(slot);
        }
    }

    public int surveyedTrips() {
        return slots.size() - 1;
    }

    /** The opener of a surveyed trip; the nearest come first. */
    public int surveyedTrip(int index) {
        return slots.get(index + 1) - 1;
    }

    /** The best detour on a surveyed trip, rounded towards zero. */
    public double surveyedDetour(int opener) {
        return Ruler.detourOf(keyOfTrip[opener + 1]);
    }

    /** The node before the best leg of a surveyed trip. */
    public int surveyedLeg(int opener) {
        int number = Ruler.legOf(keyOfTrip[opener + 1]);
        int neighbour = neighbours.get(number / 2);
        return number % 2 == 0 ? nodes.prev[neighbour] : neighbour;
    }
}
