package org.binroute.importer.fleet;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.HoursReader;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Times;
import org.binroute.importer.value.Weekdays;
import org.binroute.io.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A fleet file. Its trucks and places are read later, once the bin list has settled the waste types.
 *
 * @param files finds a file that it names
 */
public record Fleet(
        YamlNode root,
        Function<YamlNode, Path> files,
        BinDefaults defaults,
        WasteCatalogue types,
        Travel travel,
        Cycle cycle,
        HoursReader hours) {
    private static final String FORMAT = "binroute-fleet/1";

    /**
     * How trucks move.
     *
     * @param speed in km/h, without a road map
     * @param roadTimeFactor what the times of a road map are multiplied by
     */
    public record Travel(double speed, double detourFactor, double roadTimeFactor) {}

    /** Any {@code days} are planned instead of the file's own. */
    public static Fleet read(YamlNode root, Function<YamlNode, Path> files, @Nullable String days) {
        root.field("format").filter(format -> !format.text().equals(FORMAT)).ifPresent(format -> {
            throw format.error("this version reads " + FORMAT + ", not " + format.text());
        });
        root.allowing("format name units wasteTypes ignoreTypes bins travel depots trucks sites stations washing"
                + " days longestRouteCost crewChangeCost cyclesPerYear locks sensors streets houses");
        Cycle cycle = new Cycle(root, days);
        BinDefaults defaults = BinDefaults.read(root, cycle, false);
        return new Fleet(
                root,
                files,
                defaults,
                new WasteCatalogue(root, defaults),
                travel(root),
                cycle,
                new HoursReader(cycle.workingDays(), worksOvernight(root)));
    }

    private static Travel travel(YamlNode root) {
        Optional<YamlNode> travel = root.field("travel")
                .map(found -> found.allowing(
                        "speed detourFactor roadTimeFactor traffic walkingSpeed " + Driving.SHARED_FIELDS));
        return new Travel(
                travel.flatMap(found -> found.field("speed", Quantities::kilometresAnHour))
                        .orElse(25.0),
                travel.flatMap(found -> found.field("detourFactor", Quantities::positive))
                        .orElse(1.3),
                travel.flatMap(found -> found.field("roadTimeFactor", Quantities::positive))
                        .orElse(1.0));
    }

    /** With the defaults for a list that is collected along streets. */
    public Fleet forHouses() {
        return new Fleet(root, files, BinDefaults.read(root, cycle, true), types, travel, cycle, hours);
    }

    /** What a house's full bin of a waste type holds, if the file says. */
    public Optional<Double> houseAmount(int type) {
        return root.field("houses")
                .flatMap(houses -> houses.field("amount"))
                .map(amount -> types.perType(amount, amounts()::read, 0)[type]);
    }

    /** The label that reports put after an {@code amount}, a {@code weight} or {@code water}. */
    public @Nullable String unit(String quantity) {
        return root.field("units")
                .flatMap(units -> units.allowing("amount weight water").field(quantity))
                .map(YamlNode::text)
                .orElse(null);
    }

    public FleetAmounts amounts() {
        return FleetAmounts.of(root);
    }

    /** Of any compartment of any truck. */
    public double greatestCapacity() {
        return trucks().stream()
                .map(truck -> truck.require("capacity"))
                .flatMap(capacity -> capacity.isMapping() ? capacity.fields().values().stream() : Stream.of(capacity))
                .mapToDouble(capacity -> capacity.as(amounts()::read))
                .max()
                .orElse(0);
    }

    /** For each waste type, once the lists have settled them. */
    public double[] greatestCompartments() {
        double[] greatest = new double[types.kinds().size()];
        for (YamlNode truck : trucks()) {
            double[] own = types.perType(truck.require("capacity"), amounts()::read, 0);
            Arrays.setAll(greatest, type -> Math.max(greatest[type], own[type]));
        }
        return greatest;
    }

    /** Whether some truck's shift ends on the next day. */
    private static boolean worksOvernight(YamlNode root) {
        return root.require("trucks").items().stream()
                .flatMap(truck -> truck.field("shift", Times::window).stream())
                .anyMatch(shift -> shift.close() > Times.DAY);
    }

    /** A "timeWindows" field: hours as in a bin list, or a mapping from weekdays to hours. */
    public Optional<DailyHours> timeWindows(YamlNode given) {
        if (!given.isMapping()) {
            return given.as(hours::read);
        }
        String rules = given.fields().entrySet().stream()
                .map(rule -> rule.getValue().as(text -> rule(rule.getKey(), text)))
                .collect(Collectors.joining("; "));
        try {
            return hours.read(rules);
        } catch (BadValue e) {
            throw given.error(e.reason());
        }
    }

    /** In OpenStreetMap's notation. */
    private static String rule(String days, String hours) {
        Set<DayOfWeek> named = Weekdays.ofMost(List.of(days))
                .flatMap(language -> language.find(days))
                .orElseThrow(() -> BadValue.expected("days of the week, such as Mon-Fri", days));
        return Weekdays.text(named).replace(" ", "") + " " + hours.replace(';', ',');
    }

    /** For each minute of each day's longest route; the file gives it for an hour. */
    public double longestRouteCost() {
        return root.field("longestRouteCost", Quantities::amount).orElse(0.0) / 60;
    }

    public List<YamlNode> trucks() {
        return root.require("trucks").items();
    }

    /** For each truck, in order. */
    public List<Driving> driving() {
        return trucks().stream()
                .map(truck -> Driving.read(truck, root.field("travel")))
                .toList();
    }

    public List<String> truckIds() {
        return trucks().stream().map(Trucks::id).toList();
    }
}
