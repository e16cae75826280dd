package org.binroute.check;

import java.util.Locale;

/** What a plan can get wrong. */
public enum Rule {
    /** It names a place, vehicle type, waste type, day or break that the problem lacks. */
    UNKNOWN_NAME,
    /** A point is not either visited, at most once a day, or listed once as unserved. */
    VISIT_ONCE,
    /** It uses more trucks of a type than there are. */
    FLEET_SIZE,
    /** It drives a leg that has no road. */
    ROAD,
    /** A compartment overflows. */
    CAPACITY,
    /** A compartment is compacted twice between unloadings, or away from a point. */
    COMPACTION,
    /** A truck comes home loaded although the problem has sites. */
    RETURN_EMPTY,
    /** A wash finds too little water in the tank. */
    WATER,
    /** A point that must be washed is not. */
    MUST_WASH,
    /** Too many points are left unwashed. */
    MAX_UNWASHED,
    /** A route takes too long. */
    MAX_DURATION,
    /** A truck arrives after a place's last window has closed, or on a day when it is closed. */
    TIME_WINDOW,
    /** A truck leaves before its shift or is back after it. */
    SHIFT,
    /** A break is missed, late or taken twice. */
    BREAK,
    /** The load is too heavy. */
    PAYLOAD,
    /** A point is served by a vehicle type that is not allowed there. */
    ALLOWED_VEHICLE,
    /** A route serves too many points. */
    MAX_POINTS,
    /** A route collects too much. */
    MAX_DAILY_LOAD,
    /** The claimed cost is not the real one. */
    COST,
    /** A stop does not name one of its place's approaches. */
    APPROACH,
    /** A route drives too far. */
    MAX_DISTANCE,
    /** A point that is not optional is listed as skipped. */
    NOT_OPTIONAL,
    /** A truck is out on a day when it does not work. */
    WORKING_DAY,
    /** The days of a point's visits are not one of its patterns. */
    PATTERN,
    /** A visit finds more than the bins hold. */
    BIN_CAPACITY,
    /** Too few of a point's visits wash it. */
    WASH_FREQUENCY,
    /** A truck does not exist, or drives two routes on one day. */
    TRUCK,
    /** A point is not on the route, on the day or in the order that its lock asks for. */
    LOCK,
    /** A retired truck serves a point that is not past. */
    RETIRED,
    /** A route is stranded at a stop that is not past. */
    STRANDED;

    /** How messages spell it, such as {@code return-empty}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
