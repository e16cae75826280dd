package org.binroute.roads.osm;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads tags for one truck at one moment. The most specific tag decides: a mode of transport before a wider one, then
 * a direction before both, then a conditional value before the plain one.
 */
final class TagReader {
    /** What a node passes for a direction. */
    private static final String BOTH_WAYS = "";

    /** Starts a condition that holds outside the hours or seasons that follow. */
    static final String OUTSIDE = "outside ";

    /** A bar or a low bridge whose height is not mapped may let through no more than cars. */
    private static final double UNKNOWN_CLEARANCE_METRES = 2;

    private static final Set<String> OPEN_TO_ALL =
            Set.of("yes", "permissive", "designated", "official", "public", "discouraged");
    private static final Set<String> SHUT_TO_ALL =
            Set.of("no", "military", "emergency", "restricted", "employees", "use_sidepath", "dismount");

    /** Any other barrier is shut unless its tags open it. */
    private static final Set<String> PASSABLE_BARRIERS = Set.of(
            "no",
            "gate",
            "lift_gate",
            "swing_gate",
            "sliding_gate",
            "sliding_beam",
            "bump_gate",
            "hampshire_gate",
            "cattle_grid",
            "toll_booth",
            "border_control",
            "checkpoint",
            "entrance",
            "sally_port",
            "arch",
            "height_restrictor",
            "kerb");

    /** A limit is met by a truck that equals it, though one of them was converted from other units. */
    private static final double ROUNDING = 1e-9;

    private final RoadVehicle truck;
    private final Set<String> holding;

    /** Takes those of the {@link #conditions} that hold at the moment. */
    TagReader(RoadVehicle truck, Set<String> holding) {
        this.truck = truck;
        this.holding = holding;
    }

    /** All that the meaning of some tags depends on. */
    static Set<String> conditions(Map<String, String> tags) {
        Set<String> conditions = new HashSet<>(closures(tags));
        tags.forEach((key, value) -> {
            if (key.endsWith(":conditional")) {
                Clause.of(value).forEach(clause -> conditions.add(clause.condition()));
            }
        });
        return conditions;
    }

    /** The conditions under which a gate, a ferry or a seasonal road is shut to all. */
    private static List<String> closures(Map<String, String> tags) {
        boolean hasHours = tags.containsKey("barrier") || "ferry".equals(tags.get("route"));
        boolean frozen = "yes".equals(tags.get("winter_road")) || "yes".equals(tags.get("ice_road"));
        return Stream.of(
                        hasHours ? tags.getOrDefault("opening_hours", "") : "",
                        frozen ? "winter" : tags.getOrDefault("seasonal", ""))
                .filter(open -> !open.isEmpty())
                .map(open -> OUTSIDE + open)
                .toList();
    }

    private boolean isClosed(Map<String, String> tags) {
        return closures(tags).stream().anyMatch(holding::contains);
    }

    /** Whether the truck may use a way in a direction, {@code :forward} or {@code :backward}, one-way rules aside. */
    boolean mayUse(Map<String, String> way, String direction) {
        boolean impassable = "impassable".equals(way.get("smoothness")) || "yes".equals(way.get("impassable"));
        return !impassable
                && !isClosed(way)
                && motorAccess(way, direction).orElseGet(() -> generalAccess(way, direction))
                && fits(way, direction);
    }

    /** What the kind of way and its wider tags allow. On a footway, "access=yes" speaks only of people on foot. */
    private boolean generalAccess(Map<String, String> way, String direction) {
        Optional<Boolean> vehicle = admits(value(way, "vehicle" + direction, "vehicle"));
        String access = value(way, "access" + direction, "access");
        Optional<Boolean> anyone = vehicle.or(() -> admits(access));
        String kind = "emergency_access".equals(way.get("service")) ? "path" : way.getOrDefault("highway", "ferry");
        return switch (kind) {
            case "footway", "cycleway", "path", "bridleway" -> false;
            case "ferry" -> admits(value(way, "motorcar")).or(() -> vehicle).orElse(false);
            case "busway" -> isBus();
            case "pedestrian" -> vehicle.orElse(access != null && items(access).anyMatch(truck.exemptions()::contains));
            default -> anyone.orElse(true);
        };
    }

    /** Whether the truck may pass through a node. */
    boolean mayPass(Map<String, String> node) {
        String barrier = node.get("barrier");
        boolean locked = ("yes".equals(value(node, "locked")) || (barrier != null && isClosed(node)))
                && !truck.exemptions().contains("private");
        boolean open = motorAccess(node, BOTH_WAYS)
                .or(() -> barrier == null ? Optional.of(true) : admits(value(node, "vehicle", "access")))
                .orElseGet(() -> PASSABLE_BARRIERS.contains(barrier));
        return open && !locked && fits(node, BOTH_WAYS);
    }

    /** Whether a way's one-way rule lets the truck go in a direction. */
    boolean mayGo(Map<String, String> way, boolean forward) {
        // As with access, leave for cars is none for trucks.
        String oneway = "no".equals(value(way, "oneway:motorcar"))
                ? value(way, keysByModeAndDirection("oneway", BOTH_WAYS))
                : value(way, keysByMode("oneway"));
        if (oneway == null) {
            return forward || !(isRoundabout(way) || "motorway".equals(way.get("highway")));
        }
        return switch (oneway) {
            case "yes", "true", "1" -> forward;
            case "-1", "reverse" -> !forward;
            case "reversible" -> false;
            default -> true;
        };
    }

    static boolean isRoundabout(Map<String, String> way) {
        return "roundabout".equals(way.get("junction")) || "circular".equals(way.get("junction"));
    }

