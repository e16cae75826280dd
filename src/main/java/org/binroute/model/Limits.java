package org.binroute.model;

/** The largest problem that can be built. */
public final class Limits {
    public static final int MAX_POINTS = 100_000;
    public static final int MAX_WASTE_TYPES = 64;
    public static final int MAX_VEHICLE_TYPES = 1_000;

    /** To re-plan a day, each truck under way becomes a vehicle type with a depot of its own. */
    public static final int MAX_DEPOTS = 2 * MAX_VEHICLE_TYPES;

    /** Holds for separation sites and water stations, each on their own. */
    public static final int MAX_FACILITIES = 200;

    /** For one vehicle type. */
    public static final int MAX_BREAKS = 8;

    /** For one place. */
    public static final int MAX_TIME_WINDOWS = 16;

    /** Four weeks. */
    public static final int MAX_DAYS = 28;

    /** For one point, whether they are listed or follow from its frequency or bin capacity. */
    public static final int MAX_PATTERNS = 4_096;

    /** For one place. */
    public static final int MAX_APPROACHES = 8;

    /** Matrices or networks besides the main one. */
    public static final int MAX_PROFILES = 16;

    /** A matrix grows with the square of its places; larger problems need coordinates. */
    public static final int MAX_MATRIX_PLACES = 5_500;

    /** Two approaches for each of {@link #MAX_MATRIX_PLACES}. */
    public static final int MAX_MATRIX_IDS = 2 * MAX_MATRIX_PLACES;

    /** For each network. */
    public static final int MAX_LINKS = 5_000_000;

    public static final int MAX_LOCKS = 100_000;

    /** For one vehicle type. */
    public static final int MAX_NAMES = 10_000;

    /** The strings of a problem's packed streets, which is several times what the largest city takes. */
    public static final int MAX_ROAD_PIECES = 4_000;

    /** No finite number is larger, so that no sum over a plan overflows. */
    public static final double MAX_MAGNITUDE = 1e12;

    private Limits() {}
}
