package org.binroute.importer.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.apache.sis.resources.embedded.EmbeddedResources;

/**
 * Looks up the copy of the EPSG dataset that comes with Apache SIS. SIS's own search for a datum shift gives up where
 * the best one needs a method that it lacks, as in Korea and Ireland, and finds none for many of Esri's datum names.
 */
final class EpsgTables {
    private static final DataSource DATABASE = new EmbeddedResources().getResource("Embedded", 0);

    private static final String AREA =
            "e.EXTENT_DESCRIPTION, e.BBOX_SOUTH_BOUND_LAT, e.BBOX_WEST_BOUND_LON, e.BBOX_NORTH_BOUND_LAT, e.BBOX_EAST_BOUND_LON";

    private static final String SYSTEM = """
            SELECT %s, s.COORD_REF_SYS_NAME, COALESCE(s.CMPD_HORIZCRS_CODE, s.COORD_REF_SYS_CODE),
                   COALESCE(m.COORD_OP_METHOD_NAME, '')
            FROM EPSG."Coordinate Reference System" s
            JOIN EPSG."Usage" u ON u.OBJECT_CODE = s.COORD_REF_SYS_CODE
                 AND u.OBJECT_TABLE_NAME = 'Coordinate Reference System'
            JOIN EPSG."Extent" e ON e.EXTENT_CODE = u.EXTENT_CODE
            LEFT JOIN EPSG."Coordinate_Operation" o ON o.COORD_OP_CODE = s.PROJECTION_CONV_CODE
            LEFT JOIN EPSG."Coordinate_Operation Method" m ON m.COORD_OP_METHOD_CODE = o.COORD_OP_METHOD_CODE
            WHERE s.COORD_REF_SYS_CODE = ?
            """.formatted(AREA);

    /** The methods are the Helmert family; the targets are WGS 84 and ETRS89, which lie within a metre. The
     * outer join makes the database read "Usage" once, since that has no index on codes. */
    private static final String SHIFTS = """
            SELECT %s, o.COORD_OP_CODE, o.COORD_OP_METHOD_CODE, COALESCE(o.COORD_OP_ACCURACY, 999),
                   s.COORD_REF_SYS_CODE, s.COORD_REF_SYS_NAME, d.DATUM_NAME
            FROM EPSG."Usage" u
            LEFT JOIN EPSG."Coordinate_Operation" o ON o.COORD_OP_CODE = u.OBJECT_CODE
            JOIN EPSG."Coordinate Reference System" s ON s.COORD_REF_SYS_CODE = o.SOURCE_CRS_CODE
            JOIN EPSG."Datum" d ON d.DATUM_CODE = s.DATUM_CODE
            JOIN EPSG."Ellipsoid" l ON l.ELLIPSOID_CODE = d.ELLIPSOID_CODE
            JOIN EPSG."Unit of Measure" m ON m.UOM_CODE = l.UOM_CODE
            JOIN EPSG."Extent" e ON e.EXTENT_CODE = u.EXTENT_CODE
            WHERE u.OBJECT_TABLE_NAME = 'Coordinate_Operation'
              AND o.TARGET_CRS_CODE IN (4326, 4258) AND o.COORD_OP_METHOD_CODE IN (9603, 9606, 9607, 9636, 1063)
              AND NOT o.DEPRECATED AND ABS(l.SEMI_MAJOR_AXIS * m.FACTOR_B / m.FACTOR_C - ?) < 0.5
            """.formatted(AREA);

    private static final String PARAMETERS = """
            SELECT v.PARAMETER_CODE, v.PARAMETER_VALUE * m.FACTOR_B / m.FACTOR_C
            FROM EPSG."Coordinate_Operation Parameter Value" v
            JOIN EPSG."Unit of Measure" m ON m.UOM_CODE = v.UOM_CODE
            WHERE v.COORD_OP_CODE = ?
            """;

    /** @param horizontal its own code, or for a system with heights the code of the part without them */
    record Entry(AreaOfUse area, String name, int horizontal, String projectionMethod) {}

    /** A way from the geographic system {@code source} to WGS 84. */
    record Shift(
            AreaOfUse area, int code, int method, double metresOff, int source, String sourceName, String datumName) {}

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private EpsgTables() {}

    /** One entry for each of the system's areas of use; none if the code is unknown. */
    static List<Entry> system(int code) {
        return query(SYSTEM, code, row -> new Entry(area(row), row.getString(6), row.getInt(7), row.getString(8)));
    }

    /** The shifts of every datum on the ellipsoid with this semi-major axis, in metres. */
    static List<Shift> shifts(double semiMajorAxis) {
        return query(
                SHIFTS,
                semiMajorAxis,
                row -> new Shift(
                        area(row),
                        row.getInt(6),
                        row.getInt(7),
                        row.getDouble(8),
                        row.getInt(9),
                        row.getString(10),
                        row.getString(11)));
    }

    /** By EPSG's parameter codes, in metres, radians and plain ratios. */
    static Map<Integer, Double> parameters(Shift shift) {
        return query(PARAMETERS, shift.code(), row -> Map.entry(row.getInt(1), row.getDouble(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static AreaOfUse area(ResultSet row) throws SQLException {
        return new AreaOfUse(row.getString(1), row.getDouble(2), row.getDouble(3), row.getDouble(4), row.getDouble(5));
    }

    private static <T> List<T> query(String sql, Number argument, RowReader<T> reader) {
        try (Connection connection = DATABASE.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setObject(1, argument);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        } catch (SQLException e) {
            throw new IllegalStateException("the EPSG dataset cannot be read", e);
        }
    }
}
