package org.binroute.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import org.binroute.model.InputException;
import org.binroute.model.LegTable;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;

/** Reads the {@code matrix} and the {@code profiles} of a JSON problem, with tables that are plain or packed. */
final class JsonMatrixReader {
    static final List<String> FIELDS = List.of("ids", "distances", "durations");
    static final List<String> PACKED_FIELDS = List.of("size", "divisor", "packed");

    private static final String IDS = "ids in a matrix";

    private JsonMatrixReader() {}

    static Map<String, Matrix> profiles(JsonInput in) {
        Map<String, Matrix> profiles = new LinkedHashMap<>();
        in.beginObject();
        while (in.nextField()) {
            if (profiles.size() == Limits.MAX_PROFILES) {
                throw in.error("the limit is " + Limits.MAX_PROFILES + " profiles");
            }
            profiles.put(in.field(), read(in, "profiles." + in.field()));
        }
        return profiles;
    }

    static Matrix read(JsonInput in, String path) {
        List<String> ids = null;
        LegTable distances = null;
        LegTable durations = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "ids" -> ids = in.texts(Limits.MAX_MATRIX_IDS, IDS);
                case "distances" -> distances = in.isObject() ? packed(in) : plain(in);
                case "durations" -> durations = in.isObject() ? packed(in) : plain(in);
                default -> throw in.unknownField(FIELDS);
            }
        }
        ids = in.required(ids, "ids");
        distances = in.required(distances, "distances");
        try {
            return Matrix.of(ids, distances, durations);
        } catch (InputException e) {
            // A matrix calls itself "matrix", even where it is a profile.
            int ownName = "matrix".length();
            throw in.locate(
                    path + e.field().orElseThrow().substring(ownName),
                    path + String.valueOf(e.getMessage()).substring(ownName));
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

    private static LegTable packed(JsonInput in) {
        Integer size = null;
        Integer divisor = null;
        List<byte[]> pieces = null;
        while (in.nextField()) {
            switch (in.field()) {
                case "size" -> size = positive(in, Limits.MAX_MATRIX_IDS);
                case "divisor" -> divisor = positive(in, Integer.MAX_VALUE);
                case "packed" -> pieces = pieces(in);
                default -> throw in.unknownField(PACKED_FIELDS);
            }
        }
        try {
            return TableUnpacker.unpack(
                    in.required(pieces, "packed"), in.required(size, "size"), in.required(divisor, "divisor"));
        } catch (DataFormatException e) {
            throw in.error("the packed table is damaged (" + e.getMessage() + "); write the problem again");
        }
    }

    private static int positive(JsonInput in, int most) {
        int value = in.integer();
        if (value < 1 || value > most) {
            throw in.error("must be between 1 and " + most + ", but is " + value);
        }
        return value;
    }

    private static List<byte[]> pieces(JsonInput in) {
        List<byte[]> pieces = new ArrayList<>();
        in.beginList();
        while (in.nextItem()) {
            String text = in.text();
            try {
                pieces.add(Base64.getDecoder().decode(text));
            } catch (IllegalArgumentException e) {
                throw in.error("the packed table is damaged (this line is not Base64); write the problem again");
            }
        }
        return pieces;
    }
}
