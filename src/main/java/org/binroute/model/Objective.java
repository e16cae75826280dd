package org.binroute.model;

import org.jspecify.annotations.Nullable;

/** What plans are ranked by: fewer points left out, then less cost. The better one sorts first. Immutable. */
public final class Objective implements Comparable<Objective> {
    private final int unserved;
    private final double cost;

    private Objective(int unserved, double cost) {
        this.unserved = unserved;
        this.cost = cost + 0.0; // Turns -0 into 0, which would otherwise rank apart.
    }

    /** A cost of NaN ranks behind every other. */
    public static Objective of(int unserved, double cost) {
        return new Objective(unserved, cost);
    }

    /** Takes the plan's claims as they are. */
    public static Objective of(Plan plan) {
        return new Objective(plan.unserved().size(), plan.cost());
    }

    public int unserved() {
        return unserved;
    }

    public double cost() {
        return cost;
    }

    /** Strictly, and with no tolerance. */
    public boolean isBetterThan(Objective other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Objective other) {
        return unserved != other.unserved
                ? Integer.compare(unserved, other.unserved)
                : Double.compare(cost, other.cost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Objective objective && compareTo(objective) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * unserved + Double.hashCode(cost);
    }

    @Override
    public String toString() {
        return "Objective[unserved=" + unserved + ", cost=" + cost + "]";
    }
}
