package org.binroute.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.binroute.importer.fleet.Driving;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.streets.Pass;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Side;
import org.binroute.importer.value.Times;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Course;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Placement;
import org.binroute.model.roads.Reach;
import org.binroute.model.roads.RoadProfile;
import org.binroute.model.roads.TruckRoads;
import org.binroute.roads.Roads;
import org.binroute.roads.osm.RoadVehicle;

/** Puts a problem on real roads: sorts its trucks into profiles, has its places snapped, and reports what is amiss. */
final class RoadImport {
    private final Problem problem;
    private final Fleet fleet;
    private final Set<String> kerbPoints;
    private final Map<String, Course> courses = new HashMap<>();
    private final Notes notes;
    private final List<Place> places;
    private final Hand kerb;

    /** Trucks of one kind share a profile. */
    private record Kind(TruckRoads roads, boolean kerbOnly) {}

    /**
     * Takes a problem whose places all have a latitude and a longitude.
     *
     * @param kerbPoints those that every truck must have on its kerb side
     * @param passes the points that are collected along a street, by id
     */
    RoadImport(Problem problem, Fleet fleet, Set<String> kerbPoints, Map<String, Pass> passes, Notes notes) {
        this.problem = problem;
        this.fleet = fleet;
        this.kerbPoints = kerbPoints;
        this.notes = notes;
        passes.forEach((id, pass) -> courses.put(id, pass.course()));
        places = Placement.places(problem);
        boolean sideMatters = !kerbPoints.isEmpty()
                || passes.values().stream().anyMatch(pass -> pass.kerb() != Hand.NEITHER)
                || fleet.driving().stream()
                        .anyMatch(truck -> truck.side() == Side.KERB
                                || truck.vehicle().turns().acrossSeconds() > 0);
        kerb = sideMatters
                ? Driving.traffic(
                        fleet, Globe.median(places.stream().map(Globe::of).toList()))
                : Hand.NEITHER;
    }

    Problem on(Roads roads) {
        notes.tell("Measuring the roads between " + places.size() + " places");
        if (kerb != Hand.NEITHER) {
            notes.tell("  traffic keeps " + kerb.name().toLowerCase(Locale.ROOT) + " (travel: traffic)");
        }
        Map<String, RoadProfile> profiles = sortTrucks(roads);
        Placement.Crews crews =
                new Placement.Crews(kerb, kerbPoints, courses, OptionalDouble.of(Driving.walkingSpeed(fleet)));
        Placement placement = new Placement(problem, places, profiles, crews);
        Map<String, String> profileOfTruck = new HashMap<>();
        profiles.forEach((name, profile) -> {
            String trucks = String.join(", ", profile.trucks());
            report(profile, profiles.size() == 1 ? "" : "for " + trucks + ": ");
            if (!name.equals(Placement.MAIN)) {
                profile.trucks().forEach(truck -> profileOfTruck.put(truck, name));
                notes.tell("A profile of its own for " + trucks);
            }
        });
        Problem placed = placement
                .problem()
                .vehicleTypes(problem.vehicleTypes().stream()
                        .map(type -> type.toBuilder()
                                .profile(profileOfTruck.get(type.id()))
                                .build())
                        .toList())
                .build();
        reportChanges(placed);
        reportCutOff(placed);
        return placed;
    }

