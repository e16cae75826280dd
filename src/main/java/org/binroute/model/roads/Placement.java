package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.model.Walk;
import org.jspecify.annotations.Nullable;

/** Decides which trucks serve each place, and from which approaches, and writes that into the problem. */
public final class Placement {
    /** The name of the profile that is the problem's own matrix or network. */
    public static final String MAIN = "";

    private final Problem problem;
    private final List<Place> places;
    private final Map<String, RoadProfile> profiles;
    private final Crews crews;
    private final ApproachIds ids;
    private final Map<String, Set<String>> approachesOfPlace = new HashMap<>();
    private final Map<String, Approach> nearestOfPlace = new HashMap<>();

    /**
     * How bins are lifted.
     *
     * @param kerb the side that traffic keeps to
     * @param kerbPoints the points that every truck must have on that side
     * @param courses the points that stand for a stretch of street
     * @param walkingSpeed in metres a minute; absent if a walk takes no time
     */
    public record Crews(Hand kerb, Set<String> kerbPoints, Map<String, Course> courses, OptionalDouble walkingSpeed) {}

    /** The profiles, by name, have roads that number the places as this list does. */
    public Placement(Problem problem, List<Place> places, Map<String, RoadProfile> profiles, Crews crews) {
        this.problem = problem;
        this.places = places;
        this.profiles = profiles;
        this.crews = crews;
        ids = new ApproachIds(problem);
        for (int place = 0; place < places.size(); place++) {
            findApproaches(place);
        }
    }

    /** All places of a problem, with the depots first. */
    public static List<Place> places(Problem problem) {
        List<Place> places = new ArrayList<>(problem.depots());
        places.addAll(problem.separationSites());
        places.addAll(problem.waterStations());
        places.addAll(problem.points());
        return places;
    }

    private List<Approach> possible(RoadProfile profile, int place) {
        Course course = crews.courses().get(places.get(place).id());
        return course == null ? profile.roads.approaches(place) : profile.roads.approaches(course);
    }

    private void findApproaches(int index) {
        Place place = places.get(index);
        Approach nearest = profiles.values().stream()
                .flatMap(profile -> possible(profile, index).stream())
                .min(Comparator.comparingDouble(Approach::metresFromRoad))
                .orElse(null);
        if (nearest != null) {
            nearestOfPlace.put(place.id(), nearest);
        }
        Set<String> approaches = new LinkedHashSet<>();
        for (RoadProfile profile : profiles.values()) {
            List<Approach> possible = possible(profile, index);
            if (possible.isEmpty() && place instanceof Depot) {
                requireUnused(place, profile);
            }
            if (nearest == null || (possible.isEmpty() && place instanceof Depot)) {
                profile.offTheMap().add(ids.offTheMap(place));
                approaches.add(ids.offTheMap(place));
            } else if (possible.isEmpty() || (place instanceof Point && anotherDoesBetter(profile, index, nearest))) {
                profile.leftToOthers().add(place.id());
            } else {
                boolean atKerb = place instanceof Point
                        && (profile.kerbOnly
                                || nearest.pass().isPresent()
                                || crews.kerbPoints().contains(place.id()));
                approaches.addAll(profile.serve(place, possible, atKerb ? crews.kerb() : Hand.NEITHER, ids));
            }
        }
        approachesOfPlace.put(place.id(), approaches);
    }

    private boolean anotherDoesBetter(RoadProfile profile, int point, Approach nearest) {
        List<RoadProfile> near = profiles.values().stream()
                .filter(other -> comesNear(other, point, nearest))
                .toList();
        List<RoadProfile> inTime =
                near.stream().filter(other -> findsItOpen(other, point)).toList();
        List<RoadProfile> able = inTime.isEmpty() ? near : inTime;
        return !able.contains(profile)
                || (!canLift(profile, point) && able.stream().anyMatch(other -> canLift(other, point)));
    }

    private boolean findsItOpen(RoadProfile profile, int point) {
        return possible(profile, point).stream().anyMatch(own -> profile.openMinutes(List.of(own)) > 0);
    }

