package org.binroute.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.study.compare.Factor;
import org.binroute.study.compare.Scenario;
import picocli.CommandLine.Option;

/** The flags of {@code compare} that vary one factor at a time. */
final class FactorOptions {
    @Option(names = "--compactor", split = ",", paramLabel = "KIND", description = "none, RATIO or RATIO:COST:TIME.")
    private List<String> compactor = new ArrayList<>();

    @Option(names = "--capacity", split = ",", paramLabel = "AMOUNT", description = "The size of each compartment.")
    private List<String> capacity = new ArrayList<>();

    @Option(names = "--tank", split = ",", paramLabel = "AMOUNT", description = "The water that a truck carries.")
    private List<String> tank = new ArrayList<>();

    @Option(
            names = "--must-wash",
            split = ",",
            paramLabel = "AREA",
            description = "none, all, the most central points as 40%%, a box X:Y:X:Y, or a GeoJSON file.")
    private List<String> mustWash = new ArrayList<>();

    @Option(
            names = "--unwashed",
            split = ",",
            paramLabel = "SHARE",
            description = "How many of the other points may go unwashed, as 20%%.")
    private List<String> unwashed = new ArrayList<>();

    @Option(
            names = "--sites",
            split = ",",
            paramLabel = "SITES",
            description = "near, far, a share of the town's radius, or the sites to open, as s1/s2@X:Y.")
    private List<String> sites = new ArrayList<>();

    @Option(names = "--fleet", split = ",", paramLabel = "AMOUNT", description = "Trucks of each type, or unlimited.")
    private List<String> fleet = new ArrayList<>();

    @Option(names = "--shift", split = ",", paramLabel = "AMOUNT", description = "The longest day, or unlimited.")
    private List<String> shift = new ArrayList<>();

    @Option(names = "--range", split = ",", paramLabel = "AMOUNT", description = "The longest route, or unlimited.")
    private List<String> range = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "FIELD=AMOUNTS",
            description = "Any number of a vehicle type, as a problem file calls it: payload=9000,x1.2@large.")
    private List<String> fields = new ArrayList<>();

    List<Scenario> variants() {
        return Stream.of(
                        each(Factor.COMPACTOR, compactor),
                        each(Factor.CAPACITY, capacity),
                        each(Factor.TANK, tank),
                        each(Factor.MUST_WASH, mustWash),
                        each(Factor.UNWASHED, unwashed),
                        each(Factor.SITES, sites),
                        each(Factor.FLEET, fleet),
                        each(Factor.SHIFT, shift),
                        each(Factor.named("maxDistance"), range),
                        fields.stream().flatMap(field -> each(field).stream()).toList())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Scenario> each(String field) {
        String[] sides = field.split("=", 2);
        if (sides.length < 2) {
            throw new InputException(
                    "--vary takes a field and its values, as in payload=9000,x1.2, not '" + field + "'");
        }
        return each(Factor.named(sides[0].strip()), List.of(sides[1].split(",", -1)));
    }

    private static List<Scenario> each(Factor factor, List<String> values) {
        return values.stream().map(value -> Scenario.of(factor, value)).toList();
    }
}
