package org.binroute.model.roads;

import org.binroute.model.GeoPosition;

/**
 * A stretch of street that is collected in one pass.
 *
 * @param kerb the side of its line that is collected; {@link Hand#NEITHER} for both
 */
public record Course(Line line, Hand kerb) {
    private static final double KERB_METRES = 4;

    public Course reversed() {
        return new Course(line.reversed(), kerb.opposite());
    }

    /** Halfway along it, and at its kerb if it has one. */
    public GeoPosition middle() {
        GeoPosition middle = line.at(line.metres() / 2);
        return kerb == Hand.NEITHER
                ? middle
                : Ground.beside(middle, heading() + (kerb == Hand.RIGHT ? 90 : 270), KERB_METRES);
    }

    /** Such as "north side"; empty for both kerbs. */
    public String side() {
        return Approach.sideOfStreet(heading(), kerb);
    }

    double heading() {
        return line.heading(line.metres() / 2);
    }
}
