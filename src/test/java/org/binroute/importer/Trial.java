package org.binroute.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.roads.OsmRoads;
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
    boolean streets;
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
    String days;

    @Nullable
    Path map;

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

    Path zip(String name, Map<String, String> members) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    /** The members of the plainest workbook with this sheet. */
    static Map<String, String> workbook(String sheet) {
        return Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='bins' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                sheet);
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
        BinOptions options =
                new BinOptions(table, new AmountOptions(typeColumns, fillScale), groupBy, groupWithin, days, streets);
        return Importer.read(
                bins,
                write("fleet.yaml", fleet),
                options,
                map == null ? null : new OsmRoads(map),
                today,
                new Notes(facts::add, warnings::add));
    }

    static List<double[]> waste(Problem problem) {
        return problem.points().stream().map(Point::waste).toList();
    }
}
