package org.binroute.exact.instance;

import org.jspecify.annotations.Nullable;

/**
 * A way to a place through a chain of facilities.
 *
 * @param cost of the driving and the refills
 * @param time of the driving and of every service, that at {@code to} included; 0 where time is not limited
 * @param refills whether it fills the tank, where that matters
 * @param before the way to the last facility of the chain, if there is one
 */
public record Link(
        int to,
        double cost,
        double time,
        boolean refills,
        @Nullable Link before) {
    boolean dominates(Link other) {
        return cost <= other.cost && time <= other.time && (refills || !other.refills);
    }
}
