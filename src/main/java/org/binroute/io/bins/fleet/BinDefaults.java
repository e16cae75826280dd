package org.binroute.io.bins.fleet;

import java.util.List;
import java.util.Optional;
import org.binroute.io.bins.value.Quantities;
import org.binroute.io.bins.value.Side;
import org.binroute.io.bins.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.TimeWindow;

/** What the fleet file says of any bin whose row is silent. */
public record BinDefaults(
        Optional<Double> amount,
        Optional<Double> density,
        double fill,
        double serviceTime,
        double washTime,
        List<TimeWindow> windows,
        Side side) {

    public static BinDefaults read(YamlNode fleet) {
        Optional<YamlNode> bins = fleet.field("bins")
                .map(found -> found.allowing("amount density fill serviceTime washTime timeWindows side"));
        return new BinDefaults(
                bins.flatMap(found -> found.field("amount", Quantities::positive)),
                bins.flatMap(found -> found.field("density", Quantities::amount)),
                bins.flatMap(found -> found.field("fill", Quantities::share)).orElse(1.0),
                bins.flatMap(found -> found.field("serviceTime", Times::length)).orElse(0.0),
                bins.flatMap(found -> found.field("washTime", Times::length)).orElse(0.0),
                bins.flatMap(found -> found.field("timeWindows", Times::windows))
                        .orElse(List.of()),
                bins.flatMap(found -> found.field("side", Side::parse)).orElse(Side.EITHER));
    }
}
