package org.binroute.importer.fleet;

import java.util.Optional;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;

/** What the fleet file says of any bin whose row is silent. */
public record BinDefaults(
        Optional<Double> amount,
        Optional<Double> density,
        double fill,
        double serviceTime,
        double washTime,
        
        Side side,
        Optional<Double> wastePerDay,
        Optional<Double> fillPerDay,
        Optional<Double> binCapacity,
        boolean keepDays) {

    private static final String OF_THE_WEEK =
            "frequency patterns washFrequency wastePerDay fillPerDay binCapacity keepDays";

    static BinDefaults read(YamlNode fleet, Cycle cycle) {
        Optional<YamlNode> bins = fleet.field("bins")
                .map(found -> found.allowing(
                        "amount density fill serviceTime washTime timeWindows side priority skipCost " + OF_THE_WEEK));
        for (String field : OF_THE_WEEK.split(" ", -1)) {
            bins.flatMap(found -> found.field(field))
                    .filter(value -> !cycle.isGiven())
                    .ifPresent(value -> {
                        throw value.error("this is for a plan of several days, so the file needs \"days: Mon-Sun\"");
                    });
        }
        FleetAmounts amounts = FleetAmounts.of(fleet);
        return new BinDefaults(
                bins.flatMap(found -> found.field("amount", amounts::positive)),
                bins.flatMap(found -> found.field("density", Quantities::amount)),
                bins.flatMap(found -> found.field("fill", Quantities::share)).orElse(1.0),
                bins.flatMap(found -> found.field("serviceTime", Times::length)).orElse(0.0),
                bins.flatMap(found -> found.field("washTime", Times::length)).orElse(0.0),
                
                bins.flatMap(found -> found.field("side", Side::parse)).orElse(Side.EITHER),
                bins.flatMap(found -> found.field("wastePerDay", amounts::read)),
                bins.flatMap(found -> found.field("fillPerDay", Quantities::share)),
                bins.flatMap(found -> found.field("binCapacity", amounts::positive)),
                bins.flatMap(found -> found.field("keepDays", Quantities::yes)).orElse(false));
    }
}
