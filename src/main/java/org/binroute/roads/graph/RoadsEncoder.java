package org.binroute.roads.graph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.binroute.model.TimeWindow;

/** Writes {@link StoredRoads} as text, in the layout that docs/roads.md gives. */
final class RoadsEncoder {
    static final int VERSION = 2;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private RoadsEncoder() {}

    static String encode(StoredRoads roads) {
        RoadsEncoder out = new RoadsEncoder();
        out.number(VERSION);
        out.number(Double.doubleToLongBits(roads.timeFactor()));
        out.edges(roads.streets().edges());
        out.number(roads.profiles().size());
        roads.profiles().forEach(out::profile);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            out.bytes.writeTo(deflater);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    private void edges(List<Edge> edges) {
        number(edges.size());
        long[] last = new long[2];
        for (Edge edge : edges) {
            number(edge.from);
            number(edge.to);
            number(edge.millimetres);
            text(edge.street().name());
            number(edge.street().rank());
            number(edge.street().roundabout() ? 1 : 0);
            number(edge.street().stopping() ? 1 : 0);
            number(edge.coordinates.length);
            for (int at = 0; at < edge.coordinates.length; at++) {
                number(edge.coordinates[at] - last[at % 2]);
                last[at % 2] = edge.coordinates[at];
            }
        }
    }

    private void hours(Map<Integer, Hours> byArc) {
        number(byArc.size());
        new TreeMap<>(byArc).forEach((arc, hours) -> {
            number(arc);
            number(hours.windows().size());
            for (TimeWindow window : hours.windows()) {
                number((long) window.open());
                number((long) window.close());
            }
        });
    }

    private void profile(String name, StoredRoads.Profile profile) {
        DrivingRules rules = profile.rules();
        text(name);
        number(rules.turnMillis);
        for (int arc = 0; arc < rules.millis.length; arc++) {
            number(rules.millis[arc]);
            number(rules.flags[arc]);
        }
        number(rules.bans.size());
        for (List<Integer> ban : rules.bans) {
            number(ban.size());
            ban.forEach(this::number);
        }
        hours(rules.partTime.streets());
        hours(rules.partTime.gates());
        number(profile.stands().size());
        profile.stands().forEach((id, stands) -> {
            text(id);
            number(stands.size());
            for (Stand stand : stands) {
                number(stand.arc());
                number(stand.millimetres());
            }
        });
    }

    private void text(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        number(utf8.length);
        bytes.writeBytes(utf8);
    }

    /** A zigzag varint, as in Protocol Buffers. */
    private void number(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.write((int) (rest & 0x7F) | 0x80);
        }
        bytes.write((int) rest);
    }
}
