package org.binroute.roads.osm;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.StreetGraph;
import org.binroute.model.roads.Turning;
import org.binroute.roads.graph.TurnTimes;

/**
 * A truck, as far as roads are concerned.
 *
 * @param exemptions those of {@link #EXEMPTIONS} that the service holds
 * @param speeds in km/h, where they are not the usual ones
 * @param closures the streets that its service keeps out of, whatever the map says
 */
public record RoadVehicle(
        Size size,
        Set<String> exemptions,
        WorkingTime time,
        Map<RoadClass, Double> speeds,
        double maxSpeed,
        TurnTimes turns,
        Turning turning,
        List<Closure> closures) {
    /** Picks an edge or several from a map. */
    public interface Closure {
        List<Integer> edges(StreetGraph streets);
    }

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
                new TurnTimes(60, 0, Hand.NEITHER),
                Turning.NONE,
                List.of());
    }

    /** A car or small van, which drives half as fast again. */
    public static RoadVehicle car() {
        RoadVehicle truck = usual();
        Map<RoadClass, Double> speeds =
                Stream.of(RoadClass.values()).collect(Collectors.toMap(road -> road, road -> 1.5 * road.usualSpeed()));
        return new RoadVehicle(
                new Size(1.9, 1.9, 5, 2.5, 1.5),
                truck.exemptions,
                truck.time,
                speeds,
                120,
                new TurnTimes(20, 0, Hand.NEITHER),
                Turning.NONE,
                List.of());
    }

    /** In metres, and in tonnes when full. */
    public record Size(double height, double width, double length, double weight, double axleLoad) {}

    public RoadVehicle working(WorkingTime when) {
        return new RoadVehicle(size, exemptions, when, speeds, maxSpeed, turns, turning, closures);
    }

    /** The same, where traffic keeps to a side. */
    public RoadVehicle keeping(Hand traffic) {
        TurnTimes there = new TurnTimes(turns.roundSeconds(), turns.acrossSeconds(), traffic);
        return new RoadVehicle(size, exemptions, time, speeds, maxSpeed, there, turning, closures);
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
        return new RoadVehicle(size, groups, time, speeds, maxSpeed, turns, turning, closures);
    }
}
