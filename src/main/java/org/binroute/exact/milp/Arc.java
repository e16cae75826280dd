package org.binroute.exact.milp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Link;
import org.binroute.exact.instance.Links;

/** An arc of the MILP's multigraph, whose nodes are the points and the depot: one link, or two that meet at a site. */
record Arc(double cost, double time, boolean refills, boolean unloads) {
    /** The arcs between two nodes that no other beats, by kind and then cost. */
    static List<Arc> between(int from, int to, Instance instance, Links links) {
        List<Arc> arcs = new ArrayList<>();
        for (Link link : links.between(from, to)) {
            offer(new Arc(link.cost(), link.time(), link.refills(), false), arcs);
        }
        for (int site = instance.depot + 1; site < instance.nodes; site++) {
            for (Link there : links.between(from, site)) {
                for (Link on : links.between(site, to)) {
                    boolean refills = to != instance.depot && (there.refills() || on.refills());
                    offer(new Arc(there.cost() + on.cost(), there.time() + on.time(), refills, true), arcs);
                }
            }
        }
        arcs.sort(Comparator.comparingInt(Arc::kind).thenComparingDouble(Arc::cost));
        return arcs;
    }

    /** The paper's k: 1 direct, 2 by a station, 3 by a site, 4 by both. */
    int kind() {
        return 1 + (refills ? 1 : 0) + (unloads ? 2 : 0);
    }

    private boolean dominates(Arc other) {
        return cost <= other.cost && time <= other.time && (refills || !other.refills) && (unloads || !other.unloads);
    }

    private static void offer(Arc arc, List<Arc> arcs) {
        if (arcs.stream().noneMatch(rival -> rival.dominates(arc))) {
            arcs.removeIf(arc::dominates);
            arcs.add(arc);
        }
    }
}