    /** Whether trucks are asked, though not made, to keep off a way. */
    boolean isDiscouraged(Map<String, String> way) {
        return "discouraged".equals(value(way, truck.mode(), "motor_vehicle", "vehicle", "access"));
    }

    /** The kind of a turn restriction, such as {@code no_left_turn}, or null if it does not bind the truck. */
    @Nullable
    String restriction(Map<String, String> relation) {
        List<String> modes = truck.modes();
        boolean excepted = items(relation.getOrDefault("except", ""))
                .anyMatch(group -> modes.contains(group) || truck.exemptions().contains(group));
        String type = relation.getOrDefault("type", "");
        if (excepted || (type.contains(":") && !modes.contains(type.substring(type.indexOf(':') + 1)))) {
            return null;
        }
        return value(relation, keysByMode("restriction"));
    }

    /** The speed limit in km/h, or NaN if none is mapped as a number. */
    double speedLimit(Map<String, String> way, String direction) {
        String limit = value(way, keysByModeAndDirection("maxspeed", direction));
        return limit == null ? Double.NaN : Measures.kilometresAnHour(limit);
    }

    /** What the tags for motor vehicles say, if anything. */
    private Optional<Boolean> motorAccess(Map<String, String> tags, String direction) {
        return admits(value(tags, "bus", "psv"))
                .filter(open -> open && isBus())
                .or(() -> admits(value(tags, truck.mode() + direction, truck.mode())))
                // A ban on cars is signed for all vehicles on four wheels, but leave for cars is none for trucks.
                .or(() ->
                        admits(value(tags, "motorcar" + direction, "motorcar")).filter(open -> !open))
                .or(() -> admits(value(tags, "motor_vehicle" + direction, "motor_vehicle")));
    }

    private boolean isBus() {
        return truck.exemptions().contains("psv") || truck.exemptions().contains("bus");
    }

    /** Absent for a value that is missing or says nothing, such as {@code unknown}. */
    private Optional<Boolean> admits(@Nullable String access) {
        List<String> groups = access == null ? List.of() : items(access).toList();
        if (groups.stream()
                .anyMatch(group ->
                        OPEN_TO_ALL.contains(group) || truck.exemptions().contains(group))) {
            return Optional.of(true);
        }
        return groups.stream().anyMatch(group -> SHUT_TO_ALL.contains(group) || RoadVehicle.EXEMPTIONS.contains(group))
                ? Optional.of(false)
                : Optional.empty();
    }

    private boolean fits(Map<String, String> tags, String direction) {
        RoadVehicle.Size size = truck.size();
        return isWithin(size.weight(), legalLimit(tags, "maxweight", direction), Measures::tonnes)
                && isWithin(size.weight(), legalLimit(tags, "maxweightrating", direction), Measures::tonnes)
                && isWithin(size.weight(), legalLimit(tags, "maxgcweight", direction), Measures::tonnes)
                && isWithin(size.axleLoad(), legalLimit(tags, "maxaxleload", direction), Measures::tonnes)
                && isWithin(size.length(), legalLimit(tags, "maxlength", direction), Measures::metres)
                && isWithin(size.height(), legalLimit(tags, "maxheight", direction), Measures::metres)
                && isWithin(size.width(), legalLimit(tags, "maxwidth", direction), Measures::metres)
                && isWithin(size.height(), tags.get("maxheight:physical"), Measures::metres)
                && isWithin(size.width(), tags.get("maxwidth:physical"), Measures::metres)
                && isWithin(size.width(), tags.get("width"), Measures::metres)
                && (size.height() <= UNKNOWN_CLEARANCE_METRES || !isLowByAnUnknownAmount(tags, direction));
    }

    private boolean isLowByAnUnknownAmount(Map<String, String> tags, String direction) {
        String legal = Objects.requireNonNullElse(legalLimit(tags, "maxheight", direction), "");
        boolean measured = Stream.concat(items(legal), items(tags.getOrDefault("maxheight:physical", "")))
                .anyMatch(limit -> Measures.metres(limit) > 0);
        boolean bar = "height_restrictor".equals(tags.get("barrier"))
                && !legal.matches("none|default")
                && !admits(value(tags, truck.mode())).orElse(false);
        return !measured && (bar || legal.equals("below_default"));
    }

    private @Nullable String legalLimit(Map<String, String> tags, String key, String direction) {
        return truck.exemptions().stream().anyMatch(group -> "none".equals(tags.get(key + ":" + group)))
                ? null
                : value(tags, keysByModeAndDirection(key, direction));
    }

    /** Of several limits in one tag, the least counts. */
    private static boolean isWithin(double size, @Nullable String limits, ToDoubleFunction<String> unit) {
        return limits == null || items(limits).mapToDouble(unit).noneMatch(limit -> size > limit + ROUNDING);
    }

    private String[] keysByMode(String key) {
        return new String[] {key + ":" + truck.mode(), key + ":motorcar", key + ":motor_vehicle", key + ":vehicle", key
        };
    }

    private String[] keysByModeAndDirection(String key, String direction) {
        return Stream.concat(truck.modes().stream().map(mode -> key + ":" + mode), Stream.of(key))
                .flatMap(wider -> Stream.of(wider + direction, wider))
                .toArray(String[]::new);
    }

    /** The value of the first key that has one. Of its conditional values, the last that holds counts. */
    private @Nullable String value(Map<String, String> tags, String... keys) {
        for (String key : keys) {
            String value = tags.get(key);
            for (Clause clause : Clause.of(tags.getOrDefault(key + ":conditional", ""))) {
                value = holding.contains(clause.condition()) ? clause.value() : value;
            }
            if (value != null) {
                return value.strip();
            }
        }
        return null;
    }

    private static Stream<String> items(String list) {
        return Stream.of(list.split(";")).map(String::strip);
    }
}
