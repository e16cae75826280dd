package org.binroute.roads.paths;

import org.binroute.model.GeoPosition;

/**
 * One instruction for the driver.
 *
 * @param street the street that it leads into; empty if that has no name
 * @param exit which exit of a roundabout to take, from 1; 0 for any other kind, and for a stop on the roundabout
 * @param metres the drive to here from the turn before, or from the start of the leg
 */
public record Turn(Kind kind, String street, int exit, double metres, GeoPosition at) {
    /** {@code STRAIGHT} is given only where the street's name changes. */
    public enum Kind {
        STRAIGHT("Continue"),
        BEAR_LEFT("Bear left"),
        BEAR_RIGHT("Bear right"),
        LEFT("Turn left"),
        RIGHT("Turn right"),
        TURN_ROUND("Turn round"),
        ROUNDABOUT("Enter the roundabout");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Such as "Turn left into Mill Lane". */
    public String words() {
        String action = exit > 0 ? "At the roundabout take exit " + exit : kind.words;
        return street.isEmpty() ? action : action + (kind == Kind.TURN_ROUND ? " in " : " into ") + street;
    }
}
