package org.binroute.roads.osm;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A truck, as far as roads are concerned.
 *
 * @param exemptions those of {@link #EXEMPTIONS} that the service holds
 * @param speeds in km/h, where they are not the usual ones
 * @param turnSeconds the time to turn round
 */
public record RoadVehicle(
        Size size,
        Set<String> exemptions,
        WorkingTime time,
        Map<RoadClass, Double> speeds,
        double maxSpeed,
        double turnSeconds) {
    /** The groups of road users for which a map makes exceptions. */
    public static final List<String> EXEMPTIONS = List.of(
            "destination",
            "delivery",
            "private",
            "permit",
            "customers",
            "residents",
            "agricultural",
            "forestry",
            "psv",
            "bus");

    private static final double HEAVY_GOODS_TONNES = 3.5;

    /** A two-axle refuse truck, which is what a fleet file means where it says nothing. */
    public static RoadVehicle usual() {
        return new RoadVehicle(
                new Size(3.5, 2.5, 9, 18, 10),
                Set.of("destination", "delivery"),
                WorkingTime.usual(),
                Map.of(),
                80,
                60);
    }

    /** In metres, and in tonnes when full. */
    public record Size(double height, double width, double length, double weight, double axleLoad) {}

    public RoadVehicle working(WorkingTime when) {
        return new RoadVehicle(size, exemptions, when, speeds, maxSpeed, turnSeconds);
    }

    double speed(RoadClass road) {
        return Math.min(maxSpeed, speeds.getOrDefault(road, road.usualSpeed()));
    }

    /** The transport mode that it belongs to on a map. */
    String mode() {
        return size.weight() > HEAVY_GOODS_TONNES ? "hgv" : "goods";
    }

    /** Its own mode, and the wider ones. */
    List<String> modes() {
        return List.of(mode(), "motor_vehicle", "vehicle");
    }

    public RoadVehicle exempt(Set<String> groups) {
        return new RoadVehicle(size, groups, time, speeds, maxSpeed, turnSeconds);
    }
}
