package org.binroute.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.model.InputException;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Hand;

/** Words requests for tables, and learns how many places the server takes in one. */
final class TableService {
    /** A bearing matches a road within so many degrees of it, so that four bearings cover all roads. */
    static final int BEARING_RANGE = 45;

    private final OsrmServer server;
    private int room;

    TableService(OsrmServer server, int maxCoordinates) {
        this.server = server;
        room = maxCoordinates;
    }

    /** The most places in a request. */
    int room() {
        return room;
    }

    /** The legs between all of at least two places. */
    Optional<JsonNode> square(List<Approach> places) {
        return ask(places, "");
    }

    /** The legs from the first so many places to those from an index on. */
    Optional<JsonNode> table(List<Approach> places, int sources, int firstDestination) {
        return ask(
                places,
                "&sources=" + indexes(0, sources) + "&destinations=" + indexes(firstDestination, places.size()));
    }

    /** Absent when the request was too long, after which there is half the room. */
    private Optional<JsonNode> ask(List<Approach> places, String selection) {
        String request = each(places, TableService::coordinates) + "?annotations=duration,distance" + selection;
        if (places.stream().anyMatch(Approach::hasHeading)) {
            request += "&bearings="
                    + each(places, place -> place.hasHeading() ? (int) place.heading() + "," + BEARING_RANGE : "");
        }
        if (places.stream().anyMatch(TableService::needsKerb)) {
            request += "&approaches=" + each(places, place -> needsKerb(place) ? "curb" : "unrestricted");
        }
        Optional<JsonNode> reply = server.table(request, places.size() > 2);
        if (reply.isEmpty()) {
            room = Math.max(2, places.size() / 2);
        }
        return reply;
    }

    /** A bearing already settles the side. Without one, the server does, for the traffic of its own profile. */
    private static boolean needsKerb(Approach approach) {
        return !approach.hasHeading() && approach.side() != Hand.NEITHER;
    }

    private static String coordinates(Approach approach) {
        return String.format(
                Locale.ROOT,
                "%.6f,%.6f",
                approach.place().lon(),
                approach.place().lat());
    }

    private static String each(List<Approach> places, Function<Approach, String> word) {
        return places.stream().map(word).collect(Collectors.joining(";"));
    }

    private static String indexes(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    InputException error(String cause) {
        return server.error(cause);
    }

    /** The reply, unless it is a refusal. */
    JsonNode accepted(JsonNode reply) {
        String code = reply.path("code").asText();
        if (!code.equals("Ok")) {
            throw error(code + ": " + reply.path("message").asText("no reason given"));
        }
        return reply;
    }
}
