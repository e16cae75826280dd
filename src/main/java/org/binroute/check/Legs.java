package org.binroute.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.check.NetworkPaths.Ends;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.binroute.model.internal.Tenths;
import org.jspecify.annotations.Nullable;

/** Lengths and times of one vehicle type's legs, straight from the problem. */
final class Legs {
    private final Problem problem;
    private final @Nullable Matrix matrix;
    private final @Nullable Network network;
    private final Map<Ends, Leg> paths;

    /** A place, and the id under which the matrix or network knows the way that the truck stands there. */
    record End(Place place, String approach) {
        /** With the first approach, unless the visit names another of them. */
        static End of(Place place, Stop.Visit visit) {
            String named = visit.approach();
            List<String> known = place.approaches();
            return new End(place, named != null && known.contains(named) ? named : known.get(0));
        }
    }

    /** On a network, it knows the legs of the type's routes among these. */
    Legs(Problem problem, VehicleType truck, List<Route> routes) {
        this.problem = problem;
        matrix = problem.matrix(truck).orElse(null);
        network = problem.network(truck).orElse(null);
        paths = network == null
                ? Map.of()
                : NetworkPaths.find(network, problem.speed(), wanted(network, truck, routes));
    }

    private Set<Ends> wanted(Network roads, VehicleType truck, List<Route> routes) {
        Set<Ends> wanted = new HashSet<>();
        for (Route route : routes) {
            if (route.vehicleType().equals(truck.id())) {
                String here = depot(truck.depot()).approach();
                for (Stop stop : route.stops()) {
                    if (stop instanceof Stop.Visit visit
                            && problem.place(visit.id()).isPresent()) {
                        String there =
                                End.of(problem.place(visit.id()).get(), visit).approach();
                        wanted.add(ends(roads, here, there));
                        here = there;
                    }
                }
                wanted.add(ends(
                        roads,
                        here,
                        depot(truck.endDepot().orElse(truck.depot())).approach()));
            }
        }
        wanted.removeIf(ends -> ends.from() < 0 || ends.to() < 0);
        return wanted;
    }

    /** A truck that serves a link enters it at its start, and goes on from its end. */
    private static Ends ends(Network roads, String from, String to) {
        int served = roads.link(from);
        int next = roads.link(to);
        return new Ends(served < 0 ? roads.node(from) : roads.to(served), next < 0 ? roads.node(to) : roads.from(next));
    }

    End depot(String id) {
        return End.of(problem.place(id).orElseThrow(), new Stop.Visit(id));
    }

    Leg between(End from, End to) {
        if (network != null) {
            Leg path = paths.getOrDefault(ends(network, from.approach(), to.approach()), Leg.NO_ROAD);
            int link = network.link(to.approach());
            return link < 0
                    ? path
                    : new Leg(
                            path.distance() + network.distance(link),
                            path.duration() + network.duration(link, problem.speed()));
        }
        if (matrix == null) {
            return atUsualSpeed(distance(from.place(), to.place()));
        }
        int row = matrix.indexOf(from.approach());
        int column = matrix.indexOf(to.approach());
        if (row < 0 || column < 0) {
            return Leg.NO_ROAD;
        }
        return matrix.hasDurations()
                ? new Leg(matrix.distance(row, column), matrix.duration(row, column))
                : atUsualSpeed(matrix.distance(row, column));
    }

    private Leg atUsualSpeed(double distance) {
        return new Leg(distance, distance / problem.speed());
    }

    private double distance(Place from, Place to) {
        DistanceRule rule = problem.distanceRule();
        if (rule == DistanceRule.GREAT_CIRCLE) {
            return haversine(from.geoPosition().orElseThrow(), to.geoPosition().orElseThrow()) * problem.detourFactor();
        }
        Position a = from.position().orElseThrow();
        Position b = to.position().orElseThrow();
        double dx = a.x() - b.x();
        double dy = a.y() - b.y();
        if (rule == DistanceRule.MANHATTAN) {
            return Math.abs(dx) + Math.abs(dy);
        }
        if (rule == DistanceRule.EUCLIDEAN_TENTHS) {
            return Tenths.length(dx, dy);
        }
        double straight = Math.sqrt(dx * dx + dy * dy);
        return rule == DistanceRule.EUCLIDEAN_ROUNDED ? Math.floor(straight + 0.5) : straight;
    }

    private static double haversine(GeoPosition a, GeoPosition b) {
        double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
        double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
        double narrowing = Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat()));
        double halfChord = Math.sqrt(north * north + narrowing * east * east);
        return 2 * GeoPosition.EARTH_RADIUS_KM * Math.asin(Math.min(1, halfChord));
    }
}
