package org.binroute.io;

import static org.binroute.io.TablePacker.LONGEST_VARINT;
import static org.binroute.io.TablePacker.VARINT_BITS;
import static org.binroute.io.TablePacker.VARINT_MORE;

import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.binroute.model.LegTable;

/** Restores what {@link TablePacker} wrote, a row at a time. */
final class TableUnpacker {
    /** Beyond the longest row, so that the inflater is not called for each one. */
    private static final int SPARE_BYTES = 1 << 18;

    private final Iterator<byte[]> pieces;
    private final Inflater inflater = new Inflater();
    private final int size;
    private final byte[] buffer;
    private int position;
    private int limit;

    private TableUnpacker(List<byte[]> pieces, int size) {
        this.pieces = pieces.iterator();
        this.size = size;
        buffer = new byte[size * LONGEST_VARINT + SPARE_BYTES];
    }

    /** Takes the zlib stream in pieces of any length. */
    static LegTable unpack(List<byte[]> pieces, int size, int divisor) throws DataFormatException {
        TableUnpacker unpacker = new TableUnpacker(pieces, size);
        try {
            return unpacker.table(divisor);
        } catch (IllegalArgumentException negativeCell) {
            throw new DataFormatException(negativeCell.getMessage());
        } finally {
            unpacker.inflater.end();
        }
    }

    private LegTable table(int divisor) throws DataFormatException {
        int[] references = new int[size];
        read(references);
        for (int id = 0; id < size; id++) {
            if (references[id] < 0 || references[id] >= Math.max(1, id)) {
                throw new DataFormatException("a reference is out of range");
            }
        }
        LegTable.Builder table = LegTable.builder(size, divisor);
        int[] row = new int[size];
        int[] errors = new int[size];
        for (int from = 0; from < size; from++) {
            read(errors);
            if (from > 0) {
                table.copyWholeRow(references[from], row);
            }
            correct(row, errors, references);
            table.addRow(row);
        }
        fill();
        if (position < limit || pieces.hasNext() || inflater.getRemaining() > 0) {
            throw new DataFormatException("it holds more than " + size + " rows");
        }
        return table.build();
    }

    /** Turns the reference row into the row itself, and the errors into the differences between the two. */
    private static void correct(int[] row, int[] errors, int[] references) {
        row[0] += errors[0];
        for (int to = 1; to < row.length; to++) {
            int difference = errors[to] + errors[references[to]];
            errors[to] = difference;
            row[to] += difference;
        }
    }

    private void read(int[] values) throws DataFormatException {
        if (limit - position < size * LONGEST_VARINT) {
            fill();
        }
        byte[] bytes = buffer;
        int at = position;
        for (int i = 0; i < values.length; i++) {
            int next = bytes[at++];
            int value = next & (VARINT_MORE - 1);
            for (int shift = VARINT_BITS; next < 0 && shift < Integer.SIZE; shift += VARINT_BITS) {
                next = bytes[at++];
                value |= (next & (VARINT_MORE - 1)) << shift;
            }
            values[i] = (value >>> 1) ^ -(value & 1);
        }
        if (at > limit) {
            throw new DataFormatException("it holds fewer than " + size + " rows");
        }
        position = at;
    }

    /** Moves what is unread to the front, and inflates until the buffer is full or the stream has ended. */
    private void fill() throws DataFormatException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        while (limit < buffer.length && !inflater.finished()) {
            int inflated = inflater.inflate(buffer, limit, buffer.length - limit);
            limit += inflated;
            if (inflated == 0 && !inflater.finished()) {
                if (!inflater.needsInput() || !pieces.hasNext()) {
                    throw new DataFormatException("it ends too early");
                }
                inflater.setInput(pieces.next());
            }
        }
    }
}