    /** The first truck's profile is the problem's own, and each other is named after its first truck. */
    private Map<String, RoadProfile> sortTrucks(Roads roads) {
        List<Driving> driving = fleet.driving();
        if (!roads.heedsTrucks() && driving.stream().anyMatch(Driving::needsMap)) {
            notes.warn("an OSRM server routes for the one vehicle that it was built for, so the sizes, weights, speeds,"
                    + " turns, closures and exemptions in the fleet file have no effect; --osm heeds them");
        }
        List<RoadVehicle> vehicles = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            RoadVehicle vehicle = driving.get(vehicles.size()).vehicle().keeping(kerb);
            vehicles.add(vehicle.working(
                    vehicle.time().on(fleet.cycle().weekdays(type.days().orElse(List.of())))));
        }
        List<TruckRoads> surveyed = roads.survey(
                places.stream().map(Globe::of).toList(),
                problem.depots().size(),
                vehicles,
                fleet.travel().roadTimeFactor(),
                notes::tell);
        boolean allAtKerb = kerbPoints.size() == problem.points().size();
        Map<Kind, String> names = new HashMap<>();
        Map<String, RoadProfile> profiles = new LinkedHashMap<>();
        for (int truck = 0; truck < driving.size(); truck++) {
            String id = problem.vehicleTypes().get(truck).id();
            Kind kind = new Kind(
                    surveyed.get(truck), allAtKerb || driving.get(truck).side() == Side.KERB);
            String name = names.computeIfAbsent(kind, added -> profiles.isEmpty() ? Placement.MAIN : id);
            profiles.computeIfAbsent(name, added -> new RoadProfile(kind.roads(), kind.kerbOnly()))
                    .addTruck(id, vehicles.get(truck).time().hours());
        }
        if (profiles.size() > Limits.MAX_PROFILES + 1) {
            throw new InputException(fleet.root().file() + ": the trucks differ on these roads in " + profiles.size()
                    + " ways, and the limit is " + (Limits.MAX_PROFILES + 1) + "; give similar trucks the same size");
        }
        return profiles;
    }

    /** Each message starts with the prefix, which names the trucks where there are others. */
    private void report(RoadProfile profile, String prefix) {
        if (!profile.leftToOthers().isEmpty()) {
            notes.tell(prefix + "left to other trucks, which come nearer, lift on that side or find the way open: "
                    + Notes.some(profile.leftToOthers()));
        }
        List<String> far = new ArrayList<>();
        profile.served().forEach((id, approaches) -> {
            if (approaches.get(0).metresFromRoad() > Approach.FAR_METRES) {
                far.add(id + " (" + Math.round(approaches.get(0).metresFromRoad()) + " m)");
            }
        });
        if (!far.isEmpty()) {
            notes.warn(prefix + "more than " + Approach.FAR_METRES
                    + " m from a road that a truck may use, and served from the nearest: " + String.join(", ", far));
        }
        if (!profile.acrossTheStreet().isEmpty()) {
            notes.warn(prefix + "the street cannot be driven with these at the kerb, so they are lifted from the other"
                    + " side: " + String.join(", ", profile.acrossTheStreet()));
        }
        int withoutHeading = (int) profile.served().values().stream()
                        .map(approaches -> approaches.get(0))
                        .filter(first -> !first.hasHeading() && first.side() == Hand.NEITHER)
                        .count()
                - problem.depots().size();
        if (withoutHeading > 0) {
            notes.warn(prefix + "the server's answers to bearings give no direction for "
                    + Notes.count(withoutHeading, "place") + ", so a plan may turn round there in mid-street");
        }
    }

    private void reportChanges(Problem placed) {
        List<String> limited = new ArrayList<>();
        List<String> walked = new ArrayList<>();
        for (Place before : places) {
            Place place = placed.place(before.id()).orElseThrow();
            if (!place.timeWindows().equals(before.timeWindows())) {
                limited.add(place.id() + " (" + Times.text(place.timeWindows()) + ")");
            } else if (!place.timeWindowsByDay().equals(before.timeWindowsByDay())) {
                limited.add(place.id());
            }
            place.walk().ifPresent(walk -> walked.add(place.id()));
        }
        if (!limited.isEmpty()) {
            notes.tell("Served only while the way to them is open: " + Notes.some(limited));
        }
        if (!walked.isEmpty()) {
            notes.tell("The walk from the truck is added to the service time (travel: walkingSpeed) of: "
                    + Notes.some(walked));
        }
    }

    private void reportCutOff(Problem placed) {
        List<Predicate<String>> roundTrips = placed.vehicleTypes().stream()
                .map(type -> roundTrip(placed, type))
                .toList();
        List<String> cutOff = Placement.places(placed).stream()
                .skip(placed.depots().size())
                .filter(place -> roundTrips.stream()
                        .noneMatch(trip -> place.approaches().stream().anyMatch(trip)))
                .map(Place::id)
                .toList();
        if (!cutOff.isEmpty()) {
            notes.warn("no road leads from a depot and back, so no plan can visit: " + String.join(", ", cutOff));
        }
    }

    /** Whether a truck can drive to an approach and on to the end of its route. */
    private static Predicate<String> roundTrip(Problem placed, VehicleType type) {
        String home = type.endDepot().orElse(type.depot());
        Optional<Network> network = placed.network(type);
        if (network.isPresent()) {
            return Reach.between(network.get(), type.depot(), home);
        }
        Matrix matrix = placed.matrix(type).orElseThrow();
        return approach -> {
            int at = matrix.indexOf(approach);
            return at >= 0
                    && Double.isFinite(matrix.distance(matrix.indexOf(type.depot()), at)
                            + matrix.distance(at, matrix.indexOf(home)));
        };
    }
}
