package org.binroute.roads;

import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Hand;
import org.binroute.roads.graph.Stand;

/**
 * One way for a truck to stand at a place.
 *
 * @param spot where it stands on the road
 * @param heading in degrees from north; {@link #ANY_HEADING} if it may leave in another direction than it came
 * @param side on which the driver finds the place; with any heading, the side that it must be on
 * @param street empty if it has no name
 * @param stands the same in a street graph, where there is one
 */
public record Approach(
        GeoPosition place, GeoPosition spot, double heading, Hand side, String street, List<Stand> stands) {
    public static final double ANY_HEADING = Double.NaN;

    /** Further than this from the truck, a place is reported. */
    public static final int FAR_METRES = 100;

    private static final List<String> COMPASS = List.of("north", "east", "south", "west");

    public boolean hasHeading() {
        return !Double.isNaN(heading);
    }

    public double metresFromRoad() {
        return Ground.metres(place, spot);
    }

    /** Such as "east". */
    public String direction() {
        return compass(heading);
    }

    /** Which side of the street the place is on, such as "north side"; empty if that is not known. */
    public String sideOfStreet() {
        return !hasHeading() || side == Hand.NEITHER
                ? ""
                : compass(heading + (side == Hand.RIGHT ? 90 : 270)) + " side";
    }

    public Approach withPlaceOn(Hand required) {
        return new Approach(place, spot, heading, required, street, stands);
    }

    private static String compass(double degrees) {
        return COMPASS.get((int) (Math.round(degrees / 90) % COMPASS.size()));
    }
}
