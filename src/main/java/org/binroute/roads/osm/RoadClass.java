package org.binroute.roads.osm;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The kinds of road that have a speed of their own, from the greatest to the least. */
public enum RoadClass {
    MOTORWAY(0, 70),
    /** A trunk, primary, secondary or tertiary road whose speed limit shows that it lies outside a town. */
    RURAL(1, 50),
    TRUNK(2, 45),
    PRIMARY(3, 30),
    SECONDARY(4, 28),
    TERTIARY(5, 25),
    UNCLASSIFIED(6, 22),
    RESIDENTIAL(7, 18),
    SERVICE(8, 12),
    TRACK(9, 10),
    LIVING_STREET(10, 8),
    /** Also any footway, cycleway or path that is open to the truck. */
    PEDESTRIAN(11, 6),
    /** For a crossing whose duration is not mapped. */
    FERRY(12, 10);

    private final int rank;
    private final double usualSpeed;

    RoadClass(int rank, double usualSpeed) {
        this.rank = rank;
        this.usualSpeed = usualSpeed;
    }

    /** Lower for a greater road. Problem files store it, so it must never change. */
    public int rank() {
        return rank;
    }

    /** The class of a way, never {@link #RURAL}; absent for what no truck could use, whatever its exemptions. */
    static Optional<RoadClass> of(Map<String, String> way) {
        String highway = way.getOrDefault("highway", "ferry").replace("_link", "");
        boolean namesMotors = way.keySet().stream().anyMatch(key -> key.matches("(motor|hgv|goods|psv|bus).*"));
        return Optional.ofNullable(
                switch (highway) {
                    case "motorway" -> MOTORWAY;
                    case "trunk" -> TRUNK;
                    case "primary" -> PRIMARY;
                    case "secondary" -> SECONDARY;
                    case "tertiary" -> TERTIARY;
                    case "unclassified", "road", "busway" -> UNCLASSIFIED;
                    case "residential" -> RESIDENTIAL;
                    case "service" -> SERVICE;
                    case "track" -> TRACK;
                    case "living_street" -> LIVING_STREET;
                    case "pedestrian" -> PEDESTRIAN;
                    case "footway", "cycleway", "path", "bridleway" -> namesMotors ? PEDESTRIAN : null;
                    case "ferry" -> FERRY;
                    default -> null;
                });
    }

    boolean isMainRoad() {
        return compareTo(TERTIARY) <= 0;
    }

    /** What a refuse truck is taken to average there, in km/h, with its waits at junctions. */
    public double usualSpeed() {
        return usualSpeed;
    }

    /** Its name in a fleet file, which is the map's own where the map has one. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
