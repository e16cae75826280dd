package org.binroute.importer.fleet;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.geo.Countries;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Turning;
import org.binroute.roads.graph.TurnTimes;
import org.binroute.roads.osm.Measures;
import org.binroute.roads.osm.RoadClass;
import org.binroute.roads.osm.RoadVehicle;
import org.binroute.roads.osm.WorkingTime;

/**
 * What a fleet file says of how one type of truck uses roads.
 *
 * @param side from where it lifts bins
 */
public record Driving(RoadVehicle vehicle, Side side) {
    /** These stand under "travel" for all trucks, or under a truck for that one. */
    static final String SHARED_FIELDS =
            "exemptions speeds maxSpeed turnTime crossingTime turningPlaces reversing closed dates";

    static final String TRUCK_FIELDS = "height width length weight axleLoad side " + SHARED_FIELDS;

    // Far above any truck, to catch centimetres and kilograms that are given without their unit.
    private static final int MAX_METRES = 40;
    private static final int MAX_TONNES = 200;

    private static final int MAX_REVERSING_METRES = 500;

    /** In km/h, with a bin. */
    private static final double WALKING_SPEED = 4;

    private static final Pattern DATES =
            Pattern.compile("(from\\h+)?(\\d{4}-\\d\\d-\\d\\d)(?:\\h*(?:to|[-–/])\\h*(\\d{4}-\\d\\d-\\d\\d))?");

    /** The countries and territories where traffic keeps left, by their codes in ISO 3166-1. */
    private static final Set<String> KEEP_LEFT =
            Set.of(("AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GS"
                            + " GY HK ID IE IM IN JE JM JP KE KI KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK"
                            + " PN SB SC SG SH SR SZ TC TH TK TL TO TT TV TZ UG VC VG VI WS ZA ZM ZW")
                    .split(" "));

    static Driving read(YamlNode truck, Optional<YamlNode> travel) {
        RoadVehicle usual = RoadVehicle.usual();
        Function<String, Optional<YamlNode>> shared =
                name -> truck.field(name).or(() -> travel.flatMap(all -> all.field(name)));
        Map<RoadClass, Double> speeds = new EnumMap<>(RoadClass.class);
        travel.flatMap(all -> all.field("speeds")).ifPresent(given -> addSpeeds(given, speeds));
        truck.field("speeds").ifPresent(given -> addSpeeds(given, speeds));
        WorkingTime time = new WorkingTime(
                truck.field("shift", Times::window).orElse(usual.time().hours()),
                usual.time().weekdays(),
                Optional.empty(),
                Optional.empty());
        RoadVehicle vehicle = new RoadVehicle(
                size(truck, usual.size()),
                shared.apply("exemptions").map(Driving::exemptions).orElse(usual.exemptions()),
                shared.apply("dates")
                        .map(dates -> dates.as(text -> on(text, time)))
                        .orElse(time),
                speeds,
                shared.apply("maxSpeed").map(speed -> speed.as(Driving::speed)).orElse(usual.maxSpeed()),
                new TurnTimes(
                        shared.apply("turnTime")
                                .map(Driving::seconds)
                                .orElse(usual.turns().roundSeconds()),
                        shared.apply("crossingTime").map(Driving::seconds).orElse(0.0),
                        Hand.NEITHER),
                new Turning(
                        0,
                        MapChanges.turningPlaces(both(truck, travel, "turningPlaces")),
                        shared.apply("reversing")
                                .map(limit -> limit.as(Driving::reversing))
                                .orElse(0.0)),
                both(truck, travel, "closed").stream().map(MapChanges::closure).toList());
        return new Driving(vehicle, truck.field("side", Side::parse).orElse(Side.EITHER));
    }

    /** A truck's list adds to the one for all trucks. */
    private static List<YamlNode> both(YamlNode truck, Optional<YamlNode> travel, String field) {
        return Stream.concat(travel.stream(), Stream.of(truck))
                .flatMap(owner -> MapChanges.items(owner, field).stream())
                .toList();
    }

    private static double seconds(YamlNode time) {
        return 60 * time.as(Times::length);
    }

    private static double reversing(String text) {
        return text.matches("0+ ?m?")
                ? 0
                : measure(
                        text,
                        Measures::metres,
                        MAX_REVERSING_METRES,
                        "a distance of up to " + MAX_REVERSING_METRES + " m");
    }

    /** In metres a minute. */
    public static double walkingSpeed(Fleet fleet) {
        return fleet.root()
                        .field("travel")
                        .flatMap(travel -> travel.field("walkingSpeed", Driving::speed))
                        .orElse(WALKING_SPEED)
                * 1000
                / 60;
    }

    /** Whether the file describes the truck in ways that only a map can heed. */
    public boolean needsMap() {
        return !vehicle.equals(RoadVehicle.usual().working(vehicle.time()));
    }

    private static WorkingTime on(String text, WorkingTime time) {
        BadValue bad = BadValue.expected("a date, or up to a year such as 2027-05-01 to 2027-10-31", text);
        Matcher dates = DATES.matcher(text);
        if (!dates.matches()) {
            throw bad;
        }
        try {
            LocalDate first = LocalDate.parse(dates.group(2));
            LocalDate last = dates.group(3) == null ? first : LocalDate.parse(dates.group(3));
            if (last.isBefore(first) || !last.isBefore(first.plusDays(WorkingTime.MAX_DAYS))) {
                throw bad;
            }
            boolean openEnded = dates.group(1) != null && dates.group(3) == null;
            return new WorkingTime(
                    time.hours(),
                    time.weekdays(),
                    Optional.of(first),
                    openEnded ? Optional.empty() : Optional.of(last));
        } catch (DateTimeParseException e) {
            throw bad;
        }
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

    /** The side of the road that traffic keeps to: as the fleet file says, or else as in the country of a place. */
    public static Hand traffic(Fleet fleet, GeoPosition place) {
        return fleet.root()
                .field("travel")
                .flatMap(travel -> travel.field("traffic", Driving::traffic))
                .orElseGet(
                        () -> Countries.code(place).filter(KEEP_LEFT::contains).isPresent() ? Hand.LEFT : Hand.RIGHT);
    }

    private static Hand traffic(String text) {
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
