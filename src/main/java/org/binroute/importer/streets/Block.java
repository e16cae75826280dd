package org.binroute.importer.streets;

import java.util.List;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;

/**
 * A street from one junction to the next, or a part of that.
 *
 * @param street its name; empty if it has none
 */
public record Block(String street, Line course) {
    public double metres() {
        return course.metres();
    }

    public GeoPosition middle() {
        return course.at(metres() / 2);
    }

    public List<GeoPosition> line() {
        return course.bends();
    }

    /** One for both kerbs, or one for each. */
    public List<Pass> passes(boolean kerbAtATime) {
        return (kerbAtATime ? Stream.of(Hand.RIGHT, Hand.LEFT) : Stream.of(Hand.NEITHER))
                .map(kerb -> new Pass(this, kerb))
                .toList();
    }
}
