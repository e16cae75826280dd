package org.binroute.model.roads;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.binroute.model.Network;

/** Which approaches of a network lie on some way from one node to another. */
public final class Reach {
    private Reach() {}

    public static Predicate<String> between(Network network, String start, String end) {
        BitSet ahead = flood(network, network.node(start), network::from, network::to);
        BitSet behind = flood(network, network.node(end), network::to, network::from);
        return approach -> {
            int link = network.link(approach);
            int node = network.node(approach);
            return link >= 0
                    ? ahead.get(network.from(link)) && behind.get(network.to(link))
                    : node >= 0 && ahead.get(node) && behind.get(node);
        };
    }

    private static BitSet flood(Network network, int root, IntUnaryOperator near, IntUnaryOperator far) {
        int[][] onward = Groups.of(network.nodeCount(), network.linkCount(), near);
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (!reached.get(node)) {
                reached.set(node);
                Arrays.stream(onward[node]).map(far).forEach(waiting::push);
            }
        }
        return reached;
    }
}
