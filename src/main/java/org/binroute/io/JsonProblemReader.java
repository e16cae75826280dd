package org.binroute.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Break;
import org.binroute.model.DistanceRule;
import org.binroute.model.Fuel;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Overtime;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/** Reads a JSON problem. It checks the shape of the file, and leaves the values to the model. */
final class JsonProblemReader {
    static final String FORMAT = "binroute-problem/1";

    static final List<String> FIELDS = List.of(
            "$schema",
            "format",
            "name",
            "distance",
            "detourFactor",
            "speed",
            "distanceUnit",
            "amountUnit",
            "weightUnit",
            "waterUnit",
            "timeUnit",
            "roadMap",
            "roadNetwork",
            "wasteTypes",
            "wasteDensity",
            "washing",
            "days",
            "longestRouteCost",
            "crewChangeCost",
            "cyclesPerYear",
            "depots",
            "vehicleTypes",
            "separationSites",
            "waterStations",
            "points",
            "locks",
            "matrix",
            "network",
            "profiles");
    static final List<String> VEHICLE_FIELDS = List.of(
            "id",
            "count",
            "depot",
            "capacity",
            "compactionRatio",
            "compactionCost",
            "compactionTime",
            "tank",
            "maxDuration",
            "costPerDistance",
            "costPerTime",
            "fixedCost",
            "shift",
            "breaks",
            "payload",
            "maxPoints",
            "maxDailyLoad",
            "profile",
            "endDepot",
            "openEnd",
            "maxDistance",
            "overtime",
            "speedFactor",
            "serviceTimeFactor",
            "days",
            "names",
            "ownershipCost",
            "fuel");

    private final JsonInput in;
    private final Problem.Builder problem;
    private final LongConsumer room;

    private JsonProblemReader(Path file, String text, Problem.Builder problem, LongConsumer room) {
        in = new JsonInput(file, text);
        this.problem = problem;
        this.room = room;
    }

    static Problem read(Path file, String text, LongConsumer room) {
        return new JsonProblemReader(file, text, Problem.builder(TextFiles.stem(file)), room).problem();
    }

    static Problem readChanges(Path file, String text, Problem base) {
        return new JsonProblemReader(file, text, base.toBuilder(), bytes -> {}).changed(base);
    }

