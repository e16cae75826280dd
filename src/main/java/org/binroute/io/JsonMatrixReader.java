package org.binroute.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;
import org.binroute.model.InputException;
import org.binroute.model.LegTable;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;

/** Reads the {@code matrix} of a JSON problem, or one of its profiles, with tables that are plain or packed. */
final class JsonMatrixReader {
    static final List<String> FIELDS = List.of("ids", "distances", "durations");
    static final List<String> PACKED_FIELDS = List.of("size", "divisor", "packed");

    private static final String IDS = "ids in a matrix";

    private JsonMatrixReader() {}

    static Matrix read(JsonInput in, String path, LongConsumer room) {
        List<String> ids = null;
        Future<LegTable> distances = null;
        Future<LegTable> durations = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "ids" -> ids = in.texts(Limits.MAX_MATRIX_IDS, IDS);
                case "distances" -> distances = table(in, room);
                case "durations" -> durations = table(in, room);
                default -> throw in.unknownField(FIELDS);
            }
        }
        ids = in.required(ids, "ids");
        LegTable lengths = await(in, in.required(distances, "distances"), path + ".distances");
        LegTable times = durations == null ? null : await(in, durations, path + ".durations");
        try {
            return Matrix.of(ids, lengths, times);
        } catch (InputException e) {
            // A matrix calls itself "matrix", even where it is a profile.
            int ownName = "matrix".length();
            throw in.locate(
                    path + e.field().orElseThrow().substring(ownName),
                    path + String.valueOf(e.getMessage()).substring(ownName));
        }
    }

    private static Future<LegTable> table(JsonInput in, LongConsumer room) {
        return in.isObject() ? packed(in, room) : CompletableFuture.completedFuture(plain(in));
    }

    private static LegTable await(JsonInput in, Future<LegTable> table, String path) {
        try {
            return table.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while unpacking " + path, e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof DataFormatException cause) {
                throw in.locate(path, path + ": " + JsonValues.damaged("table", String.valueOf(cause.getMessage())));
            }
            if (e.getCause() instanceof OutOfMemoryError tooLarge) {
                throw tooLarge;
            }
            throw new IllegalStateException("cannot unpack " + path, e);
        }
    }

    private static LegTable plain(JsonInput in) {
        List<double[]> rows = new ArrayList<>();
        double[] buffer = new double[Limits.MAX_MATRIX_IDS];
        int size = 0;
        in.beginList();
        while (in.nextItem(Limits.MAX_MATRIX_IDS, IDS)) {
            int length = row(in, buffer);
            if (!rows.isEmpty() && length != size) {
                throw in.error("has " + length + " cells, but the first row has " + size);
            }
            size = length;
            rows.add(Arrays.copyOf(buffer, size));
        }
        if (rows.size() != size) {
            throw in.error("must be square, but has " + rows.size() + " rows of " + size);
        }
        return LegTable.of(size, (from, to) -> rows.get(from)[to]);
    }

    private static int row(JsonInput in, double[] buffer) {
        int length = 0;
        in.beginList();
        while (in.nextItem(buffer.length, IDS)) {
            buffer[length++] = in.isNull() ? Double.POSITIVE_INFINITY : in.number();
        }
        return length;
    }

    /** Unpacking is most of the time that a large problem takes to read, so two tables do it side by side. */
    private static Future<LegTable> packed(JsonInput in, LongConsumer room) {
        Integer size = null;
        Integer divisor = null;
        List<byte[]> pieces = null;
        while (in.nextField()) {
            switch (in.field()) {
                case "size" -> size = in.positive(Limits.MAX_MATRIX_IDS);
                case "divisor" -> divisor = in.positive(Integer.MAX_VALUE);
                case "packed" -> pieces = JsonValues.packed(in, "table");
                default -> throw in.unknownField(PACKED_FIELDS);
            }
        }
        pieces = in.required(pieces, "packed");
        size = in.required(size, "size");
        room.accept((long) size * size * Integer.BYTES);
        return unpacking(pieces, size, in.required(divisor, "divisor"));
    }

    private static Future<LegTable> unpacking(List<byte[]> pieces, int size, int divisor) {
        FutureTask<LegTable> task = new FutureTask<>(() -> TableUnpacker.unpack(pieces, size, divisor));
        Thread thread = new Thread(task, "binroute-unpack");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
