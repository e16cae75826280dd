package org.binroute.study.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.binroute.model.DistanceRule;
import org.binroute.model.InputException;
import org.binroute.model.LegTable;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;

/** Ways to give every point an approach facing east and one facing west, on a matrix. */
public enum Approaches {
    /** Both lie on the point itself, with straight legs cut to two decimals. This measures what the choice costs. */
    ALIKE,

    /** Points lie on the streets of a grid, and a truck turns only at junctions. */
    GRID;

    private static final int BLOCK = 50;

    /** Avenues, which run north and south, are this much faster than streets. */
    private static final int AVENUE_SPEED = 2;

    /** A truck at a place. Its heading is 1 for east, -1 for west, and 0 where it may turn. */
    private record Stand(String id, Position at, int heading) {
        double street() {
            return BLOCK * Math.rint(at.y() / BLOCK);
        }

        /** The x of the junction to the east (1) or west (-1). A place at a junction counts as just east of it. */
        double junction(int direction) {
            return BLOCK * (Math.floor(at.x() / BLOCK) + (direction > 0 ? 1 : 0));
        }
    }

    Planted plant(Planted given) {
        Problem problem = given.problem();
        List<Stand> stands = new ArrayList<>();
        Stream.of(problem.depots(), problem.separationSites(), problem.waterStations())
                .<Place>flatMap(List::stream)
                .forEach(place ->
                        stands.add(new Stand(place.id(), place.position().orElseThrow(), 0)));
        int room = (Limits.MAX_MATRIX_IDS - stands.size()) / 2;
        if (problem.points().size() > room) {
            throw new InputException("with approaches, the matrix has room for " + room + " points");
        }
        List<Point> points = new ArrayList<>();
        for (Point point : problem.points()) {
            List<String> ids = List.of(point.id() + " east", point.id() + " west");
            stands.add(new Stand(ids.get(0), point.position().orElseThrow(), 1));
            stands.add(new Stand(ids.get(1), point.position().orElseThrow(), -1));
            points.add(point.toBuilder().approaches(ids).build());
        }
        Matrix matrix = matrix(stands);
        Planted changed = given.with(builder ->
                builder.distanceRule(DistanceRule.MATRIX).matrix(matrix).points(points));
        return changed.withRoutes(given.plan().routes().stream()
                .map(route -> approaching(route, changed.problem(), matrix))
                .toList());
    }

    private Matrix matrix(List<Stand> stands) {
        List<String> ids = stands.stream().map(Stand::id).toList();
        LegTable lengths = LegTable.of(ids.size(), (from, to) -> leg(stands.get(from), stands.get(to), 1));
        return Matrix.of(
                ids,
                lengths,
                this == ALIKE
                        ? null
                        : LegTable.of(ids.size(), (from, to) -> leg(stands.get(from), stands.get(to), AVENUE_SPEED)));
    }

    private double leg(Stand from, Stand to, int avenueSpeed) {
        if (this == ALIKE) {
            return Math.floor(100 * Town.distance(from.at, to.at)) / 100;
        }
        double ahead = to.at.x() - from.at.x();
        boolean sameWay = from.heading * to.heading >= 0 && ahead * (from.heading + to.heading) >= 0;
        if (from.street() == to.street() && sameWay) {
            return Math.abs(ahead);
        }
        double streets = Double.POSITIVE_INFINITY;
        for (int out = -1; out <= 1; out += 2) {
            for (int in = -1; in <= 1; in += 2) {
                if (out * from.heading >= 0 && in * to.heading >= 0) {
                    streets = Math.min(streets, between(from, from.junction(out), to.junction(-in), to));
                }
            }
        }
        return streets + Math.abs(from.street() - to.street()) / avenueSpeed;
    }

    private static double between(Stand from, double firstJunction, double lastJunction, Stand to) {
        return Math.abs(firstJunction - from.at.x())
                + Math.abs(lastJunction - firstJunction)
                + Math.abs(to.at.x() - lastJunction);
    }

    /** Takes at each stop the approach that is nearer to the stop before. */
    private static Route approaching(Route route, Problem problem, Matrix matrix) {
        List<Stop> stops = new ArrayList<>();
        int here = matrix.indexOf(
                problem.vehicleType(route.vehicleType()).orElseThrow().depot());
        for (Stop stop : route.stops()) {
            Stop.Visit visit = (Stop.Visit) stop;
            List<String> ids = problem.place(visit.id()).orElseThrow().approaches();
            int first = matrix.indexOf(ids.get(0));
            int last = matrix.indexOf(ids.get(ids.size() - 1));
            here = matrix.distance(here, first) <= matrix.distance(here, last) ? first : last;
            stops.add(
                    first == last
                            ? visit
                            : new Stop.Visit(
                                    visit.id(),
                                    visit.wash(),
                                    visit.compact(),
                                    matrix.ids().get(here)));
        }
        return route.withStops(stops);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
