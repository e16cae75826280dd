package org.binroute.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.Fuel;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stretch;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Writes a JSON problem, leaving out whatever has its default value. */
final class JsonProblemWriter {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private final JsonOutput out;

    private JsonProblemWriter(JsonOutput out) {
        this.out = out;
    }

    static void write(Problem problem, boolean mayPack, OutputStream stream) throws IOException {
        JsonOutput out = new JsonOutput(stream);
        JsonProblemWriter writer = new JsonProblemWriter(out);
        writer.problem(problem);
        writer.roads(problem, mayPack);
        out.finish();
    }

    private void problem(Problem problem) throws IOException {
        out.field("format").text(JsonProblemReader.FORMAT);
        out.field("name").text(problem.name());
        out.field("distance").text(problem.distanceRule().label());
        out.number("detourFactor", problem.detourFactor(), 1);
        out.number("speed", problem.speed(), 1);
        optional("distanceUnit", problem.distanceUnit());
        optional("amountUnit", problem.amountUnit());
        optional("weightUnit", problem.weightUnit());
        optional("waterUnit", problem.waterUnit());
        optional("timeUnit", problem.timeUnit());
        optional("roadMap", problem.roadMap());
        out.field("wasteTypes").texts(problem.wasteTypes());
        numbers("wasteDensity", problem.wasteDensity());
        if (problem.washing().isPresent()) {
            washing(problem.washing().get());
        }
        if (!problem.days().isEmpty()) {
            out.field("days").texts(problem.days());
        }
        out.number("longestRouteCost", problem.longestRouteCost(), 0);
        out.number("crewChangeCost", problem.crewChangeCost(), 0);
        out.number("cyclesPerYear", problem.cyclesPerYear().orElse(0), 0);
        places("depots", problem.depots());
        out.field("vehicleTypes").beginTallList();
        for (VehicleType type : problem.vehicleTypes()) {
            vehicleType(type);
        }
        out.endList();
        if (!problem.separationSites().isEmpty()) {
            places("separationSites", problem.separationSites());
        }
        if (!problem.waterStations().isEmpty()) {
            places("waterStations", problem.waterStations());
        }
        places("points", problem.points());
        if (!problem.locks().isEmpty()) {
            JsonLocks.write(out.field("locks"), problem.locks());
        }
    }

