package org.binroute.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.binroute.model.LegTable;
import org.binroute.model.Matrix;

/** Writes the {@code matrix} of a JSON problem, or one of its profiles. */
final class JsonMatrixWriter {
    /** Up to here a plain table reads in a moment, and people and other programs can read it too. */
    static final int LARGEST_PLAIN = 300;

    private final JsonOutput out;
    private final boolean mayPack;

    JsonMatrixWriter(JsonOutput out, boolean mayPack) {
        this.out = out;
        this.mayPack = mayPack;
    }

    void write(Matrix matrix) throws IOException {
        out.beginTallObject();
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
        out.beginObject();
        out.field("size").number(table.size());
        out.field("divisor").number(table.divisor());
        JsonValues.writePacked(out.field("packed"), stream.toByteArray());
        out.endObject();
    }
}
