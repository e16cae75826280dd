package org.binroute.study.generate;

import org.binroute.model.Limits;
import org.jspecify.annotations.Nullable;

/** What may be chosen about a waste-collection instance. What is not chosen is the paper's value, or is drawn. */
public final class Factors {
    @Nullable
    DepotSpot depot;

    @Nullable
    Integer siteCount;

    @Nullable
    SiteRing siteRing;

    @Nullable
    Integer tank;

    @Nullable
    Integer trucks;

    double unwashedPercent = 10;
    int centreSide = 800;
    double slack = 1;
    boolean compactor = true;
    boolean washing = true;

    public Factors depot(DepotSpot spot) {
        depot = spot;
        return this;
    }

    public Factors siteCount(int count) {
        Recipe.requireWithin("the number of sites", count, 1, 100);
        siteCount = count;
        return this;
    }

    public Factors sites(SiteRing ring) {
        siteRing = ring;
        return this;
    }

    public Factors tank(int litres) {
        Recipe.requireWithin("the tank", litres, Generator.WATER_PER_WASH, 1_000_000);
        tank = litres;
        return this;
    }

    public Factors trucks(int count) {
        Recipe.requireWithin("the number of trucks", count, 1, Limits.MAX_POINTS);
        trucks = count;
        return this;
    }

    /** How many of the points outside the centre may be left unwashed. */
    public Factors unwashedPercent(double percent) {
        Recipe.requireWithin("the unwashed percentage", percent, 0, 100);
        unwashedPercent = percent;
        return this;
    }

    /** The side of the central square in which every point must be washed. */
    public Factors centreSide(int side) {
        Recipe.requireWithin("the centre's side", side, 0, Town.SIDE);
        centreSide = side;
        return this;
    }

    /** Lengthens the shift by a factor. */
    public Factors slack(double factor) {
        Recipe.requireWithin("the slack", factor, 1, 100);
        slack = factor;
        return this;
    }

    /** The shift of an instance whose simple plan needs this long. */
    double shift(double needed) {
        return 10 * Math.ceil(slack * needed / 10);
    }

    public Factors withoutCompactor() {
        compactor = false;
        return this;
    }

    /** No washing and no compactor: what other solvers can model. */
    public Factors plain() {
        washing = false;
        return withoutCompactor();
    }
}
