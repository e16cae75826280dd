package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.check.Step;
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
import org.binroute.model.Washing;
import org.binroute.search.data.Instance;
import org.jspecify.annotations.Nullable;

/** Builds what is left of a day as a problem of its own: the points not yet served, and the trucks that could. */
final class RemainingProblem {
    private final Instance whole;
    private final Problem problem;
    private final List<Past> pasts;
    private final List<Runner> runners;

    /** Takes the whole problem's tables. */
    RemainingProblem(Instance whole, List<Past> pasts, List<Runner> runners) {
        this.whole = whole;
        this.pasts = pasts;
        this.runners = runners;
        problem = whole.problem;
    }

    /** Takes the numbers, from 1, of the retired routes. */
    Problem build(double now, Set<Integer> retired) {
        List<VehicleType> atHome = trucksAtHome(now, retired);
        List<Point> points = pointsLeft(atHome);
        List<Place> places = new ArrayList<>(points);
        places.addAll(problem.depots());
        places.addAll(problem.separationSites());
        places.addAll(problem.waterStations());
        requireWithin(
                places.size() + 2 * runners.size(),
                Limits.MAX_MATRIX_PLACES,
                "places left, with two for each truck under way");
        requireWithin(
                atHome.size() + runners.size(),
                Limits.MAX_VEHICLE_TYPES,
                "trucks under way and vehicle types with a truck at home");
        requireWithin(problem.depots().size() + runners.size(), Limits.MAX_FACILITIES, "trucks under way and depots");
        RemainingRoads roads = new RemainingRoads(whole, places, runners);
        Map<String, Matrix> profiles = new LinkedHashMap<>();
        for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
            profiles.put(profile.getKey(), roads.from(profile.getValue()));
        }
        Problem.Builder rest = problem.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .detourFactor(1)
                .matrix(roads.from(problem.matrix().orElse(null)))
                .profiles(profiles)
                .washing(washingLeft())
                .vehicleTypes(atHome)
                .points(points);
        int highest = 0;
        for (Point point : points) {
            highest = Math.max(highest, point.priority());
        }
        for (Runner runner : runners) {
            rest.addDepot(Depot.builder(runner.depot).build())
                    .addVehicleType(runner.vehicleType())
                    .addPoint(runner.point(highest + 1, whole.rules.washes, whole.rules.timed));
        }
        return rest.build();
    }

    /** Those that have not left yet, and cannot before now. A problem needs a vehicle type, if only one of no trucks. */
    private List<VehicleType> trucksAtHome(double now, Set<Integer> retired) {
        List<VehicleType> types = new ArrayList<>();
        for (VehicleType type : problem.vehicleTypes()) {
            int out = 0;
            int gone = 0;
            for (int r = 0; r < pasts.size(); r++) {
                if (pasts.get(r).type.id().equals(type.id())) {
                    out += pasts.get(r).isAtHome() ? 0 : 1;
                    gone += pasts.get(r).isAtHome() && !retired.contains(r + 1) ? 0 : 1;
                }
            }
            if (out > type.count()) {
                throw new InputException("the start plan has sent out " + out + " trucks of the type '" + type.id()
                        + "', but the problem has " + type.count() + "; keep a broken truck, and retire its route");
            }
            TimeWindow shift = type.shift();
            if (gone < type.count() && now < Math.min(shift.close(), Limits.MAX_MAGNITUDE)) {
                types.add(type.toBuilder()
                        .count(type.count() - gone)
                        .shift(new TimeWindow(Math.max(now, shift.open()), shift.close()))
                        .build());
            }
        }
        if (types.isEmpty() && runners.isEmpty()) {
            types.add(problem.vehicleTypes().get(0).toBuilder().count(0).build());
        }
        return types;
    }

    private List<Point> pointsLeft(List<VehicleType> atHome) {
        Set<Place> served = new HashSet<>();
        for (Past past : pasts) {
            for (Step step : past.collections()) {
                served.add(step.place().orElseThrow());
            }
        }
        List<Point> left = new ArrayList<>();
        for (Point point : problem.points()) {
            if (!served.contains(point)) {
                left.add(point.allowedVehicleTypes().isEmpty() ? point : withTrucksLeft(point, atHome));
            }
        }
        return left;
    }

    /** A point may go on a truck under way wherever it may go on that truck's type. */
    private Point withTrucksLeft(Point point, List<VehicleType> atHome) {
        List<String> given = point.allowedVehicleTypes().orElseThrow();
        List<String> allowed = new ArrayList<>();
        for (VehicleType type : atHome) {
            if (given.contains(type.id())) {
                allowed.add(type.id());
            }
        }
        for (Runner runner : runners) {
            if (given.contains(runner.past.type.id())) {
                allowed.add(runner.id);
            }
        }
        return point.toBuilder().allowedVehicleTypes(allowed).build();
    }

    private @Nullable Washing washingLeft() {
        Washing washing = problem.washing().orElse(null);
        int unwashed = 0;
        for (Past past : pasts) {
            unwashed += past.unwashed();
        }
        return washing == null ? null : new Washing(washing.waterPerWash(), washing.maxUnwashed() - unwashed);
    }

    private static void requireWithin(int count, int limit, String what) {
        if (count > limit) {
            throw new InputException("re-planning takes at most " + limit + " " + what + ", but there are " + count);
        }
    }
}
