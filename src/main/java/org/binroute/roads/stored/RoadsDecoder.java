package org.binroute.roads.stored;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.binroute.model.InputException;
import org.binroute.model.Street;
import org.binroute.model.roads.Edge;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Hours;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.PartTime;
import org.binroute.roads.graph.TurnTimes;

/** Reads a problem's {@code roadNetwork}, in the layout that docs/roads.md gives. */
final class RoadsDecoder {
    private static final int VERSION = 2;

    /** Several times what the streets of the largest city take. */
    private static final int MAX_BYTES = 256 << 20;

    private final byte[] bytes;
    private int at;

    private RoadsDecoder(byte[] bytes) {
        this.bytes = bytes;
    }

    static StoredRoads decode(String text) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return new RoadsDecoder(in.readNBytes(MAX_BYTES)).roads();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException("the problem's roadNetwork is damaged; import the problem again", e);
        }
    }

    private StoredRoads roads() {
        int version = within(1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new InputException("the problem's roadNetwork was written by a later version of binroute");
        }
        double timeFactor = Double.longBitsToDouble(number());
        StreetGraph streets = new StreetGraph(edges());
        Map<String, StoredRoads.Profile> profiles = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            profiles.put(text(), new StoredRoads.Profile(rules(streets.arcs(), version), stands(streets)));
        }
        return new StoredRoads(streets, profiles, timeFactor);
    }

    private List<Edge> edges() {
        int size = count();
        List<Edge> edges = new ArrayList<>(size);
        long[] last = new long[2];
        while (edges.size() < size) {
            int from = within(0, 2 * size);
            int to = within(0, 2 * size);
            int millimetres = amount();
            Street street = new Street(text(), amount(), number() == 1, number() == 1, Optional.empty());
            int[] coordinates = new int[within(4, bytes.length - at)];
            for (int index = 0; index < coordinates.length; index++) {
                last[index % 2] += number();
                coordinates[index] = (int) last[index % 2];
            }
            edges.add(new Edge(from, to, Line.of(coordinates), street, millimetres));
        }
        return edges;
    }

    private DrivingRules rules(int arcs, int version) {
        TurnTimes turns = new TurnTimes(amount() / 1000.0, 0, Hand.NEITHER);
        int[] millis = new int[arcs];
        byte[] flags = new byte[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            millis[arc] = amount();
            flags[arc] = (byte) amount();
        }
        List<List<Integer>> bans = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            List<Integer> ban = new ArrayList<>();
            for (int length = within(2, arcs); length > 0; length--) {
                ban.add(within(0, arcs - 1));
            }
            bans.add(ban);
        }
        PartTime partTime = version == 1 ? PartTime.NONE : new PartTime(hours(arcs), hours(arcs));
        return new DrivingRules(millis, flags, bans, turns, partTime);
    }

    private Map<Integer, Hours> hours(int arcs) {
        Map<Integer, Hours> byArc = new HashMap<>();
        for (int left = count(); left > 0; left--) {
            BitSet minutes = new BitSet();
            byArc.put(within(0, arcs - 1), new Hours(minutes));
            for (int windows = count(); windows > 0; windows--) {
                minutes.set(within(0, Hours.MAX_MINUTES), within(0, Hours.MAX_MINUTES));
            }
        }
        return byArc;
    }

    private Map<String, List<Stand>> stands(StreetGraph streets) {
        Map<String, List<Stand>> byId = new LinkedHashMap<>();
        for (int ids = count(); ids > 0; ids--) {
            List<Stand> stands = new ArrayList<>();
            byId.put(text(), stands);
            for (int left = count(); left > 0; left--) {
                int arc = within(0, streets.arcs() - 1);
                stands.add(new Stand(arc, within(0, streets.edgeOf(arc).millimetres())));
            }
        }
        return byId;
    }

    private String text() {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    /** The number of things that follow, each of which takes at least a byte. */
    private int count() {
        return within(0, bytes.length - at);
    }

    private int amount() {
        return within(0, Integer.MAX_VALUE);
    }

    private int within(int least, int most) {
        long value = number();
        if (value < least || value > most) {
            throw new IllegalArgumentException(value + " is out of range");
        }
        return (int) value;
    }

    private long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (value >>> 1) ^ -(value & 1);
            }
        }
    }
}
