package org.binroute.server.vroom;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.PlaceNetwork;
import org.binroute.network.Places;
import org.binroute.network.RoadNetworks;
import org.binroute.network.TableOptions;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.osm.RoadVehicle;
import org.binroute.roads.paths.NetworkPaths;

/** The legs between a request's positions on the service's map, in whole seconds and metres as VROOM has them. */
final class MapLegs {
    /** As OSRM, openrouteservice and Valhalla call them. */
    private static final List<String> CARS = List.of("car", "driving-car", "auto");

    private static final List<String> TRUCKS = List.of("truck", "driving-hgv");

    private final Map<Spot, Integer> numbers = new HashMap<>();
    private final NetworkPaths paths;
    private final PlaceNetwork legs;

    /** What VROOM calls a routing error. */
    static final class NoRoad extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoRoad(String message) {
            super(message);
        }
    }

    MapLegs(OsmRoads roads, String profile, List<Spot> spots) {
        RoadVehicle vehicle = vehicle(profile);
        List<GeoPosition> positions = spots.stream().map(MapLegs::position).toList();
        Problem problem;
        try {
            problem = onlyPlaces(roads.between(vehicle, positions), spots.size());
        } catch (InputException offTheMap) {
            throw new NoRoad(String.valueOf(offTheMap.getMessage()));
        }
        int[] all = IntStream.range(0, spots.size()).toArray();
        Places places = new Places(problem, problem.points(), all, new int[all.length]);
        legs = new RoadNetworks(problem, places, problem.network().orElseThrow(), TableOptions.USUAL).legs();
        paths = new NetworkPaths(problem.network().orElseThrow());
        for (int from : all) {
            numbers.put(spots.get(from), from);
            for (int to : all) {
                if (!legs.hasRoad(from, to)) {
                    throw new NoRoad(
                            "no road leads from " + lonLat(positions.get(from)) + " to " + lonLat(positions.get(to)));
                }
            }
        }
    }

    double seconds(Spot from, Spot to) {
        return Math.rint(60 * legs.duration(number(from), number(to)));
    }

    double metres(Spot from, Spot to) {
        return Math.rint(1000 * legs.distance(number(from), number(to)));
    }

    List<GeoPosition> line(Spot from, Spot to) {
        return paths.line(node(number(from)), node(number(to)));
    }

    private int number(Spot spot) {
        return requireNonNull(numbers.get(spot));
    }

    /** The solver's tables are much quicker than a search for each leg, and they are made for a problem. */
    private static Problem onlyPlaces(Network roads, int spots) {
        Problem.Builder problem = Problem.builder("map")
                .distanceRule(DistanceRule.NETWORK)
                .network(roads)
                .wasteTypes("none")
                .addVehicleType(VehicleType.builder("any").capacity(1).build())
                .addDepot(Depot.builder(node(0)).build());
        for (int spot = 0; spot < spots; spot++) {
            problem.addPoint(Point.builder("at " + spot)
                    .approaches(List.of(node(spot)))
                    .waste(0)
                    .build());
        }
        return problem.build();
    }

    private static String node(int number) {
        return Integer.toString(number);
    }

    private static RoadVehicle vehicle(String profile) {
        if (!CARS.contains(profile) && !TRUCKS.contains(profile)) {
            throw new InputException("the profile \"" + profile + "\" needs a matrix, since the map serves only "
                    + String.join(", ", CARS) + ", " + String.join(", ", TRUCKS));
        }
        return CARS.contains(profile) ? RoadVehicle.car() : RoadVehicle.usual();
    }

    private static GeoPosition position(Spot spot) {
        GeoPosition position = spot.position();
        if (position == null) {
            throw new InputException("the index " + spot.index() + " needs coordinates, to be found on the map");
        }
        return position;
    }

    private static String lonLat(GeoPosition position) {
        return "[" + position.lon() + ", " + position.lat() + "]";
    }
}
