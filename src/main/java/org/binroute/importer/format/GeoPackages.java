package org.binroute.importer.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;

/** Reads one layer of a GeoPackage. */
final class GeoPackages {
    /** The size of the box that may precede a geometry, by the code in its flags. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    /** Of SQLite's machine, which takes about one for each cell that it reads. */
    private static final int MOST_STEPS = 2 * Table.MAX_ROWS * Table.MAX_COLUMNS;

    private static final String LAYERS = """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition, s.srs_id
            FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY 1
            """;

    private record Layer(
            String name, String geometryColumn, @Nullable String system) {}

    private GeoPackages() {}

    static Table read(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        try {
            if (Files.isRegularFile(file)) {
                return read(file, file, options, notes);
            }
            // SQLite opens only real files, which a member of an archive is not.
            Path copy = Files.createTempFile("binroute", ".gpkg");
            copy.toFile().deleteOnExit();
            try (InputStream in = source.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
                return read(file, copy, options, notes);
            } finally {
                Files.delete(copy);
            }
        } catch (SQLException | IOException e) {
            throw new InputException(file + ": not a readable GeoPackage (" + e.getMessage() + ")", e);
        }
    }

    private static Table read(Path file, Path database, TableOptions options, Notes notes) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection connection = config.createConnection("jdbc:sqlite:" + database.toUri());
                Statement statement = connection.createStatement()) {
            // A layer may be a view, whose query need never end.
            ProgressHandler.setHandler(connection, MOST_STEPS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return 1;
                }
            });
            Map<String, Layer> layers = layers(statement);
            if (layers.isEmpty()) {
                throw new InputException(file, "has no layer of features");
            }
            Layer layer = Objects.requireNonNull(
                    layers.get(Layers.choose(file, List.copyOf(layers.keySet()), options, notes)));
            String from = " FROM \"" + layer.name().replace("\"", "\"\"") + '"';
            try (ResultSet count = statement.executeQuery("SELECT count(*)" + from)) {
                Table.requireWithinLimits(file, count.next() ? count.getInt(1) : 0, 0);
            }
            try (ResultSet rows = statement.executeQuery("SELECT *" + from)) {
                return table(file, layer, rows);
            }
        }
    }

    private static Map<String, Layer> layers(Statement statement) throws SQLException {
        Map<String, Layer> layers = new LinkedHashMap<>();
        try (ResultSet rows = statement.executeQuery(LAYERS)) {
            while (rows.next()) {
                String system =
                        "EPSG".equalsIgnoreCase(rows.getString(3)) ? "EPSG:" + rows.getInt(4) : rows.getString(5);
                boolean defined = rows.getInt(6) > 0 && system != null && !system.matches("(?is)undefined|LOCAL_CS.*");
                layers.put(rows.getString(1), new Layer(rows.getString(1), rows.getString(2), defined ? system : null));
            }
        }
        return layers;
    }

    private static Table table(Path file, Layer layer, ResultSet rows) throws SQLException {
        Records records = new Records(file);
        ResultSetMetaData columns = rows.getMetaData();
        while (rows.next()) {
            String place = "feature " + (records.size() + 1);
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                String heading = columns.getColumnName(column);
                Object value = rows.getObject(column);
                if (heading.equalsIgnoreCase(layer.geometryColumn())) {
                    records.put(Table.GEOMETRY, value instanceof byte[] blob ? wellKnownText(blob) : "");
                } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                    records.put(heading, Row.Cell.of(new BigDecimal(number.toString())));
                } else {
                    records.put(heading, value instanceof String text ? text : "");
                }
            }
            records.end(place);
        }
        return records.table(layer.system());
    }

    /** What cannot be read is left for its row to refuse. */
    private static String wellKnownText(byte[] blob) {
        try {
            int start = 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
            return new WKBReader()
                    .read(Arrays.copyOfRange(blob, start, blob.length))
                    .toText();
        } catch (ParseException | IndexOutOfBoundsException | IllegalArgumentException | StackOverflowError e) {
            return "a curved or damaged shape";
        }
    }
}
