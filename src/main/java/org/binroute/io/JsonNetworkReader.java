package org.binroute.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Network;
import org.binroute.model.Street;
import org.binroute.model.TimeWindow;

/** Reads the {@code network} of a JSON problem, or one of its profiles, plain or packed. */
final class JsonNetworkReader {
    static final List<String> FIELDS = List.of("kerb", "walkingSpeed", "links", "nodes", "packed");
    static final List<String> LINK_FIELDS =
            List.of("id", "from", "to", "distance", "duration", "weight", "street", "bends");
    static final List<String> STREET_FIELDS = List.of("name", "rank", "roundabout", "stopping", "hours");

    private static final int[] STRAIGHT = {};

    private final JsonInput in;
    private final Network.Builder network = Network.builder();
    private final Map<Street, Street> streets = new HashMap<>();

    private JsonNetworkReader(JsonInput in) {
        this.in = in;
    }

    static Network read(JsonInput in, LongConsumer room) {
        try {
            return new JsonNetworkReader(in).network(room);
        } catch (InputException e) {
            // What the builder refuses has a field, but no file and line yet.
            throw e.field().isPresent()
                    ? in.error(String.valueOf(e.getMessage()).replaceFirst("^network: ", ""))
                    : e;
        }
    }

    private Network network(LongConsumer room) {
        List<String> seen = new ArrayList<>();
        in.beginObject();
        while (in.nextField()) {
            seen.add(in.field());
            if (seen.contains("packed") && (seen.contains("links") || seen.contains("nodes"))) {
                throw in.error("a packed network has no further links or nodes; convert writes it out plainly");
            }
            switch (in.field()) {
                case "kerb" -> network.kerb(in.choice("kerb", Network.Kerb.values()));
                case "walkingSpeed" -> network.walkingSpeed(in.number());
                case "links" -> links();
                case "nodes" -> nodes();
                case "packed" -> packed(room);
                default -> throw in.unknownField(FIELDS);
            }
        }
        if (!seen.contains("links") && !seen.contains("packed")) {
            throw in.missing("links");
        }
        return network.build();
    }

    private void packed(LongConsumer room) {
        try {
            NetworkUnpacker.unpack(JsonValues.packed(in, "network"), network, room);
        } catch (DataFormatException e) {
            throw in.error(JsonValues.damaged("network", String.valueOf(e.getMessage())));
        }
    }

    private void nodes() {
        in.beginObject();
        while (in.nextField()) {
            int node = network.node(in.field());
            if (!in.isNull()) {
                GeoPosition position = JsonValues.position(in);
                network.position(node, position.lat(), position.lon());
            }
        }
    }

    private void links() {
        in.beginList();
        while (in.nextItem()) {
            link();
        }
    }

    private void link() {
        String id = null;
        String from = null;
        String to = null;
        Double distance = null;
        double duration = Network.DERIVED;
        double weight = Network.DERIVED;
        Street street = null;
        int[] bends = STRAIGHT;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "id" -> id = in.text();
                case "from" -> from = in.text();
                case "to" -> to = in.text();
                case "distance" -> distance = in.number();
                case "duration" -> duration = in.number();
                case "weight" -> weight = in.number();
                case "street" -> street = streets.computeIfAbsent(street(), same -> same);
                case "bends" -> bends = bends();
                default -> throw in.unknownField(LINK_FIELDS);
            }
        }
        int start = network.node(in.required(from, "from"));
        int end = network.node(in.required(to, "to"));
        network.addLink(id, start, end, in.required(distance, "distance"), duration, weight);
        network.along(street, bends);
    }

    private Street street() {
        String name = "";
        int rank = 0;
        boolean roundabout = false;
        boolean stopping = false;
        List<TimeWindow> hours = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "name" -> name = in.text();
                case "rank" -> rank = in.integer();
                case "roundabout" -> roundabout = in.flag();
                case "stopping" -> stopping = in.flag();
                case "hours" -> hours = JsonValues.windows(in);
                default -> throw in.unknownField(STREET_FIELDS);
            }
        }
        return new Street(name, rank, roundabout, stopping, Optional.ofNullable(hours));
    }

    private int[] bends() {
        List<GeoPosition> line = JsonValues.line(in);
        int[] bends = new int[2 * line.size()];
        for (int i = 0; i < line.size(); i++) {
            bends[2 * i] = (int) Math.rint(line.get(i).lat() * Network.UNITS_PER_DEGREE);
            bends[2 * i + 1] = (int) Math.rint(line.get(i).lon() * Network.UNITS_PER_DEGREE);
        }
        return bends;
    }
}
