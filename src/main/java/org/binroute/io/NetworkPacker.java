package org.binroute.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.binroute.io.TablePacker.VARINT_BITS;
import static org.binroute.io.TablePacker.VARINT_MORE;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import org.binroute.model.Network;
import org.binroute.model.Street;
import org.binroute.model.TimeWindow;

/** Compresses the nodes and links of a network without loss, as docs/formats.md lays out. */
final class NetworkPacker {
    static final double MILLION = 1e6;

    /** What a number starts with: it is absent, its eight bytes follow, or it is a whole count of units above this. */
    static final int ABSENT = 0;

    static final int RAW = 1;
    static final int WHOLE = 2;

    private final Network network;
    private final DataOutputStream out;
    private final Map<Street, Integer> streets = new HashMap<>();
    private final int[] lastBend = new int[2];

    private NetworkPacker(Network network, DataOutputStream out) {
        this.network = network;
        this.out = out;
    }

    static byte[] pack(Network network) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            NetworkPacker packer = new NetworkPacker(network, out);
            packer.nodes();
            packer.links();
        }
        return bytes.toByteArray();
    }

    private void nodes() throws IOException {
        whole(network.nodeCount());
        for (int node = 0; node < network.nodeCount(); node++) {
            text(network.nodeName(node));
            number(network.lat(node), Network.UNITS_PER_DEGREE);
            number(network.lon(node), Network.UNITS_PER_DEGREE);
        }
    }

    private void links() throws IOException {
        whole(network.linkCount());
        for (int link = 0; link < network.linkCount(); link++) {
            text(network.linkId(link));
            whole(network.from(link) - (link == 0 ? 0 : network.from(link - 1)));
            whole(network.to(link) - network.from(link));
            number(network.distance(link), MILLION);
            number(network.givenDuration(link), MILLION);
            number(network.givenWeight(link), MILLION);
            street(network.street(link));
            int[] bends = network.bends(link);
            whole(bends.length / 2);
            for (int i = 0; i < bends.length; i++) {
                whole(bends[i] - lastBend[i % 2]);
                lastBend[i % 2] = bends[i];
            }
        }
    }

    /** Streets are numbered from 1 as they first appear, and are spelt out there. */
    private void street(Optional<Street> along) throws IOException {
        if (along.isEmpty()) {
            whole(0);
            return;
        }
        Street street = along.get();
        Integer known = streets.putIfAbsent(street, streets.size() + 1);
        whole(known == null ? streets.size() : known);
        if (known == null) {
            text(Optional.of(street.name()));
            whole(street.rank());
            whole(street.roundabout() ? 1 : 0);
            whole(street.stopping() ? 1 : 0);
            whole(street.hours().map(List::size).orElse(-1));
            for (TimeWindow window : street.hours().orElse(List.of())) {
                number(window.open(), MILLION);
                number(window.close(), MILLION);
            }
        }
    }

    private void text(Optional<String> text) throws IOException {
        byte[] bytes = text.orElse("").getBytes(UTF_8);
        whole(text.isPresent() ? bytes.length : -1);
        out.write(bytes);
    }

    private void number(double value, double unitsInOne) throws IOException {
        long units = Math.round(value * unitsInOne);
        if (Double.isNaN(value)) {
            whole(ABSENT);
        } else if (units / unitsInOne == value && units < Long.MAX_VALUE - WHOLE) {
            whole(units < 0 ? units : units + WHOLE);
        } else {
            whole(RAW);
            out.writeDouble(value);
        }
    }

    /** A zigzag varint, as in Protocol Buffers. */
    private void whole(long value) throws IOException {
        long rest = (value << 1) ^ (value >> (Long.SIZE - 1));
        for (; rest >>> VARINT_BITS != 0; rest >>>= VARINT_BITS) {
            out.write((int) rest | VARINT_MORE);
        }
        out.write((int) rest);
    }
}
