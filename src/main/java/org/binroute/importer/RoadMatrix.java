package org.binroute.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Driving;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Side;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Hand;
import org.binroute.roads.Approach;
import org.binroute.roads.ApproachIds;
import org.binroute.roads.Roads;
import org.binroute.roads.TruckRoads;
import org.binroute.roads.graph.Snapper;
import org.binroute.roads.graph.StoredRoads;
import org.binroute.roads.osm.RoadVehicle;

/** Puts a problem on real roads: gives its places approaches and its trucks profiles, and reports what is cut off. */
final class RoadMatrix {
    private final Problem problem;
    private final Fleet fleet;
    private final Set<String> kerbPoints;
    private final Notes notes;
    private final List<Place> places;
    private final ApproachIds ids;
    private final Hand kerb;
    private final Map<Kind, RoadProfile> profiles = new LinkedHashMap<>();
    private final Map<String, Set<String>> approachesOfPlace = new HashMap<>();
    private final Map<String, Approach> nearestOfPlace = new HashMap<>();

    /** Trucks of one kind share a profile. */
    private record Kind(TruckRoads roads, Side side) {}

    /** The kerb points are those that every truck must have on its kerb side. */
    RoadMatrix(Problem problem, Fleet fleet, Set<String> kerbPoints, Notes notes) {
        this.problem = problem;
        this.fleet = fleet;
        this.kerbPoints = kerbPoints;
        this.notes = notes;
        places = Stream.of(problem.depots(), problem.separationSites(), problem.waterStations(), problem.points())
                .<Place>flatMap(List::stream)
                .toList();
        ids = new ApproachIds(problem);
        boolean sideMatters =
                !kerbPoints.isEmpty() || fleet.driving().stream().anyMatch(truck -> truck.side() == Side.KERB);
        kerb = sideMatters
                ? Driving.traffic(
                        fleet, Globe.median(places.stream().map(Globe::of).toList()))
                : Hand.NEITHER;
    }

    Problem on(Roads roads) {
        if (places.size() > Limits.MAX_MATRIX_PLACES) {
            throw new InputException("road distances are limited to " + Limits.MAX_MATRIX_PLACES + " places, and there"
                    + " are " + places.size() + "; split the list with --where, or leave out --osm and --osrm");
        }
        notes.tell("Measuring the roads between " + places.size() + " places");
        if (kerb != Hand.NEITHER) {
            notes.tell("  traffic keeps " + kerb.name().toLowerCase(Locale.ROOT) + " (travel: traffic)");
        }
        sortTrucks(roads);
        for (int place = 0; place < places.size(); place++) {
            findApproaches(place);
        }
        for (RoadProfile profile : profiles.values()) {
            String prefix = profiles.size() == 1 ? "" : "for " + String.join(", ", profile.trucks) + ": ";
            profile.report(prefix, problem.depots().size(), notes);
        }
        Problem measured = measured().build();
        reportCutOff(measured);
        return measured;
    }

