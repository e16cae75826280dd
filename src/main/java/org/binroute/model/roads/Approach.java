package org.binroute.model.roads;

import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;

/**
 * One way for a truck to stand at a place.
 *
 * @param spot where it stands on the road
 * @param heading in degrees from north; {@link #ANY_HEADING} if it may leave in another direction than it came
 * @param side on which the driver finds the place; with any heading, the side that it must be on
 * @param street empty if it has no name
 * @param stands the same in a street graph, where there is one
 * @param pass the drive along a street that is collected whole
 */
public record Approach(
        GeoPosition place,
        GeoPosition spot,
        double heading,
        Hand side,
        String street,
        List<Stand> stands,
        Optional<Drive> pass) {
    public static final double ANY_HEADING = Double.NaN;

    /** Further than this from the truck, a place is reported. */
    public static final int FAR_METRES = 100;

    private static final List<String> COMPASS = List.of("north", "east", "south", "west");

    /** An approach that a server has found. */
    public Approach(GeoPosition place, GeoPosition spot, double heading, Hand side, String street) {
        this(place, spot, heading, side, street, List.of(), Optional.empty());
    }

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
        return hasHeading() ? sideOfStreet(heading, side) : "";
    }

    static String sideOfStreet(double heading, Hand side) {
        return side == Hand.NEITHER ? "" : compass(heading + (side == Hand.RIGHT ? 90 : 270)) + " side";
    }

    public Approach withPlaceOn(Hand required) {
        return new Approach(place, spot, heading, required, street, stands, pass);
    }

    private static String compass(double degrees) {
        return COMPASS.get((int) (Math.round(degrees / 90) % COMPASS.size()));
    }
}
