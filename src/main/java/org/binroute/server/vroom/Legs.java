package org.binroute.server.vroom;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.roads.OsmRoads;
import org.binroute.server.http.Value;
import org.jspecify.annotations.Nullable;

/** What the way between two spots takes for one profile: from the caller's matrices, and from the map what they lack. */
final class Legs {
    private final Table seconds;
    private final @Nullable Table metres;
    private final @Nullable Table costs;
    private final @Nullable MapLegs map;

    interface Table {
        double between(Spot from, Spot to);
    }

    Legs(Request request, String profile, @Nullable OsmRoads roads) {
        List<Vehicle> fleet = request.vehicles().stream()
                .filter(vehicle -> vehicle.kind().profile().equals(profile))
                .toList();
        List<Spot> spots = request.spots(fleet.stream().map(Vehicle::kind));
        Table durations = matrix(request, profile, "durations", spots);
        Table distances = matrix(request, profile, "distances", spots);
        costs = matrix(request, profile, "costs", spots);
        boolean needsMetres = false;
        for (Vehicle vehicle : fleet) {
            Vehicle.Rates rates = vehicle.kind().rates();
            needsMetres |= rates.perKm() > 0 || Double.isFinite(vehicle.kind().maxDistance());
            if (costs != null && (rates.perHour() != Vehicle.Rates.HOUR || rates.perKm() > 0)) {
                throw vehicle.source().error("per_hour and per_km contradict a matrix of costs");
            }
        }
        if (durations != null && (distances != null || !needsMetres) && !request.wantsGeometry()) {
            map = null;
            seconds = durations;
            metres = distances;
        } else if (roads != null) {
            map = new MapLegs(roads, profile, spots);
            seconds = durations == null ? map::seconds : durations;
            metres = distances == null ? map::metres : distances;
        } else {
            String lack =
                    durations == null ? "durations" : request.wantsGeometry() ? "geometry (options.g)" : "distances";
            throw fleet.get(0)
                    .source()
                    .error("the profile \"" + profile + "\" has no " + lack
                            + " in the request, and the service has no map (serve --osm)");
        }
    }

    boolean hasMetres() {
        return metres != null;
    }

    boolean hasCosts() {
        return costs != null;
    }

    /** At a speed factor of 1. */
    double seconds(Spot from, Spot to) {
        return read(seconds, from, to);
    }

    double metres(Spot from, Spot to) {
        return read(metres, from, to);
    }

    double cost(Spot from, Spot to) {
        return read(costs, from, to);
    }

    List<GeoPosition> line(Spot from, Spot to) {
        return map == null || from.isAnywhere() || to.isAnywhere() ? List.of() : map.line(from, to);
    }

    private static double read(@Nullable Table table, Spot from, Spot to) {
        return table == null || from.isAnywhere() || to.isAnywhere() ? 0 : table.between(from, to);
    }

    private static @Nullable Table matrix(Request request, String profile, String name, List<Spot> spots) {
        Optional<Value> given = request.source()
                .find("matrices")
                .flatMap(matrices -> matrices.find(profile))
                .flatMap(tables ->
                        tables.only(List.of("durations", "distances", "costs")).find(name));
        if (given.isEmpty() && profile.equals("car") && name.equals("durations")) {
            given = request.source().find("matrix");
        }
        return given.map(rows -> table(rows, spots)).orElse(null);
    }

    private static Table table(Value matrix, List<Spot> spots) {
        List<Value> rows = matrix.items();
        for (Spot spot : spots) {
            Integer index = spot.index();
            if (index == null || index >= rows.size()) {
                throw matrix.error(
                        index == null
                                ? "with a matrix, each location, start and end needs its index"
                                : "has no row for the index " + index);
            }
        }
        int[][] cells = new int[rows.size()][];
        for (int from = 0; from < cells.length; from++) {
            Value row = rows.get(from);
            if (!row.node().isArray() || row.node().size() != cells.length) {
                throw row.error("must be a list of " + cells.length + " numbers, since a matrix is square");
            }
            cells[from] = new int[cells.length];
            for (int to = 0; to < cells.length; to++) {
                // Naming each of millions of cells would take longer than the search.
                int cell = row.node().get(to).isInt() ? row.node().get(to).intValue() : -1;
                cells[from][to] = cell >= 0 ? cell : (int) row.item(to).whole(0, Fields.LARGEST);
            }
        }
        return (from, to) -> Integer.toUnsignedLong(cells[requireNonNull(from.index())][requireNonNull(to.index())]);
    }
}
