package org.binroute.network.graph;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Network;
import org.binroute.model.roads.Groups;

/**
 * Where some approaches lie between the junctions. A leg leads out to the exit of one, on to the entry of the other,
 * and in from there, unless the second lies ahead on the first one's chain. An approach that is a link is arrived at
 * by driving all of it.
 */
public final class Approaches {
    /** The junction of an approach that the network lacks. */
    public static final int NONE = -1;

    public final int count;
    public final int[] exit;
    public final int[] entry;

    /** By junction: the approaches whose entry it is. */
    public final int[][] entered;

    /** By measure, then approach: to its exit, and from its entry. Weights are left out, since there is no choice. */
    public final double[][] out = new double[Ways.SIZE][];

    public final double[][] in = new double[Ways.SIZE][];

    /** By approach: the {@link Chains#order} of the node at which a truck arrives, or sets out to drive the link. */
    private final int[] arrival;

    /** By approach: the range of the orders that lie ahead of it. */
    private final int[] firstAhead;

    private final int[] lastAhead;

    /** By measure, then approach: how much of its chain lies behind a truck that leaves it. */
    private final double[][] behind = new double[Ways.SIZE][];

    public Approaches(Network network, Chains chains, List<String> ids) {
        count = ids.size();
        exit = new int[count];
        entry = new int[count];
        arrival = new int[count];
        firstAhead = new int[count];
        lastAhead = new int[count];
        for (int measure = Ways.DISTANCE; measure <= Ways.DURATION; measure++) {
            out[measure] = new double[count];
            in[measure] = new double[count];
            behind[measure] = new double[count];
        }
        for (int approach = 0; approach < count; approach++) {
            locate(network, chains, approach, ids.get(approach));
        }
        entered = Groups.of(chains.junctions, count, approach -> entry[approach]);
    }

    /** By junction: whether it is among these exits or entries. */
    static boolean[] marked(int[] ends, int junctions) {
        boolean[] marks = new boolean[junctions];
        for (int junction : ends) {
            if (junction != NONE) {
                marks[junction] = true;
            }
        }
        return marks;
    }

    /** Whether the leg stays within one chain. */
    public boolean isAhead(int from, int to) {
        return arrival[to] <= lastAhead[from] && arrival[to] >= firstAhead[from];
    }

    /** The distance or duration of a leg that stays within one chain. */
    public double along(int from, int to, int measure) {
        return in[measure][to] - behind[measure][from];
    }

    /** The most that the two ends of a leg add to the way between their junctions. */
    public double bound(int measure) {
        return Arrays.stream(out[measure]).max().orElse(0)
                + Arrays.stream(in[measure]).max().orElse(0);
    }

    private void locate(Network network, Chains chains, int approach, String id) {
        int link = network.link(id);
        int first = link < 0 ? network.node(id) : network.from(link);
        int last = link < 0 ? first : network.to(link);
        entry[approach] = first < 0 ? NONE : chains.entry[first];
        exit[approach] = first < 0 ? NONE : chains.exit[last];
        arrival[approach] = first < 0 ? -1 : chains.order[first];
        firstAhead[approach] = first < 0 ? -1 : chains.order[last];
        lastAhead[approach] = first < 0 ? -2 : chains.lastOrder[last];
        for (int measure = Ways.DISTANCE; first >= 0 && measure <= Ways.DURATION; measure++) {
            out[measure][approach] = chains.after[last * Ways.SIZE + measure];
            in[measure][approach] = chains.before[first * Ways.SIZE + measure];
            behind[measure][approach] = chains.before[last * Ways.SIZE + measure];
        }
        if (link >= 0) {
            in[Ways.DISTANCE][approach] += network.distance(link);
            in[Ways.DURATION][approach] += network.duration(link, chains.speed);
        }
    }
}
