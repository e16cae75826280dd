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
    /** {@code STRAIGHT} is given only where the street changes. */
    public enum Kind {
        STRAIGHT("Continue"),
        BEAR_LEFT("Bear left"),
        BEAR_RIGHT("Bear right"),
        LEFT("Turn left"),
        RIGHT("Turn right"),
        TURN_ROUND("Turn round"),
        REVERSE_OUT("Reverse to the last junction, and turn there"),
        REVERSE_IN("Turn at the last junction, and reverse from there to the stop"),
        ROUNDABOUT("Enter the roundabout");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Such as "Turn left into Mill Lane". */
    public String words() {
        String action = exit > 0 ? "At the roundabout take exit " + exit : kind.words;
        return switch (kind) {
            case REVERSE_OUT, REVERSE_IN -> action;
            case TURN_ROUND -> street.isEmpty() ? action : action + " in " + street;
            case ROUNDABOUT -> street.isEmpty() ? action : action + " into " + street;
            default -> action + " into " + (street.isEmpty() ? "an unnamed road" : street);
        };
    }
}
