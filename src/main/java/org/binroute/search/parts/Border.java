package org.binroute.search.parts;

import java.util.BitSet;
import java.util.List;
import org.binroute.search.data.Instance;

/** What the routes outside a part mean for it. */
final class Border {
    /** By day: the duration of the longest of them. */
    final double[] longest;

    private final Instance instance;
    private final BitSet served = new BitSet();

    Border(Instance instance, List<StoredRoute> outside) {
        this.instance = instance;
        longest = StoredRoute.longestByDay(instance, outside);
        for (StoredRoute route : outside) {
            for (int place : route.places) {
                if (place < instance.visits) {
                    served.set(instance.calendar.point[place]);
                }
            }
        }
    }

    /** Whether they serve the point, or one that it is locked to. It must then keep its days. */
    boolean anchors(int point) {
        boolean anchors = served.get(point);
        for (int partner : instance.locks.partners(point)) {
            anchors |= served.get(partner);
        }
        return anchors;
    }
}
