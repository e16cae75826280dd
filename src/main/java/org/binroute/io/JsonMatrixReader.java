package org.binroute.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;

/** Reads the {@code matrix} of a JSON problem. */
final class JsonMatrixReader {
    static final List<String> FIELDS = List.of("ids", "distances", "durations");

    private static final String PLACES = "places in a matrix";

    private JsonMatrixReader() {}

    static Map<String, Matrix> profiles(JsonInput in) {
        Map<String, Matrix> profiles = new LinkedHashMap<>();
        in.beginObject();
        while (in.nextField()) {
            if (profiles.size() == Limits.MAX_PROFILES) {
                throw in.error("the limit is " + Limits.MAX_PROFILES + " profiles");
            }
            profiles.put(in.field(), read(in));
        }
        return profiles;
    }

    static Matrix read(JsonInput in) {
        List<String> ids = null;
        double[] distances = null;
        double[] durations = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "ids" -> ids = in.texts(Limits.MAX_MATRIX_PLACES, PLACES);
                case "distances" -> distances = table(in);
                case "durations" -> durations = table(in);
                default -> throw in.unknownField(FIELDS);
            }
        }
        ids = in.required(ids, "ids");
        distances = in.required(distances, "distances");
        try {
            return new Matrix(ids, distances, durations);
        } catch (InputException e) {
            throw in.locate(e);
        }
    }

    private static double[] table(JsonInput in) {
        List<double[]> rows = new ArrayList<>();
        double[] buffer = new double[Limits.MAX_MATRIX_PLACES];
        int size = 0;
        in.beginList();
        while (in.nextItem(Limits.MAX_MATRIX_PLACES, PLACES)) {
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
        double[] cells = new double[size * size];
        for (int row = 0; row < size; row++) {
            System.arraycopy(rows.get(row), 0, cells, row * size, size);
        }
        return cells;
    }

    private static int row(JsonInput in, double[] buffer) {
        int length = 0;
        in.beginList();
        while (in.nextItem(buffer.length, PLACES)) {
            buffer[length++] = in.isNull() ? Double.POSITIVE_INFINITY : in.number();
        }
        return length;
    }
}
