package org.binroute.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import org.binroute.model.LegTable;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;

/** Writes the {@code matrix} and the {@code profiles} of a JSON problem. */
final class JsonMatrixWriter {
    /** Up to here a plain table reads in a moment, and people and other programs can read it too. */
    static final int LARGEST_PLAIN = 300;

    /** As Base64, this stays within the longest text that is read. */
    private static final int BYTES_A_LINE = 48 << 10;

    private final JsonOutput out;
    private final boolean mayPack;

    JsonMatrixWriter(JsonOutput out, boolean mayPack) {
        this.out = out;
        this.mayPack = mayPack;
    }

    void write(Problem problem) throws IOException {
        if (problem.matrix().isPresent()) {
            matrix("matrix", problem.matrix().get());
        }
        if (!problem.profiles().isEmpty()) {
            out.field("profiles").beginTallObject();
            for (Map.Entry<String, Matrix> profile : problem.profiles().entrySet()) {
                matrix(profile.getKey(), profile.getValue());
            }
            out.endObject();
        }
    }

    private void matrix(String name, Matrix matrix) throws IOException {
        out.field(name).beginTallObject();
        out.field("ids").texts(matrix.ids());
        table("distances", matrix.distances());
        if (matrix.durations().isPresent()) {
            table("durations", matrix.durations().get());
        }
        out.endObject();
    }

    private void table(String name, LegTable table) throws IOException {
        out.field(name);
        if (mayPack && table.size() > LARGEST_PLAIN && table.divisor() > 0) {
            packed(table);
        } else {
            plain(table);
        }
    }

    private void plain(LegTable table) throws IOException {
        out.beginTallList();
        for (int from = 0; from < table.size(); from++) {
            out.beginList();
            for (int to = 0; to < table.size(); to++) {
                out.number(table.at(from, to));
            }
            out.endList();
        }
        out.endList();
    }

    private void packed(LegTable table) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        TablePacker.pack(table, stream);
        byte[] bytes = stream.toByteArray();
        out.beginObject();
        out.field("size").number(table.size());
        out.field("divisor").number(table.divisor());
        out.field("packed").beginTallList();
        for (int from = 0; from < bytes.length; from += BYTES_A_LINE) {
            byte[] line = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + BYTES_A_LINE));
            out.text(Base64.getEncoder().encodeToString(line));
        }
        out.endList();
        out.endObject();
    }
}
