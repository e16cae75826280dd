package org.binroute.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.binroute.model.LegTable;

/**
 * Compresses a table of whole numbers without loss, as docs/formats.md lays out.
 *
 * <p>Each id has a near one before it as its reference. Ways from two near ids to two other near ids mostly share the
 * road between, so three of those four cells foretell the fourth. Only the error of that forecast is stored.
 */
final class TablePacker {
    static final int VARINT_BITS = 7;
    static final int VARINT_MORE = 1 << VARINT_BITS;
    static final int LONGEST_VARINT = 5;

    private TablePacker() {}

    /** Writes the zlib stream, and closes {@code target}. */
    static void pack(LegTable table, OutputStream target) throws IOException {
        int size = table.size();
        int[] references = references(table);
        int[] row = new int[size];
        int[] referenceRow = new int[size];
        int[] errors = new int[size];
        byte[] buffer = new byte[size * LONGEST_VARINT];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(target, deflater, 1 << Short.SIZE)) {
            out.write(buffer, 0, encode(references, buffer));
            for (int from = 0; from < size; from++) {
                table.copyWholeRow(from, row);
                if (from > 0) {
                    table.copyWholeRow(references[from], referenceRow);
                }
                errors[0] = row[0] - referenceRow[0];
                for (int to = 1; to < size; to++) {
                    int near = references[to];
                    errors[to] = row[to] - referenceRow[to] - (row[near] - referenceRow[near]);
                }
                out.write(buffer, 0, encode(errors, buffer));
            }
        } finally {
            deflater.end();
        }
    }

    /** For each id but the first, the earlier one that is nearest in either direction. */
    private static int[] references(LegTable table) {
        int[] references = new int[table.size()];
        int[] least = new int[table.size()];
        Arrays.fill(least, Integer.MAX_VALUE);
        int[] row = new int[table.size()];
        for (int from = 0; from < row.length; from++) {
            table.copyWholeRow(from, row);
            for (int to = 0; to < row.length; to++) {
                int later = Math.max(from, to);
                if (row[to] < least[later] && row[to] != LegTable.NO_ROAD && to != from) {
                    least[later] = row[to];
                    references[later] = Math.min(from, to);
                }
            }
        }
        return references;
    }

    /** Zigzag varints, as in Protocol Buffers. Returns the number of bytes. */
    private static int encode(int[] values, byte[] buffer) {
        int length = 0;
        for (int value : values) {
            int rest = (value << 1) ^ (value >> (Integer.SIZE - 1));
            for (; rest >>> VARINT_BITS != 0; rest >>>= VARINT_BITS) {
                buffer[length++] = (byte) (rest | VARINT_MORE);
            }
            buffer[length++] = (byte) rest;
        }
        return length;
    }
}
