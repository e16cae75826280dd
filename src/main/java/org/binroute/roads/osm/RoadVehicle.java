package org.binroute.roads.osm;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.binroute.model.TimeWindow;

/**
 * A truck, as far as roads are concerned.
 *
 * @param exemptions those of {@link #EXEMPTIONS} that the service holds
 * @param hours when it is out, in minutes since midnight
 * @param days the days of the week on which it is out
 * @param speeds in km/h, where they are not the usual ones
 * @param turnSeconds the time to turn round
 */
public record RoadVehicle(
        Size size,
        Set<String> exemptions,
        TimeWindow hours,
        Set<DayOfWeek> days,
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

    /** A two-axle refuse truck, which is what a fleet file means where it says nothing. */
    public static final RoadVehicle USUAL = new RoadVehicle(
            new Size(3.5, 2.5, 9, 18, 10),
            Set.of("destination", "delivery"),
            new TimeWindow(6 * 60, 18 * 60),
            EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
            Map.of(),
            80,
            60);

    private static final double HEAVY_GOODS_TONNES = 3.5;

    /** In metres, and in tonnes when full. */
    public record Size(double height, double width, double length, double weight, double axleLoad) {}

    /** The same truck on the days of a problem. Unless they all name days of the week, it keeps its own. */
    public RoadVehicle workingOn(List<String> dayNames) {
        Set<DayOfWeek> named = EnumSet.noneOf(DayOfWeek.class);
        for (String name : dayNames) {
            int day = Condition.DAYS.indexOf(
                    name.substring(0, Math.min(2, name.length())).toLowerCase(Locale.ROOT));
            if (day < 0) {
                return this;
            }
            named.add(DayOfWeek.of(day + 1));
        }
        return named.isEmpty() ? this : new RoadVehicle(size, exemptions, hours, named, speeds, maxSpeed, turnSeconds);
    }

    double speed(RoadClass road) {
        return Math.min(maxSpeed, speeds.getOrDefault(road, road.usualSpeed()));
    }

    /** The transport mode that it belongs to on a map. */
    String mode() {
        return size.weight() > HEAVY_GOODS_TONNES ? "hgv" : "goods";
    }

    public RoadVehicle exempt(Set<String> groups) {
        return new RoadVehicle(size, groups, hours, days, speeds, maxSpeed, turnSeconds);
    }
}
