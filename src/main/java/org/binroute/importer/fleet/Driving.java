package org.binroute.importer.fleet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.roads.graph.Hand;
import org.binroute.roads.osm.Measures;
import org.binroute.roads.osm.RoadClass;
import org.binroute.roads.osm.RoadVehicle;

/**
 * What a fleet file says of how one type of truck uses roads.
 *
 * @param side from where it lifts bins
 */
public record Driving(RoadVehicle vehicle, Side side) {
    /** These stand under "travel" for all trucks, or under a truck for that one. */
    static final String SHARED_FIELDS = "exemptions speeds maxSpeed turnTime";

    static final String TRUCK_FIELDS = "height width length weight axleLoad side " + SHARED_FIELDS;

    // Far above any truck, to catch centimetres and kilograms that are given without their unit.
    private static final int MAX_METRES = 40;
    private static final int MAX_TONNES = 200;

    static Driving read(YamlNode truck, Optional<YamlNode> travel) {
        RoadVehicle usual = RoadVehicle.USUAL;
        Function<String, Optional<YamlNode>> shared =
                name -> truck.field(name).or(() -> travel.flatMap(all -> all.field(name)));
        Map<RoadClass, Double> speeds = new EnumMap<>(RoadClass.class);
        travel.flatMap(all -> all.field("speeds")).ifPresent(given -> addSpeeds(given, speeds));
        truck.field("speeds").ifPresent(given -> addSpeeds(given, speeds));
        RoadVehicle vehicle = new RoadVehicle(
                size(truck, usual.size()),
                shared.apply("exemptions").map(Driving::exemptions).orElse(usual.exemptions()),
                truck.field("shift", Times::window).orElse(usual.hours()),
                usual.days(),
                speeds,
                shared.apply("maxSpeed").map(speed -> speed.as(Driving::speed)).orElse(usual.maxSpeed()),
                shared.apply("turnTime")
                        .map(time -> 60 * time.as(Times::length))
                        .orElse(usual.turnSeconds()));
        return new Driving(vehicle, truck.field("side", Side::parse).orElse(Side.EITHER));
    }

    /** Whether the file describes the truck in ways that only a map can heed. */
    public boolean needsMap() {
        RoadVehicle usual = RoadVehicle.USUAL;
        return !vehicle.equals(new RoadVehicle(
                usual.size(),
                usual.exemptions(),
                vehicle.hours(),
                usual.days(),
                Map.of(),
                usual.maxSpeed(),
                usual.turnSeconds()));
    }

    /** A light truck that gives no axle load cannot have the usual one: two axles share its weight in the usual way. */
    private static RoadVehicle.Size size(YamlNode truck, RoadVehicle.Size usual) {
        double weight = truck.field("weight", Driving::tonnes).orElse(usual.weight());
        return new RoadVehicle.Size(
                truck.field("height", Driving::metres).orElse(usual.height()),
                truck.field("width", Driving::metres).orElse(usual.width()),
                truck.field("length", Driving::metres).orElse(usual.length()),
                weight,
                truck.field("axleLoad", Driving::tonnes)
                        .orElse(usual.axleLoad() * Math.min(1, weight / usual.weight())));
    }

    private static Set<String> exemptions(YamlNode list) {
        return list.items().stream()
                .filter(item -> !item.text().equalsIgnoreCase("none"))
                .map(item -> item.as(Driving::exemption))
                .collect(Collectors.toSet());
    }

    private static String exemption(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!RoadVehicle.EXEMPTIONS.contains(word)) {
            throw BadValue.expected("none, or some of " + String.join(", ", RoadVehicle.EXEMPTIONS), text);
        }
        return word;
    }

    private static void addSpeeds(YamlNode given, Map<RoadClass, Double> speeds) {
        List<RoadClass> classes = List.of(RoadClass.values());
        List<String> words = classes.stream().map(RoadClass::word).toList();
        given.fields(words)
                .forEach((word, speed) -> speeds.put(classes.get(words.indexOf(word)), speed.as(Driving::speed)));
    }

    static Hand traffic(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceFirst("[- ]hand$", "")) {
            case "left" -> Hand.LEFT;
            case "right" -> Hand.RIGHT;
            default -> throw BadValue.expected("left or right", text);
        };
    }

    private static double metres(String text) {
        return measure(text, Measures::metres, MAX_METRES, "a length such as 3.5 m or 11'6\"");
    }

    private static double tonnes(String text) {
        return measure(text, Measures::tonnes, MAX_TONNES, "a weight such as 18 t or 7500 kg");
    }

    private static double speed(String text) {
        double speed = Measures.kilometresAnHour(text);
        if (!(speed >= 1)) {
            throw BadValue.expected("a speed such as 20 km/h or 15 mph, and at least 1 km/h", text);
        }
        return speed;
    }

    private static double measure(String text, ToDoubleFunction<String> unit, int most, String expected) {
        double value = unit.applyAsDouble(text);
        if (!(value > 0 && value <= most)) {
            throw BadValue.expected(expected, text);
        }
        return value;
    }
}