    private Problem changed(Problem base) {
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "locks" -> problem.locks(JsonLocks.read(in));
                case "points" -> problem.points(merged(base.points(), JsonPlaceReader.points(in)));
                default -> throw in.unknownField(List.of("locks", "points"));
            }
        }
        in.end();
        try {
            return problem.build();
        } catch (InputException e) {
            // A point's number in the whole problem is not its number here.
            throw in.locate(
                    e.field().filter(field -> field.startsWith("locks")).orElse(""), String.valueOf(e.getMessage()));
        }
    }

    private List<Point> merged(List<Point> points, List<Point> changes) {
        Map<String, Point> byId = new LinkedHashMap<>();
        points.forEach(point -> byId.put(point.id(), point));
        Set<String> seen = new HashSet<>();
        for (Point point : changes) {
            if (!seen.add(point.id())) {
                throw in.error("\"" + point.id() + "\" is used twice");
            }
            byId.put(point.id(), point);
        }
        return List.copyOf(byId.values());
    }

    private Problem problem() {
        List<String> seen = new ArrayList<>();
        in.beginObject();
        while (in.nextField()) {
            seen.add(in.field());
            problemField();
        }
        if (!seen.contains("format")) {
            throw in.error("\"format\": \"" + FORMAT + "\" is missing");
        }
        if (!seen.contains("points")) {
            throw in.missing("points");
        }
        in.end();
        try {
            return problem.build();
        } catch (InputException e) {
            throw in.locate(e);
        }
    }

    private void problemField() {
        switch (in.field()) {
            case "$schema" -> in.skip();
            case "format" -> in.format(FORMAT);
            case "name" -> problem.name(in.text());
            case "distance" -> problem.distanceRule(in.choice("distance rule", DistanceRule.values()));
            case "detourFactor" -> problem.detourFactor(in.number());
            case "speed" -> problem.speed(in.number());
            case "distanceUnit" -> problem.distanceUnit(in.text());
            case "amountUnit" -> problem.amountUnit(in.text());
            case "weightUnit" -> problem.weightUnit(in.text());
            case "waterUnit" -> problem.waterUnit(in.text());
            case "timeUnit" -> problem.timeUnit(in.text());
            case "roadMap" -> problem.roadMap(in.text());
            case "roadNetwork" -> problem.roadNetwork(in.texts(Limits.MAX_ROAD_PIECES, "pieces of a road network"));
            case "wasteTypes" -> problem.wasteTypes(in.texts(Limits.MAX_WASTE_TYPES, "waste types"));
            case "wasteDensity" -> problem.wasteDensity(JsonValues.amounts(in));
            case "washing" -> problem.washing(washing());
            case "days" -> problem.days(JsonValues.nonEmpty(in, JsonValues.days(in)));
            case "longestRouteCost" -> problem.longestRouteCost(in.number());
            case "crewChangeCost" -> problem.crewChangeCost(in.number());
            case "cyclesPerYear" -> problem.cyclesPerYear(in.number());
            case "depots" -> problem.depots(JsonPlaceReader.depots(in));
            case "vehicleTypes" -> vehicleTypes();
            case "separationSites" -> problem.separationSites(JsonPlaceReader.sites(in));
            case "waterStations" -> problem.waterStations(JsonPlaceReader.stations(in));
            case "points" -> problem.points(JsonPlaceReader.points(in));
            case "locks" -> problem.locks(JsonLocks.read(in));
            case "matrix" -> problem.matrix(JsonMatrixReader.read(in, "matrix", room));
            case "network" -> problem.network(JsonNetworkReader.read(in, room));
            case "profiles" -> profiles();
            default -> throw in.unknownField(FIELDS);
        }
    }

    /** A profile's first field tells its kind, because {@code distance} may come later. */
    private void profiles() {
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        Map<String, Network> networks = new LinkedHashMap<>();
        in.beginObject();
        while (in.nextField()) {
            if (matrices.size() + networks.size() == Limits.MAX_PROFILES) {
                throw in.error("the limit is " + Limits.MAX_PROFILES + " profiles");
            }
            String name = in.field();
            if (JsonNetworkReader.FIELDS.contains(in.peekField())) {
                networks.put(name, JsonNetworkReader.read(in, room));
            } else {
                matrices.put(name, JsonMatrixReader.read(in, "profiles." + name, room));
            }
        }
        problem.profiles(matrices).networkProfiles(networks);
    }

    private Washing washing() {
        Double waterPerWash = null;
        int maxUnwashed = Integer.MAX_VALUE;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "waterPerWash" -> waterPerWash = in.number();
                case "maxUnwashed" -> maxUnwashed = in.integer();
                default -> throw in.unknownField(List.of("waterPerWash", "maxUnwashed"));
            }
        }
        return new Washing(in.required(waterPerWash, "waterPerWash"), maxUnwashed);
    }

    private void vehicleTypes() {
        in.beginList();
        while (in.nextItem(Limits.MAX_VEHICLE_TYPES, "vehicle types")) {
            String id = null;
            VehicleType.Builder type = VehicleType.builder("");
            in.beginObject();
            while (in.nextField()) {
                if (in.field().equals("id")) {
                    id = in.text();
                } else {
                    vehicleField(type);
                }
            }
            problem.addVehicleType(type.id(in.required(id, "id")).build());
        }
    }

    private void vehicleField(VehicleType.Builder type) {
        switch (in.field()) {
            case "count" -> type.count(in.integer());
            case "depot" -> type.depot(in.text());
            case "capacity" -> type.capacity(JsonValues.amounts(in));
            case "compactionRatio" -> type.compactionRatio(JsonValues.amounts(in));
            case "compactionCost" -> type.compactionCost(in.number());
            case "compactionTime" -> type.compactionTime(in.number());
            case "tank" -> type.tank(in.number());
            case "maxDuration" -> type.maxDuration(in.number());
            case "costPerDistance" -> type.costPerDistance(in.number());
            case "costPerTime" -> type.costPerTime(in.number());
            case "fixedCost" -> type.fixedCost(in.number());
            case "shift" -> type.shift(JsonValues.openEndedWindow(in));
            case "breaks" -> breaks(type);
            case "payload" -> type.payload(in.number());
            case "maxPoints" -> type.maxPoints(in.integer());
            case "maxDailyLoad" -> type.maxDailyLoad(in.number());
            default -> plannerField(type);
        }
    }

    private void plannerField(VehicleType.Builder type) {
        switch (in.field()) {
            case "profile" -> type.profile(in.text());
            case "endDepot" -> type.endDepot(in.text());
            case "openEnd" -> type.openEnd(in.flag());
            case "maxDistance" -> type.maxDistance(in.number());
            case "overtime" -> type.overtime(overtime());
            case "speedFactor" -> type.speedFactor(in.number());
            case "serviceTimeFactor" -> type.serviceTimeFactor(in.number());
            case "days" -> type.days(JsonValues.days(in));
            case "names" -> type.names(JsonValues.nonEmpty(in, in.texts(Limits.MAX_NAMES, "names")));
            case "ownershipCost" -> type.ownershipCost(in.number());
            case "fuel" -> type.fuel(fuel());
            default -> throw in.unknownField(VEHICLE_FIELDS);
        }
    }

    private Fuel fuel() {
        String unit = null;
        double perDistance = 0;
        double perTime = 0;
        Double co2PerUnit = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "unit" -> unit = in.text();
                case "perDistance" -> perDistance = in.number();
                case "perTime" -> perTime = in.number();
                case "co2PerUnit" -> co2PerUnit = in.number();
                default -> throw in.unknownField(List.of("unit", "perDistance", "perTime", "co2PerUnit"));
            }
        }
        return new Fuel(in.required(unit, "unit"), perDistance, perTime, in.required(co2PerUnit, "co2PerUnit"));
    }

    private Overtime overtime() {
        Double after = null;
        Double costPerTime = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "after" -> after = in.number();
                case "costPerTime" -> costPerTime = in.number();
                default -> throw in.unknownField(List.of("after", "costPerTime"));
            }
        }
        return new Overtime(in.required(after, "after"), in.required(costPerTime, "costPerTime"));
    }

    private void breaks(VehicleType.Builder type) {
        in.beginList();
        while (in.nextItem(Limits.MAX_BREAKS, "breaks")) {
            TimeWindow start = null;
            Double duration = null;
            in.beginObject();
            while (in.nextField()) {
                switch (in.field()) {
                    case "start" -> start = JsonValues.window(in);
                    case "duration" -> duration = in.number();
                    default -> throw in.unknownField(List.of("start", "duration"));
                }
            }
            type.addBreak(new Break(in.required(start, "start"), in.required(duration, "duration")));
        }
    }
}
