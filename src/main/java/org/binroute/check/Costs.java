package org.binroute.check;

/**
 * The cost of a route or a plan by part. Every part is money: {@code distance} is what the driving costs.
 *
 * @param overtime what long routes cost on top of {@code time}
 * @param skips the skip costs of the optional points left out; 0 for a route
 * @param longestRoutes the price of each day's longest route; 0 for a route
 * @param crewChanges the price of points that several trucks serve; 0 for a route
 * @param ownership the price of the trucks that go out on any day; 0 for a route
 */
public record Costs(
        double distance,
        double time,
        double fixed,
        double refills,
        double compactions,
        double overtime,
        double skips,
        double longestRoutes,
        double crewChanges,
        double ownership) {
    static final Costs NONE = new Costs(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    public double total() {
        return running() + crewChanges + ownership;
    }

    /** All but crew changes and ownership. */
    public double running() {
        return distance + time + fixed + refills + compactions + overtime + skips + longestRoutes;
    }

    Costs plus(Costs other) {
        return new Costs(
                distance + other.distance,
                time + other.time,
                fixed + other.fixed,
                refills + other.refills,
                compactions + other.compactions,
                overtime + other.overtime,
                skips + other.skips,
                longestRoutes + other.longestRoutes,
                crewChanges + other.crewChanges,
                ownership + other.ownership);
    }
}