    private void sortTrucks(Roads roads) {
        List<Driving> driving = fleet.driving();
        if (!roads.heedsTrucks() && driving.stream().anyMatch(Driving::needsMap)) {
            notes.warn("an OSRM server routes for the one vehicle that it was built for, so the sizes, weights, speeds"
                    + " and exemptions in the fleet file have no effect; --osm heeds them");
        }
        List<RoadVehicle> vehicles = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            RoadVehicle vehicle = driving.get(vehicles.size()).vehicle();
            vehicles.add(vehicle.working(
                    vehicle.time().on(fleet.cycle().weekdays(type.days().orElse(List.of())))));
        }
        List<TruckRoads> surveyed = roads.survey(
                places.stream().map(Globe::of).toList(), problem.depots().size(), vehicles);
        boolean allAtKerb = kerbPoints.size() == problem.points().size();
        for (int truck = 0; truck < driving.size(); truck++) {
            Kind kind = new Kind(
                    surveyed.get(truck),
                    allAtKerb ? Side.KERB : driving.get(truck).side());
            RoadProfile profile = profiles.computeIfAbsent(kind, added -> new RoadProfile(added.roads()));
            profile.trucks.add(problem.vehicleTypes().get(truck).id());
            profile.shifts.add(vehicles.get(truck).time().hours());
        }
        if (profiles.size() > Limits.MAX_PROFILES + 1) {
            throw new InputException(fleet.root().file() + ": the trucks differ on these roads in " + profiles.size()
                    + " ways, and the limit is " + (Limits.MAX_PROFILES + 1) + "; give similar trucks the same size");
        }
    }

    private void findApproaches(int index) {
        Place place = places.get(index);
        Approach nearest = profiles.values().stream()
                .flatMap(profile -> profile.roads.approaches(index).stream())
                .min(Comparator.comparingDouble(Approach::metresFromRoad))
                .orElse(null);
        if (nearest != null) {
            nearestOfPlace.put(place.id(), nearest);
        }
        Set<String> approaches = new LinkedHashSet<>();
        profiles.forEach((kind, profile) -> {
            List<Approach> possible = profile.roads.approaches(index);
            if (possible.isEmpty() && place instanceof Depot) {
                requireUnused(place, profile);
            }
            if (nearest == null || (possible.isEmpty() && place instanceof Depot)) {
                profile.addOffTheMap(place);
            } else if (possible.isEmpty() || (place instanceof Point && anotherDoesBetter(kind, index, nearest))) {
                profile.leaveToOthers(place);
            } else {
                boolean atKerb =
                        place instanceof Point && (kind.side() == Side.KERB || kerbPoints.contains(place.id()));
                approaches.addAll(profile.serve(place, possible, atKerb ? kerb : Hand.NEITHER, ids));
            }
        });
        approachesOfPlace.put(place.id(), approaches);
    }

    private boolean anotherDoesBetter(Kind kind, int point, Approach nearest) {
        List<Kind> near = profiles.keySet().stream()
                .filter(other -> comesNear(other, point, nearest))
                .toList();
        List<Kind> inTime =
                near.stream().filter(other -> findsItOpen(other, point)).toList();
        List<Kind> able = inTime.isEmpty() ? near : inTime;
        return !able.contains(kind)
                || (!canLift(kind, point) && able.stream().anyMatch(other -> canLift(other, point)));
    }

    private boolean findsItOpen(Kind kind, int point) {
        RoadProfile profile = Objects.requireNonNull(profiles.get(kind));
        return kind.roads().approaches(point).stream().anyMatch(own -> profile.openMinutes(List.of(own)) > 0);
    }

    private static boolean comesNear(Kind kind, int point, Approach nearest) {
        return kind.roads().approaches(point).stream()
                .anyMatch(own -> own.metresFromRoad() <= nearest.metresFromRoad() + Snapper.WHEELING_METRES);
    }

    private boolean canLift(Kind kind, int point) {
        return kind.side() == Side.EITHER
                || !RoadProfile.withPlaceOn(kerb, kind.roads().approaches(point))
                        .isEmpty();
    }

    private void requireUnused(Place depot, RoadProfile profile) {
        for (VehicleType type : problem.vehicleTypes()) {
            boolean uses = type.depot().equals(depot.id())
                    || type.endDepot().filter(depot.id()::equals).isPresent();
            if (uses && profile.trucks.contains(type.id())) {
                throw new InputException(
                        "the depot " + depot.id() + " is not near any road of the map that " + type.id() + " may use");
            }
        }
    }

    /** The first truck's table is the problem's own matrix, and each other is named after its first truck. */
    private Problem.Builder measured() {
        double timeFactor = fleet.travel().roadTimeFactor();
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        Map<String, StoredRoads.Profile> stored = new LinkedHashMap<>();
        Map<String, String> profileOfTruck = new HashMap<>();
        for (RoadProfile profile : profiles.values()) {
            String name = matrices.isEmpty() ? StoredRoads.MAIN : profile.trucks.get(0);
            if (!matrices.isEmpty()) {
                profile.trucks.forEach(truck -> profileOfTruck.put(truck, name));
                notes.tell("A table of its own for " + String.join(", ", profile.trucks));
            }
            matrices.put(name, profile.measure(timeFactor));
            profile.stored().ifPresent(roads -> stored.put(name, roads));
        }
        List<String> network = profiles.values()
                .iterator()
                .next()
                .roads
                .graph()
                .map(graph -> new StoredRoads(graph.streets(), stored, timeFactor).encode())
                .orElse(List.of());
        Map<String, List<TimeWindow>> windows = StreetHours.of(problem, places, profiles.values(), timeFactor, notes);
        return problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .matrix(Objects.requireNonNull(matrices.remove(StoredRoads.MAIN)))
                .profiles(matrices)
                .roadNetwork(network)
                .vehicleTypes(problem.vehicleTypes().stream()
                        .map(type -> type.toBuilder()
                                .profile(profileOfTruck.get(type.id()))
                                .build())
                        .toList())
                .separationSites(problem.separationSites().stream()
                        .map(site -> onRoad(site, site.toBuilder(), windows).build())
                        .toList())
                .waterStations(problem.waterStations().stream()
                        .map(station ->
                                onRoad(station, station.toBuilder(), windows).build())
                        .toList())
                .points(problem.points().stream()
                        .map(point -> onRoad(point, point.toBuilder(), windows).build())
                        .toList());
    }

    private <B extends Place.Builder<B>> B onRoad(Place place, B builder, Map<String, List<TimeWindow>> windows) {
        Approach nearest = nearestOfPlace.get(place.id());
        if (nearest == null) {
            return builder;
        }
        return builder.approaches(List.copyOf(approachesOfPlace.getOrDefault(place.id(), Set.of())))
                .timeWindows(windows.getOrDefault(place.id(), place.timeWindows()))
                .street(place.street().orElse(nearest.street().isEmpty() ? null : nearest.street()))
                .side(place.side().orElse(nearest.sideOfStreet().isEmpty() ? null : nearest.sideOfStreet()));
    }

    private void reportCutOff(Problem measured) {
        List<String> cutOff = new ArrayList<>();
        for (Place place : places.subList(problem.depots().size(), places.size())) {
            List<String> approaches = measured.place(place.id()).orElseThrow().approaches();
            if (measured.vehicleTypes().stream().noneMatch(type -> hasRoundTrip(measured, type, approaches))) {
                cutOff.add(place.id());
            }
        }
        if (!cutOff.isEmpty()) {
            notes.warn("no road leads from a depot and back, so no plan can visit: " + String.join(", ", cutOff));
        }
    }

    private static boolean hasRoundTrip(Problem measured, VehicleType type, List<String> approaches) {
        Matrix matrix = measured.matrix(type).orElseThrow();
        int start = matrix.indexOf(type.depot());
        int end = matrix.indexOf(type.endDepot().orElse(type.depot()));
        return approaches.stream()
                .mapToInt(matrix::indexOf)
                .anyMatch(at -> at >= 0 && Double.isFinite(matrix.distance(start, at) + matrix.distance(at, end)));
    }
}