    private void roads(Problem problem, boolean mayPack) throws IOException {
        if (!problem.roadNetwork().isEmpty()) {
            out.field("roadNetwork").texts(problem.roadNetwork());
        }
        if (problem.matrix().isPresent()) {
            new JsonMatrixWriter(out.field("matrix"), mayPack)
                    .write(problem.matrix().get());
        }
        if (problem.network().isPresent()) {
            new JsonNetworkWriter(out.field("network"), problem.network().get()).write(mayPack);
        }
        if (!problem.profiles().isEmpty() || !problem.networkProfiles().isEmpty()) {
            out.field("profiles").beginTallObject();
            for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
                new JsonMatrixWriter(out.field(profile.getKey()), mayPack).write(profile.getValue());
            }
            for (Map.Entry<String, Network> profile : problem.networkProfiles().entrySet()) {
                new JsonNetworkWriter(out.field(profile.getKey()), profile.getValue()).write(mayPack);
            }
            out.endObject();
        }
    }

    private void washing(Washing washing) throws IOException {
        out.field("washing").beginObject();
        out.field("waterPerWash").number(washing.waterPerWash());
        out.number("maxUnwashed", washing.maxUnwashed(), ANY_NUMBER);
        out.endObject();
    }

    private void vehicleType(VehicleType type) throws IOException {
        out.beginObject();
        out.field("id").text(type.id());
        out.number("count", type.count(), ANY_NUMBER);
        out.field("depot").text(type.depot());
        numbers("capacity", type.capacity());
        numbers("compactionRatio", type.compactionRatio());
        out.number("compactionCost", type.compactionCost(), 0);
        out.number("compactionTime", type.compactionTime(), 0);
        out.number("tank", type.tank(), 0);
        out.number("maxDuration", type.maxDuration(), NO_LIMIT);
        out.number("costPerDistance", type.costPerDistance(), 1);
        out.number("costPerTime", type.costPerTime(), 0);
        out.number("fixedCost", type.fixedCost(), 0);
        if (!type.shift().equals(TimeWindow.ALWAYS)) {
            JsonValues.write(out.field("shift"), type.shift());
        }
        if (!type.breaks().isEmpty()) {
            breaks(type.breaks());
        }
        out.number("payload", type.payload(), NO_LIMIT);
        out.number("maxPoints", type.maxPoints(), ANY_NUMBER);
        out.number("maxDailyLoad", type.maxDailyLoad(), NO_LIMIT);
        plannerRules(type);
        out.endObject();
    }

    private void plannerRules(VehicleType type) throws IOException {
        optional("profile", type.profile());
        optional("endDepot", type.endDepot());
        out.flag("openEnd", type.openEnd());
        out.number("maxDistance", type.maxDistance(), NO_LIMIT);
        if (type.overtime().isPresent()) {
            out.field("overtime").beginObject();
            out.field("after").number(type.overtime().get().after());
            out.field("costPerTime").number(type.overtime().get().costPerTime());
            out.endObject();
        }
        out.number("speedFactor", type.speedFactor(), 1);
        out.number("serviceTimeFactor", type.serviceTimeFactor(), 1);
        optional("days", type.days());
        out.optional("names", type.names().isEmpty() ? null : type.names());
        out.number("ownershipCost", type.ownershipCost(), 0);
        if (type.fuel().isPresent()) {
            fuel(type.fuel().get());
        }
    }

    private void fuel(Fuel fuel) throws IOException {
        out.field("fuel").beginObject();
        out.field("unit").text(fuel.unit());
        out.number("perDistance", fuel.perDistance(), 0);
        out.number("perTime", fuel.perTime(), 0);
        out.field("co2PerUnit").number(fuel.co2PerUnit());
        out.endObject();
    }

    private void breaks(List<Break> breaks) throws IOException {
        out.field("breaks").beginList();
        for (Break rest : breaks) {
            out.beginObject();
            JsonValues.write(out.field("start"), rest.start());
            out.field("duration").number(rest.duration());
            out.endObject();
        }
        out.endList();
    }

    private void places(String name, List<? extends Place> places) throws IOException {
        out.field(name).beginTallList();
        for (Place place : places) {
            out.beginObject();
            identity(place);
            visit(place);
            out.endObject();
        }
        out.endList();
    }

    private void identity(Place place) throws IOException {
        out.field("id").text(place.id());
        optional("name", place.name());
        if (place.position().isPresent()) {
            out.field("x").number(place.position().get().x());
            out.field("y").number(place.position().get().y());
        }
        if (place.geoPosition().isPresent()) {
            out.field("lat").number(place.geoPosition().get().lat());
            out.field("lon").number(place.geoPosition().get().lon());
        }
        optional("street", place.street());
        optional("side", place.side());
        if (place.walk().isPresent()) {
            GeoPosition stop = place.walk().get().stop();
            out.field("walk").beginObject();
            out.field("metres").number(place.walk().get().metres());
            out.field("stop").numbers(stop.lat(), stop.lon());
            out.endObject();
        }
        if (place.hasApproaches()) {
            if (place instanceof Depot) {
                throw new InputException("the depot \"" + place.id() + "\" has an approach, which a file cannot hold");
            }
            out.field("approaches").texts(place.approaches());
        }
    }

    private void visit(Place place) throws IOException {
        if (place instanceof Point point) {
            numbers(point.buildsUp() ? "wastePerDay" : "waste", point.waste());
            numbers("binCapacity", point.binCapacity());
        }
        out.number("serviceTime", place.serviceTime(), 0);
        if (place.timeWindowsByDay().isPresent()) {
            out.field("timeWindows").beginObject();
            for (Map.Entry<String, List<TimeWindow>> day :
                    place.timeWindowsByDay().get().entrySet()) {
                JsonValues.write(out.field(day.getKey()), day.getValue());
            }
            out.endObject();
        } else if (place.hasHours()) {
            JsonValues.write(out.field("timeWindows"), place.timeWindows());
        }
        if (place instanceof Point point) {
            point(point);
        } else if (place instanceof SeparationSite site) {
            optional("accepts", site.accepts());
        } else if (place instanceof WaterStation station) {
            out.number("refillCost", station.refillCost(), 0);
        }
    }

    private void point(Point point) throws IOException {
        out.number("washTime", point.washTime(), 0);
        out.flag("mustWash", point.mustWash());
        optional("allowedVehicleTypes", point.allowedVehicleTypes());
        out.number("priority", point.priority(), 0);
        out.number("skipCost", point.skipCost().orElse(NO_LIMIT), NO_LIMIT);
        optional("patterns", point.patterns());
        out.number("frequency", point.frequency().orElse(0), 0);
        out.number("washFrequency", point.washFrequency(), 0);
        if (point.bins().length > 0) {
            out.field("bins").any(point.bins());
        }
        optional("note", point.note());
        if (point.stretch().isPresent()) {
            stretch(point.stretch().get());
        }
    }

    private void stretch(Stretch stretch) throws IOException {
        out.field("stretch").beginObject();
        out.field("metres").number(stretch.metres());
        out.number("houses", stretch.houses(), 0);
        out.field("line").beginList();
        for (GeoPosition position : stretch.line()) {
            out.numbers(position.lat(), position.lon());
        }
        out.endList();
        out.endObject();
    }

    private void numbers(String name, double[] values) throws IOException {
        if (values.length > 0) {
            out.field(name).numbers(values);
        }
    }

    private void optional(String name, Optional<?> value) throws IOException {
        out.optional(name, value.orElse(null));
    }
}
