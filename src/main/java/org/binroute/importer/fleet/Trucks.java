package org.binroute.importer.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Times;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.Fuel;
import org.binroute.model.Overtime;
import org.binroute.model.VehicleType;

/** Reads the trucks of a fleet file. */
public final class Trucks {
    private static final String FIELDS = "id count depot capacity compactionRatio compactionCost compactionTime tank"
            + " shift maxDuration breaks payload maxPoints maxDailyLoad costPerKm costPerHour fixedCost"
            + " days endDepot openEnd maxDistance overtime speedFactor serviceTimeFactor rounds names ownershipCost fuel";

    /** A count above this stands for "as many as are needed". */
    private static final int MOST_NAMED = 1000;

    private Trucks() {}

    public static String id(YamlNode truck) {
        return truck.allowing(FIELDS + " " + Driving.TRUCK_FIELDS)
                .field("id")
                .map(YamlNode::text)
                .orElse("truck");
    }

    public static VehicleType read(YamlNode truck, Fleet fleet, List<Depot> depots) {
        WasteCatalogue types = fleet.types();
        List<String> depotIds = depots.stream().map(Depot::id).toList();
        VehicleType.Builder type = VehicleType.builder(id(truck))
                .depot(
                        depots.size() == 1 && truck.field("depot").isEmpty()
                                ? depotIds.get(0)
                                : depot(truck.require("depot"), depotIds))
                .capacity(types.perType(truck.require("capacity"), fleet.amounts()::read, 0));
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
        truck.field("maxDailyLoad", fleet.amounts()::read).ifPresent(type::maxDailyLoad);
        truck.field("costPerKm", Quantities::amount).ifPresent(type::costPerDistance);
        truck.field("costPerHour", Quantities::amount).ifPresent(cost -> type.costPerTime(cost / 60));
        truck.field("fixedCost", Quantities::amount).ifPresent(type::fixedCost);
        truck.field("days", fleet.cycle()::plannedAmong)
                .map(fleet.cycle()::names)
                .ifPresent(type::days);
        truck.field("endDepot").ifPresent(depot -> type.endDepot(depot(depot, depotIds)));
        truck.field("openEnd", Quantities::yes).ifPresent(type::openEnd);
        truck.field("maxDistance", text -> Quantities.positive(text.replaceFirst("(?i)\\h*km$", "")))
                .ifPresent(type::maxDistance);
        truck.field("overtime").map(Trucks::overtime).ifPresent(type::overtime);
        truck.field("speedFactor", Quantities::positive).ifPresent(type::speedFactor);
        truck.field("serviceTimeFactor", Quantities::positive).ifPresent(type::serviceTimeFactor);
        truck.field("ownershipCost", Quantities::amount).ifPresent(type::ownershipCost);
        truck.field("fuel").map(Trucks::fuel).ifPresent(type::fuel);
        List<String> names = truck.field("names").map(Trucks::names).orElse(List.of());
        if (names.isEmpty()) {
            return type.build();
        }
        return named(
                type.count(truck.field("count", Quantities::whole).orElse(names.size()))
                        .build(),
                names,
                0);
    }

    /** What its trucks may be called. */
    public static Stream<String> labels(YamlNode truck) {
        return Stream.concat(
                Stream.of(id(truck)), truck.field("names").stream().flatMap(given -> names(given).stream()));
    }

    private static List<String> names(YamlNode names) {
        return names.items().size() == 1
                ? names.as(text -> List.of(text.split("\\h*[,;]\\h*", 0)))
                : names.items().stream().map(YamlNode::text).toList();
    }

    /** A problem has no more trucks than names, so the others get "narrow 3"; if they are unlimited, enough for the points do. */
    public static VehicleType named(VehicleType type, List<String> names, int points) {
        int count = type.count() > MOST_NAMED
                ? Math.max(2 * names.size() + 2, Math.min(MOST_NAMED, points / 20))
                : type.count();
        return type.toBuilder()
                .names(Stream.concat(
                                names.stream(),
                                IntStream.rangeClosed(names.size() + 1, count).mapToObj(type::truckName))
                        .toList())
                .build();
    }

    private static Fuel fuel(YamlNode fuel) {
        fuel.allowing("unit per100km perHour co2PerUnit");
        String unit = fuel.field("unit").map(YamlNode::text).orElse("l");
        return new Fuel(
                unit,
                Numbers.tidy(fuel.require("per100km").as(text -> amountIn(unit, text)) / 100),
                fuel.field("perHour", text -> amountIn(unit, text)).orElse(0.0) / 60,
                fuel.require("co2PerUnit").as(text -> amountIn("kg", text)));
    }

    private static double amountIn(String unit, String text) {
        return Quantities.amount(text.replaceFirst("(?i)\\h*" + Pattern.quote(unit) + "$", ""));
    }

    /** Says what follows from the fields that are left out. */
    public static void tellDefaults(YamlNode truck, Notes notes) {
        List<String> assumed = new ArrayList<>();
        if (truck.field("count").isEmpty() && truck.field("names").isEmpty()) {
            assumed.add("as many as are needed (count)");
        }
        if (truck.field("shift").isEmpty() && truck.field("maxDuration").isEmpty()) {
            assumed.add("a working day of any length (shift, maxDuration)");
        }
        if (truck.field("costPerKm").isEmpty()) {
            assumed.add("a cost of 1 a kilometre (costPerKm)");
        }
        if (!assumed.isEmpty()) {
            notes.tell("  assumed for the truck type \"" + id(truck) + "\": " + String.join(", ", assumed));
        }
    }

    private static Overtime overtime(YamlNode overtime) {
        overtime.allowing("after costPerHour");
        return new Overtime(
                overtime.require("after").as(Times::length),
                overtime.require("costPerHour").as(Quantities::amount) / 60);
    }

    private static String depot(YamlNode depot, List<String> depots) {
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
