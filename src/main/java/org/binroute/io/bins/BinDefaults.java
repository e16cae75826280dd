package org.binroute.io.bins;

import java.util.List;
import java.util.Optional;
import org.binroute.model.TimeWindow;

/** What the fleet file says of any bin whose row is silent. */
record BinDefaults(
        Optional<Double> amount,
        Optional<Double> density,
        double fill,
        double serviceTime,
        double washTime,
        List<TimeWindow> windows) {

    static BinDefaults read(Yaml fleet) {
        Optional<Yaml> bins =
                fleet.get("bins").map(found -> found.allowing("amount density fill serviceTime washTime timeWindows"));
        return new BinDefaults(
                bins.flatMap(found -> found.read("amount", Quantities::positive)),
                bins.flatMap(found -> found.read("density", Quantities::amount)),
                bins.flatMap(found -> found.read("fill", Quantities::share)).orElse(1.0),
                bins.flatMap(found -> found.read("serviceTime", Times::length)).orElse(0.0),
                bins.flatMap(found -> found.read("washTime", Times::length)).orElse(0.0),
                bins.flatMap(found -> found.read("timeWindows", Times::windows)).orElse(List.of()));
    }
}
