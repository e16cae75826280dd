package org.binroute.io.roads;

import com.fasterxml.jackson.databind.JsonNode;
import com.graphhopper.util.DistanceCalcEarth;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;

/** Measures legs with the table service of an OSRM server, in blocks that stay under its size limit. */
public final class OsrmRoads implements Roads {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    private final OsrmServer server;
    private final int maxCoordinates;

    /**
     * Asks the server at {@code url}, which may end in {@code /table/v1/PROFILE}.
     *
     * @param maxCoordinates the most places in one request; halved for as long as the server finds it too many
     */
    public OsrmRoads(String url, int maxCoordinates, Duration timeout) {
        this(new OsrmServer(url, timeout, FIRST_PAUSE), maxCoordinates);
    }

    OsrmRoads(OsrmServer server, int maxCoordinates) {
        if (maxCoordinates < 2) {
            throw new InputException("a request to OSRM needs room for at least 2 places, not " + maxCoordinates);
        }
        this.server = server;
        this.maxCoordinates = maxCoordinates;
    }

    @Override
    public Optional<Path> mapFile() {
        return Optional.empty();
    }

    @Override
    public RoadTable measure(List<GeoPosition> places) {
        RoadTable table = new RoadTable(places.size());
        for (int most = Math.min(maxCoordinates, 2 * places.size()); most >= 2; most /= 2) {
            if (fill(table, places, places.size() <= most ? places.size() : most / 2)) {
                table.cutOffPlacesOutOfReach();
                return table;
            }
        }
        throw server.error("it finds even two places too many");
    }

    /** False when the server finds blocks of this side too big. */
    private boolean fill(RoadTable table, List<GeoPosition> places, int side) {
        for (int from = 0; from < places.size(); from += side) {
            for (int to = 0; to < places.size(); to += side) {
                Block block = new Block(from, slice(places, from, side), to, slice(places, to, side));
                Optional<JsonNode> reply = server.table(block.request());
                if (reply.isEmpty()) {
                    return false;
                }
                store(block, reply.get(), table);
            }
        }
        return true;
    }

    private static List<GeoPosition> slice(List<GeoPosition> places, int start, int side) {
        return places.subList(start, Math.min(places.size(), start + side));
    }

    private void store(Block block, JsonNode reply, RoadTable table) {
        for (int row = 0; row < block.sources().size(); row++) {
            for (int column = 0; column < block.destinations().size(); column++) {
                double seconds = cell(reply, "durations", block, row, column);
                double metres = cell(reply, "distances", block, row, column);
                if (Double.isFinite(seconds + metres) && block.from() + row != block.to() + column) {
                    table.setLeg(block.from() + row, block.to() + column, metres, seconds);
                }
            }
            table.setMetresFromRoad(
                    block.from() + row,
                    gap(block.sources().get(row), reply.path("sources").path(row)));
        }
    }

    /** Older servers do not give the distance to the road, but all give the spot on it. */
    private static double gap(GeoPosition place, JsonNode waypoint) {
        JsonNode spot = waypoint.path("location");
        return DistanceCalcEarth.DIST_EARTH.calcDist(
                place.lat(),
                place.lon(),
                spot.path(1).asDouble(place.lat()),
                spot.path(0).asDouble(place.lon()));
    }

    private double cell(JsonNode reply, String field, Block block, int row, int column) {
        JsonNode rows = reply.path(field);
        if (!rows.isArray()) {
            throw server.error("its reply has no " + field + "; OSRM 5.18 or later is needed");
        }
        JsonNode cell = rows.path(row).path(column);
        boolean rightShape = rows.size() == block.sources().size()
                && rows.path(row).size() == block.destinations().size();
        if (!rightShape || !(cell.isNumber() || cell.isNull())) {
            throw server.error("its " + field + " are not the table that was asked for");
        }
        // Rounding on the server can leave a short leg just below zero.
        return cell.isNull() ? Double.POSITIVE_INFINITY : Math.max(0, cell.asDouble());
    }

    /** The legs from the places that start at index {@code from} to those that start at {@code to}. */
    private record Block(int from, List<GeoPosition> sources, int to, List<GeoPosition> destinations) {
        String request() {
            String annotations = "?annotations=duration,distance";
            if (from == to && sources.size() > 1) {
                return coordinates(sources) + annotations;
            }
            return coordinates(sources) + ";" + coordinates(destinations) + annotations
                    + "&sources=" + indexes(0, sources.size())
                    + "&destinations=" + indexes(sources.size(), destinations.size());
        }

        private static String coordinates(List<GeoPosition> places) {
            return places.stream()
                    .map(place -> String.format(Locale.ROOT, "%.6f,%.6f", place.lon(), place.lat()))
                    .collect(Collectors.joining(";"));
        }

        private static String indexes(int first, int count) {
            return IntStream.range(first, first + count)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(";"));
        }
    }
}
