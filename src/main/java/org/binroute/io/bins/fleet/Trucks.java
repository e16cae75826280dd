package org.binroute.io.bins.fleet;

import java.util.List;
import org.binroute.io.bins.value.BadValue;
import org.binroute.io.bins.value.Quantities;
import org.binroute.io.bins.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.VehicleType;

/** Reads the trucks of a fleet file. */
public final class Trucks {
    private static final String FIELDS = "id count depot capacity compactionRatio compactionCost compactionTime tank"
            + " shift maxDuration breaks payload maxPoints maxDailyLoad costPerKm costPerHour fixedCost";

    private Trucks() {}

    public static String id(YamlNode truck) {
        return truck.allowing(FIELDS + " " + Driving.TRUCK_FIELDS)
                .field("id")
                .map(YamlNode::text)
                .orElse("truck");
    }

    public static VehicleType read(YamlNode truck, WasteCatalogue types, List<Depot> depots) {
        VehicleType.Builder type = VehicleType.builder(id(truck))
                .depot(depot(truck, depots.stream().map(Depot::id).toList()))
                .capacity(types.perType(truck.require("capacity"), Quantities::amount, 0));
        truck.field("count", Quantities::whole).ifPresent(type::count);
        truck.field("compactionRatio")
                .ifPresent(ratio -> type.compactionRatio(types.perType(ratio, Quantities::share, 1)));
        truck.field("compactionCost", Quantities::amount).ifPresent(type::compactionCost);
        truck.field("compactionTime", Times::length).ifPresent(type::compactionTime);
        truck.field("tank", Quantities::amount).ifPresent(type::tank);
        truck.field("shift", Times::window).ifPresent(type::shift);
        truck.field("maxDuration", Times::length).ifPresent(type::maxDuration);
        truck.items("breaks").forEach(rest -> type.addBreak(rest(rest)));
        truck.field("payload").ifPresent(payload -> type.payload(payload(payload, types)));
        truck.field("maxPoints", Quantities::whole).ifPresent(type::maxPoints);
        truck.field("maxDailyLoad", Quantities::amount).ifPresent(type::maxDailyLoad);
        truck.field("costPerKm", Quantities::amount).ifPresent(type::costPerDistance);
        truck.field("costPerHour", Quantities::amount).ifPresent(cost -> type.costPerTime(cost / 60));
        truck.field("fixedCost", Quantities::amount).ifPresent(type::fixedCost);
        return type.build();
    }

    private static String depot(YamlNode truck, List<String> depots) {
        if (depots.size() == 1 && truck.field("depot").isEmpty()) {
            return depots.get(0);
        }
        YamlNode depot = truck.require("depot");
        if (!depots.contains(depot.text())) {
            throw depot.error(BadValue.expected("one of the depots " + depots, depot.text())
                    .reason());
        }
        return depot.text();
    }

    private static Break rest(YamlNode rest) {
        rest.allowing("start duration");
        return new Break(
                rest.require("start").as(Times::window),
                rest.require("duration").as(Times::length));
    }

    private static double payload(YamlNode payload, WasteCatalogue types) {
        for (WasteKind kind : types.kinds()) {
            if (kind.density().isEmpty()) {
                throw payload.error("the weight of " + kind.id() + " is not known; give it a \"density\" under"
                        + " \"wasteTypes\" or \"bins\"");
            }
        }
        return payload.as(Quantities::amount);
    }
}
