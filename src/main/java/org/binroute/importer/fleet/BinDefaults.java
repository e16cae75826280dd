package org.binroute.importer.fleet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;

/**
 * What the fleet file says of any bin, or of any house, whose row is silent.
 *
 * @param sections where it says so; the first that has a field decides
 */
public record BinDefaults(
        List<YamlNode> sections,
        Optional<Double> amount,
        Optional<Double> density,
        double fill,
        double serviceTime,
        double washTime,
        Optional<Side> side,
        Optional<Double> wastePerDay,
        Optional<Double> fillPerDay,
        Optional<Double> binCapacity,
        boolean keepDays) {
    private static final String OF_THE_WEEK =
            "frequency patterns washFrequency wastePerDay fillPerDay binCapacity keepDays";
    private static final String SHARED =
            "amount fill serviceTime washTime timeWindows side priority skipCost " + OF_THE_WEEK;

    /** Houses are like bins in whatever their own section leaves out. */
    static BinDefaults read(YamlNode fleet, Cycle cycle, boolean houses) {
        List<YamlNode> sections = Stream.of(
                        fleet.field("houses")
                                .map(found -> found.allowing("perKm " + SHARED))
                                .filter(found -> houses),
                        fleet.field("bins").map(found -> found.allowing("density " + SHARED)))
                .flatMap(Optional::stream)
                .toList();
        for (String name : OF_THE_WEEK.split(" ", -1)) {
            field(sections, name).filter(value -> !cycle.isGiven()).ifPresent(value -> {
                throw value.error("this is for a plan of several days, so the file needs \"days: Mon-Sun\"");
            });
        }
        FleetAmounts amounts = FleetAmounts.of(fleet);
        return new BinDefaults(
                sections,
                fleet.field("bins").flatMap(bins -> bins.field("amount", amounts::positive)),
                field(sections, "density", Quantities::amount),
                field(sections, "fill", Quantities::share).orElse(1.0),
                field(sections, "serviceTime", Times::length).orElse(0.0),
                field(sections, "washTime", Times::length).orElse(0.0),
                field(sections, "side", Side::parse),
                field(sections, "wastePerDay", amounts::read),
                field(sections, "fillPerDay", Quantities::share),
                field(sections, "binCapacity", amounts::positive),
                field(sections, "keepDays", Quantities::yes).orElse(false));
    }

    public Optional<YamlNode> field(String name) {
        return field(sections, name);
    }

    public <T> Optional<T> field(String name, Function<String, T> reader) {
        return field(sections, name, reader);
    }

    private static Optional<YamlNode> field(List<YamlNode> sections, String name) {
        return sections.stream()
                .flatMap(section -> section.field(name).stream())
                .findFirst();
    }

    private static <T> Optional<T> field(List<YamlNode> sections, String name, Function<String, T> reader) {
        return field(sections, name).map(value -> value.as(reader));
    }
}
