package org.binroute.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.binroute.io.NetworkPacker.ABSENT;
import static org.binroute.io.NetworkPacker.MILLION;
import static org.binroute.io.NetworkPacker.RAW;
import static org.binroute.io.NetworkPacker.WHOLE;
import static org.binroute.io.TablePacker.VARINT_BITS;
import static org.binroute.io.TablePacker.VARINT_MORE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.InflaterInputStream;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Network;
import org.binroute.model.Street;
import org.binroute.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/** Restores what {@link NetworkPacker} wrote. */
final class NetworkUnpacker {
    /** About so many bytes of memory come of one that has been inflated. */
    private static final int GROWTH = 8;

    private static final int BYTES_AT_A_TIME = 1 << 16;

    private final byte[] bytes;
    private final Network.Builder network;
    private final List<Street> streets = new ArrayList<>();
    private final int[] lastBend = new int[2];
    private int position;

    private NetworkUnpacker(byte[] bytes, Network.Builder network) {
        this.bytes = bytes;
        this.network = network;
    }

    /** Takes the zlib stream in pieces of any length, and fills an empty builder. */
    static void unpack(List<byte[]> pieces, Network.Builder network, LongConsumer room) throws DataFormatException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (byte[] piece : pieces) {
            packed.writeBytes(piece);
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            NetworkUnpacker unpacker = new NetworkUnpacker(inflated(in, room), network);
            unpacker.nodes();
            unpacker.links();
            if (unpacker.position < unpacker.bytes.length) {
                throw new DataFormatException("there is more after its last link");
            }
        } catch (IOException e) {
            throw new DataFormatException(e.getMessage());
        } catch (IndexOutOfBoundsException e) {
            throw new DataFormatException("a number is out of range");
        }
    }

    private static byte[] inflated(InputStream in, LongConsumer room) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] next;
        do {
            next = in.readNBytes(Math.min(BYTES_AT_A_TIME, TextFiles.MAX_BYTES - all.size()));
            room.accept((long) GROWTH * next.length);
            all.writeBytes(next);
        } while (next.length > 0);
        return all.toByteArray();
    }

    private void nodes() {
        for (int left = count(); left > 0; left--) {
            network.position(
                    network.addNode(text()), number(Network.UNITS_PER_DEGREE), number(Network.UNITS_PER_DEGREE));
        }
    }

    private void links() {
        int from = 0;
        for (int left = count(); left > 0; left--) {
            String id = text();
            from += (int) whole();
            network.addLink(id, from, from + (int) whole(), number(MILLION), number(MILLION), number(MILLION));
            Street street = street();
            int[] bends = new int[2 * count()];
            for (int i = 0; i < bends.length; i++) {
                lastBend[i % 2] += (int) whole();
                bends[i] = lastBend[i % 2];
            }
            network.along(street, bends);
        }
    }

    private @Nullable Street street() {
        int number = (int) whole();
        if (number == streets.size() + 1) {
            String name = Objects.requireNonNullElse(text(), "");
            streets.add(new Street(name, (int) whole(), whole() != 0, whole() != 0, hours()));
        }
        return number == 0 ? null : streets.get(number - 1);
    }

    private Optional<List<TimeWindow>> hours() {
        long count = whole();
        List<TimeWindow> hours = new ArrayList<>();
        while (hours.size() < count) {
            hours.add(new TimeWindow(number(MILLION), number(MILLION)));
        }
        return count < 0 ? Optional.empty() : Optional.of(hours);
    }

    private @Nullable String text() {
        int length = (int) whole();
        if (length < 0) {
            return null;
        }
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    private double number(double unitsInOne) {
        long units = whole();
        if (units == RAW) {
            position += Double.BYTES;
            return ByteBuffer.wrap(bytes).getDouble(position - Double.BYTES);
        }
        return units == ABSENT ? Double.NaN : (units < 0 ? units : units - WHOLE) / unitsInOne;
    }

    /** Of things that each take at least a byte. */
    private int count() {
        return Objects.checkIndex((int) whole(), bytes.length - position + 1);
    }

    private long whole() {
        long value = 0;
        int next = -1;
        for (int shift = 0; next < 0; shift += VARINT_BITS) {
            next = bytes[position++];
            value |= (long) (next & (VARINT_MORE - 1)) << shift;
        }
        return (value >>> 1) ^ -(value & 1);
    }
}
