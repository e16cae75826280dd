package org.binroute.check;

/** The cost of a route or a plan by part. Every part is money: {@code distance} is what the driving costs. */
public record Costs(double distance, double time, double fixed, double refills, double compactions) {
    static final Costs NONE = new Costs(0, 0, 0, 0, 0);

    public double total() {
        return distance + time + fixed + refills + compactions;
    }

    Costs plus(Costs other) {
        return new Costs(
                distance + other.distance,
                time + other.time,
                fixed + other.fixed,
                refills + other.refills,
                compactions + other.compactions);
    }
}
