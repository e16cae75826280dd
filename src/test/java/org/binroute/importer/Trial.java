package org.binroute.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** One import in a scratch folder, with the options that a test sets and the notes that it gives. */
final class Trial {
    static final String FLEET = """
            bins: {amount: 1000}
            depots: {id: yard, at: [48.2, 16.3]}
            trucks: [{id: big, capacity: 9000}, {id: small, capacity: 4000}]
            """;

    final List<String> facts = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Map<String, String> columns = new HashMap<>();
    final List<String> where = new ArrayList<>();
    String fleet = FLEET;
    boolean swap;
    boolean skipBadRows;

    @Nullable
    Integer epsg;

    @Nullable
    String sheet;

    @Nullable
    Charset encoding;

    @Nullable
    String groupBy;

    @Nullable
    Double groupWithin;

    @Nullable
    DecimalMark decimal;

    AmountOptions.@Nullable TypeColumns typeColumns;
    AmountOptions.@Nullable FillScale fillScale;

    private final Path folder;

    Trial(Path folder) {
        this.folder = folder;
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Problem csv(String... lines) {
        return read(write("bins.csv", String.join("\n", lines)));
    }

    Importer.Result today(String... lines) {
        return read(write("bins.csv", String.join("\n", lines)), true);
    }

    Problem read(Path bins) {
        return read(bins, false).problem();
    }

    private Importer.Result read(Path bins, boolean today) {
        TableOptions table = new TableOptions(columns, where, epsg, swap, sheet, encoding, null, decimal, skipBadRows);
        BinOptions options = new BinOptions(table, new AmountOptions(typeColumns, fillScale), groupBy, groupWithin);
        return Importer.read(
                bins, write("fleet.yaml", fleet), options, null, today, new Notes(facts::add, warnings::add));
    }

    static List<double[]> waste(Problem problem) {
        return problem.points().stream().map(Point::waste).toList();
    }
}
