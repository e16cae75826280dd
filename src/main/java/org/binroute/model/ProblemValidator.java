package org.binroute.model;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses a problem that is out of range, contradicts itself or holds a rule that could have no effect. */
final class ProblemValidator {
    private static final double MAX_FACTOR = 1_000;
    private static final double MOST_CYCLES = 366;

    private final Problem problem;
    private final int wasteTypes;
    private final Set<String> placeIds = new HashSet<>();
    private final Set<String> depotIds = new LinkedHashSet<>();
    private final Set<String> vehicleTypeIds = new LinkedHashSet<>();
    private final RoadValidator roads;
    private final WeekValidator week;

    private ProblemValidator(Problem problem, List<Place> loose) {
        this.problem = problem;
        wasteTypes = problem.wasteTypes().size();
        roads = new RoadValidator(problem, loose);
        week = new WeekValidator(problem);
    }

    /** The loose places need not be on the network, since they are about to be snapped to it. */
    static void validate(Problem problem, List<Place> loose) {
        ProblemValidator validator = new ProblemValidator(problem, loose);
        validator.waste();
        validator.travel();
        validator.washing();
        validator.week.cycle();
        Field.of("longestRouteCost").requireAmount(problem.longestRouteCost());
        Field.of("crewChangeCost").requireAmount(problem.crewChangeCost());
        Field.of("cyclesPerYear").requirePositive(problem.cyclesPerYear().orElse(1), MOST_CYCLES);
        validator.depots();
        validator.vehicleTypes();
        validator.sites();
        validator.stations();
        validator.points();
        if (!problem.locks().isEmpty()) {
            LockValidator.validate(problem, validator.week);
        }
    }

