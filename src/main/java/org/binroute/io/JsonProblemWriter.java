package org.binroute.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.binroute.model.Break;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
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
        new JsonProblemWriter(out).problem(problem);
        new JsonMatrixWriter(out, mayPack).write(problem);
        out.finish();
    }

    private void problem(Problem problem) throws IOException {
        out.field("format").text(JsonProblemReader.FORMAT);
        out.field("name").text(problem.name());
        out.field("distance").text(problem.distanceRule().label());
        number("detourFactor", problem.detourFactor(), 1);
        number("speed", problem.speed(), 1);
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
        number("longestRouteCost", problem.longestRouteCost(), 0);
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
        if (!problem.roadNetwork().isEmpty()) {
            out.field("roadNetwork").texts(problem.roadNetwork());
        }
    }

    private void washing(Washing washing) throws IOException {
        out.field("washing").beginObject();
        out.field("waterPerWash").number(washing.waterPerWash());
        number("maxUnwashed", washing.maxUnwashed(), ANY_NUMBER);
        out.endObject();
    }

    private void vehicleType(VehicleType type) throws IOException {
        out.beginObject();
        out.field("id").text(type.id());
        number("count", type.count(), ANY_NUMBER);
        out.field("depot").text(type.depot());
        numbers("capacity", type.capacity());
        numbers("compactionRatio", type.compactionRatio());
        number("compactionCost", type.compactionCost(), 0);
        number("compactionTime", type.compactionTime(), 0);
        number("tank", type.tank(), 0);
        number("maxDuration", type.maxDuration(), NO_LIMIT);
        number("costPerDistance", type.costPerDistance(), 1);
        number("costPerTime", type.costPerTime(), 0);
        number("fixedCost", type.fixedCost(), 0);
        if (!type.shift().equals(TimeWindow.ALWAYS)) {
            JsonValues.write(out.field("shift"), type.shift());
        }
        if (!type.breaks().isEmpty()) {
            breaks(type.breaks());
        }
        number("payload", type.payload(), NO_LIMIT);
        number("maxPoints", type.maxPoints(), ANY_NUMBER);
        number("maxDailyLoad", type.maxDailyLoad(), NO_LIMIT);
        plannerRules(type);
        out.endObject();
    }

    private void plannerRules(VehicleType type) throws IOException {
        optional("profile", type.profile());
        optional("endDepot", type.endDepot());
        if (type.openEnd()) {
            out.field("openEnd").flag(true);
        }
        number("maxDistance", type.maxDistance(), NO_LIMIT);
        if (type.overtime().isPresent()) {
            out.field("overtime").beginObject();
            out.field("after").number(type.overtime().get().after());
            out.field("costPerTime").number(type.overtime().get().costPerTime());
            out.endObject();
        }
        number("speedFactor", type.speedFactor(), 1);
        number("serviceTimeFactor", type.serviceTimeFactor(), 1);
        optional("days", type.days());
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
        if (place.hasApproaches()) {
            out.field("approaches").texts(place.approaches());
        }
    }

    private void visit(Place place) throws IOException {
        if (place instanceof Point point) {
            numbers(point.buildsUp() ? "wastePerDay" : "waste", point.waste());
            numbers("binCapacity", point.binCapacity());
        }
        number("serviceTime", place.serviceTime(), 0);
        if (!place.timeWindows().isEmpty()) {
            out.field("timeWindows").beginList();
            for (TimeWindow window : place.timeWindows()) {
                JsonValues.write(out, window);
            }
            out.endList();
        }
        if (place instanceof Point point) {
            point(point);
        } else if (place instanceof SeparationSite site) {
            optional("accepts", site.accepts());
        } else if (place instanceof WaterStation station) {
            number("refillCost", station.refillCost(), 0);
        }
    }

    private void point(Point point) throws IOException {
        number("washTime", point.washTime(), 0);
        if (point.mustWash()) {
            out.field("mustWash").flag(true);
        }
        optional("allowedVehicleTypes", point.allowedVehicleTypes());
        number("priority", point.priority(), 0);
        number("skipCost", point.skipCost().orElse(NO_LIMIT), NO_LIMIT);
        optional("patterns", point.patterns());
        number("frequency", point.frequency().orElse(0), 0);
        number("washFrequency", point.washFrequency(), 0);
        if (point.bins().length > 0) {
            out.field("bins").any(point.bins());
        }
        optional("note", point.note());
    }

    private void number(String name, double value, double byDefault) throws IOException {
        if (value != byDefault) {
            out.field(name).number(value);
        }
    }

    private void numbers(String name, double[] values) throws IOException {
        if (values.length > 0) {
            out.field(name).numbers(values);
        }
    }

    private void optional(String name, Optional<?> value) throws IOException {
        if (value.isPresent()) {
            out.field(name).any(value.get());
        }
    }
}