    private boolean comesNear(RoadProfile profile, int point, Approach nearest) {
        return possible(profile, point).stream()
                .anyMatch(own -> own.metresFromRoad() <= nearest.metresFromRoad() + Snapper.WHEELING_METRES);
    }

    /** A truck that lifts on one side cannot take both kerbs in one pass. */
    private boolean canLift(RoadProfile profile, int point) {
        return !profile.kerbOnly
                || RoadProfile.withPlaceOn(crews.kerb(), possible(profile, point)).stream()
                        .anyMatch(own -> own.pass().isEmpty() || own.side() != Hand.NEITHER);
    }

    private void requireUnused(Place depot, RoadProfile profile) {
        for (VehicleType type : problem.vehicleTypes()) {
            boolean uses = type.depot().equals(depot.id())
                    || type.endDepot().filter(depot.id()::equals).isPresent();
            if (uses && profile.trucks().contains(type.id())) {
                throw new InputException(
                        "the depot " + depot.id() + " is not near any road of the map that " + type.id() + " may use");
            }
        }
    }

    /** The problem with its places on the roads, and with the profiles' networks or matrices. */
    public Problem.Builder problem() {
        Map<String, Network> networks = new LinkedHashMap<>(problem.networkProfiles());
        problem.network().ifPresent(network -> networks.put(MAIN, network));
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        profiles.forEach((name, profile) -> {
            profile.roads.network(profile).ifPresent(network -> networks.put(name, forSnapping(network, profile)));
            profile.roads.matrix(profile).ifPresent(matrix -> matrices.put(name, matrix));
        });
        StreetHours hours = new StreetHours(problem, profiles.values());
        Map<String, Place> placed = new HashMap<>();
        for (Place place : places) {
            if (!(place instanceof Depot)) {
                placed.put(place.id(), onRoad(place, hours));
            }
        }
        hours.requireSomeForEach();
        return PlaceEdits.replaced(problem, placed)
                .distanceRule(networks.isEmpty() ? DistanceRule.MATRIX : DistanceRule.NETWORK)
                .network(networks.remove(MAIN))
                .networkProfiles(networks)
                .matrix(matrices.remove(MAIN))
                .profiles(matrices);
    }

    /** A point that is added later is then treated as these are. */
    private Network forSnapping(Network.Builder network, RoadProfile profile) {
        crews.walkingSpeed().ifPresent(network::walkingSpeed);
        if (profile.kerbOnly) {
            network.kerb(crews.kerb() == Hand.LEFT ? Network.Kerb.LEFT : Network.Kerb.RIGHT);
        }
        return network.build();
    }

    private Place onRoad(Place place, StreetHours hours) {
        List<String> approaches = List.copyOf(approachesOfPlace.getOrDefault(place.id(), Set.of()));
        Approach nearest = nearestOfPlace.get(place.id());
        if (nearest == null) {
            return PlaceEdits.changed(place, builder -> builder.approaches(approaches));
        }
        double metres = Math.rint(nearest.metresFromRoad());
        Walk walk =
                place instanceof Point && metres > Snapper.WHEELING_METRES ? new Walk(metres, nearest.spot()) : null;
        // A point that has been moved still has the time of its former walk.
        double walking = minutes(walk) - minutes(place.walk().orElse(null));
        return PlaceEdits.changed(place, builder -> {
            builder.approaches(approaches)
                    .geoPosition(nearest.place())
                    .serviceTime(Math.max(0, place.serviceTime() + walking))
                    .walk(walk)
                    .street(place.street().orElse(nearest.street().isEmpty() ? null : nearest.street()))
                    .side(place.side().orElse(nearest.sideOfStreet().isEmpty() ? null : nearest.sideOfStreet()));
            hours.restrict(place, walking, builder);
        });
    }

    /** There and back, beyond what any service time allows for. */
    private double minutes(@Nullable Walk walk) {
        double metres = walk == null ? 0 : 2 * Math.max(0, walk.metres() - Snapper.WHEELING_METRES);
        return Math.rint(100 * metres / crews.walkingSpeed().orElse(Double.POSITIVE_INFINITY)) / 100;
    }
}