    private void waste() {
        Field types = nonEmptyList("wasteTypes", wasteTypes, Limits.MAX_WASTE_TYPES, "waste types");
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < wasteTypes; i++) {
            types.item(i).requireNew(problem.wasteTypes().get(i), seen);
        }
        if (problem.wasteDensity().length > 0) {
            Field.of("wasteDensity").requireAmountForEachType(problem.wasteDensity(), wasteTypes);
        }
    }

    private void travel() {
        Field.of("speed").requirePositive(problem.speed(), Limits.MAX_MAGNITUDE);
        Field.of("detourFactor").requireWithin(problem.detourFactor(), 1, 100);
        if (problem.detourFactor() != 1 && problem.distanceRule() != DistanceRule.GREAT_CIRCLE) {
            throw Field.of("detourFactor").error("applies only to \"great-circle\" distances");
        }
        if (!List.of("s", "min", "h").contains(problem.timeUnit().orElse("s"))) {
            throw Field.of("timeUnit").error("must be \"s\", \"min\" or \"h\"");
        }
        roads.roads();
    }

    private void washing() {
        Washing washing = problem.washing().orElse(null);
        if (washing != null) {
            Field.of("washing").child("waterPerWash").requireAmount(washing.waterPerWash());
            Field.of("washing").child("maxUnwashed").requireAmount(washing.maxUnwashed());
        }
    }

    private void depots() {
        Field list = nonEmptyList("depots", problem.depots().size(), Limits.MAX_DEPOTS, "depots");
        int index = 0;
        for (Depot depot : problem.depots()) {
            Field at = place(list, index++, depot);
            depotIds.add(depot.id());
            if (depot.hasHours()) {
                throw at.child("timeWindows").error("a depot has no hours of its own: give its vehicle types a shift");
            }
            if (depot.serviceTime() != 0) {
                throw at.child("serviceTime").error("a depot takes no time: shorten the shift or maxDuration instead");
            }
        }
    }

    private void vehicleTypes() {
        List<VehicleType> types = problem.vehicleTypes();
        Field list = nonEmptyList("vehicleTypes", types.size(), Limits.MAX_VEHICLE_TYPES, "vehicle types");
        int index = 0;
        for (VehicleType type : types) {
            list.item(index).child("id").requireNew(type.id(), vehicleTypeIds);
            Field at = list.item(index++, type.id());
            if (type.depot().isEmpty()) {
                throw at.error("needs a depot, since the problem has several");
            }
            at.child("depot").requireAmong(type.depot(), depotIds, "depot");
            at.child("count").requireAmount(type.count());
            loads(at, type);
            hours(at, type);
            at.child("compactionCost").requireAmount(type.compactionCost());
            at.child("costPerDistance").requireAmount(type.costPerDistance());
            at.child("costPerTime").requireAmount(type.costPerTime());
            at.child("fixedCost").requireAmount(type.fixedCost());
            at.child("ownershipCost").requireAmount(type.ownershipCost());
            labels(at, type);
            ends(at, type);
            roads.vehicleType(at, type);
            if (type.days().isPresent()) {
                week.days(at.child("days"), type.days().get());
            }
        }
    }

    private static void labels(Field at, VehicleType type) {
        at.child("names").requireAtMost(type.names().size(), Limits.MAX_NAMES, "names");
        Set<String> seen = new HashSet<>();
        for (String name : type.names()) {
            at.child("names").requireNew(name, seen);
        }
        Fuel fuel = type.fuel().orElse(null);
        if (fuel != null) {
            at.child("fuel").child("unit").requireNew(fuel.unit(), new HashSet<>());
            at.child("fuel").child("perDistance").requireAmount(fuel.perDistance());
            at.child("fuel").child("perTime").requireAmount(fuel.perTime());
            at.child("fuel").child("co2PerUnit").requireAmount(fuel.co2PerUnit());
        }
    }

    private void ends(Field at, VehicleType type) {
        at.child("maxDistance").requireLimit(type.maxDistance());
        if (type.endDepot().isPresent()) {
            at.child("endDepot").requireAmong(type.endDepot().get(), depotIds, "depot");
            if (type.openEnd()) {
                throw at.child("endDepot").error("would be ignored: with openEnd, a route ends at its last stop");
            }
        }
    }

    private void loads(Field at, VehicleType type) {
        at.child("capacity").requireAmountForEachType(type.capacity(), wasteTypes);
        if (type.compactionRatio().length > 0) {
            at.child("compactionRatio").requireAmountForEachType(type.compactionRatio(), wasteTypes);
            for (int i = 0; i < wasteTypes; i++) {
                at.child("compactionRatio").item(i).requirePositive(type.compactionRatio(i), 1);
            }
        }
        at.child("tank").requireAmount(type.tank());
        at.child("maxPoints").requireAmount(type.maxPoints());
        at.child("maxDailyLoad").requireLimit(type.maxDailyLoad());
        at.child("payload").requireLimit(type.payload());
        if (Double.isFinite(type.payload()) && problem.wasteDensity().length == 0) {
            throw at.child("payload").error("would be ignored: give the problem a wasteDensity");
        }
    }

    private static void hours(Field at, VehicleType type) {
        at.child("compactionTime").requireAmount(type.compactionTime());
        at.child("maxDuration").requireLimit(type.maxDuration());
        at.child("speedFactor").requireWithin(type.speedFactor(), 1 / MAX_FACTOR, MAX_FACTOR);
        at.child("serviceTimeFactor").requireWithin(type.serviceTimeFactor(), 0, MAX_FACTOR);
        Overtime overtime = type.overtime().orElse(null);
        if (overtime != null) {
            at.child("overtime").child("after").requireAmount(overtime.after());
            at.child("overtime").child("costPerTime").requireAmount(overtime.costPerTime());
        }
        at.child("shift").requireWindow(type.shift());
        at.child("breaks").requireAtMost(type.breaks().size(), Limits.MAX_BREAKS, "breaks");
        int index = 0;
        for (Break rest : type.breaks()) {
            Field item = at.child("breaks").item(index++);
            item.child("start").requireWindow(rest.start());
            item.child("start").item(1).requireAmount(rest.start().close());
            item.child("duration").requireAmount(rest.duration());
        }
    }

    private void sites() {
        Field list = list("separationSites", problem.separationSites().size(), Limits.MAX_FACILITIES, "sites");
        int index = 0;
        for (SeparationSite site : problem.separationSites()) {
            Field at = place(list, index++, site);
            for (String type : site.accepts().orElse(List.of())) {
                at.child("accepts").requireAmong(type, problem.wasteTypes(), "waste type");
            }
        }
    }

    private void stations() {
        Field list = list("waterStations", problem.waterStations().size(), Limits.MAX_FACILITIES, "stations");
        int index = 0;
        for (WaterStation station : problem.waterStations()) {
            place(list, index++, station).child("refillCost").requireAmount(station.refillCost());
        }
    }

    private void points() {
        Field list = list("points", problem.points().size(), Limits.MAX_POINTS, "points");
        int index = 0;
        for (Point point : problem.points()) {
            Field at = place(list, index++, point);
            week.point(at, point);
            at.child("skipCost").requireAmount(point.skipCost().orElse(0));
            bins(at.child("bins"), point.bins());
            if (point.stretch().isPresent()) {
                stretch(at.child("stretch"), point.stretch().get());
            }
            at.child("washTime").requireAmount(point.washTime());
            for (String type : point.allowedVehicleTypes().orElse(List.of())) {
                at.child("allowedVehicleTypes").requireAmong(type, vehicleTypeIds, "vehicle type");
            }
        }
    }

    private static void stretch(Field at, Stretch stretch) {
        at.child("metres").requireAmount(stretch.metres());
        at.child("houses").requireAmount(stretch.houses());
        for (int i = 0; i < stretch.line().size(); i++) {
            at.child("line").item(i).requireOnGlobe(stretch.line().get(i));
        }
    }

    private void bins(Field at, int[] bins) {
        double[] counts = new double[bins.length];
        for (int type = 0; type < bins.length; type++) {
            counts[type] = bins[type];
        }
        if (counts.length > 0) {
            at.requireAmountForEachType(counts, wasteTypes);
        }
    }

    private Field place(Field list, int index, Place place) {
        list.item(index).child("id").requireNew(place.id(), placeIds);
        Field at = list.item(index, place.id());
        location(at, place);
        at.child("serviceTime").requireAmount(place.serviceTime());
        at.child("timeWindows").requireWindows(place.timeWindows());
        if (place.timeWindowsByDay().isPresent()) {
            hoursByDay(at.child("timeWindows"), place, place.timeWindowsByDay().get());
        }
        return at;
    }

    private void hoursByDay(Field at, Place place, Map<String, List<TimeWindow>> byDay) {
        if (!place.timeWindows().isEmpty()) {
            throw at.error("are given both for every day and by day: give only one of them");
        }
        week.days(at, List.copyOf(byDay.keySet()));
        byDay.forEach((day, windows) -> at.child(day).requireWindows(windows));
    }

    private void location(Field at, Place place) {
        Position plane = place.position().orElse(null);
        GeoPosition globe = place.geoPosition().orElse(null);
        if (plane != null) {
            at.child("x").requireWithin(plane.x(), -Limits.MAX_MAGNITUDE, Limits.MAX_MAGNITUDE);
            at.child("y").requireWithin(plane.y(), -Limits.MAX_MAGNITUDE, Limits.MAX_MAGNITUDE);
        }
        if (globe != null) {
            at.requireOnGlobe(globe);
        }
        Walk walk = place.walk().orElse(null);
        if (walk != null) {
            at.child("walk").child("metres").requireAmount(walk.metres());
            at.child("walk").child("stop").requireOnGlobe(walk.stop());
        }
        DistanceRule rule = problem.distanceRule();
        roads.place(at, place);
        if (rule == DistanceRule.GREAT_CIRCLE) {
            if (globe == null) {
                throw at.error("needs lat and lon for \"great-circle\" distances");
            }
        } else if (rule.usesCoordinates() && plane == null) {
            String hint = globe == null ? "" : "; to use its lat and lon, set distance to \"great-circle\"";
            throw at.error("needs x and y for \"" + rule.label() + "\" distances" + hint);
        }
    }

    private static Field list(String name, int size, int most, String things) {
        Field list = Field.of(name);
        list.requireAtMost(size, most, things);
        return list;
    }

    private static Field nonEmptyList(String name, int size, int most, String things) {
        if (size == 0) {
            throw Field.of(name).error("the problem needs at least one");
        }
        return list(name, size, most, things);
    }
}
