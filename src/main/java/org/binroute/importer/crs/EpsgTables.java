package org.binroute.importer.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Each geographic system, with the semi-major axis of its ellipsoid in metres. Ensembles have WGS 84's. */
    private static final String GEOGRAPHIC = """
            SELECT s.COORD_REF_SYS_CODE, s.COORD_REF_SYS_NAME, d.DATUM_CODE, d.DATUM_NAME,
                   COALESCE(l.SEMI_MAJOR_AXIS * m.FACTOR_B / m.FACTOR_C, 6378137), d.PRIME_MERIDIAN_CODE
            FROM EPSG."Coordinate Reference System" s
            JOIN EPSG."Datum" d ON d.DATUM_CODE = s.DATUM_CODE
            LEFT JOIN EPSG."Ellipsoid" l ON l.ELLIPSOID_CODE = d.ELLIPSOID_CODE
            LEFT JOIN EPSG."Unit of Measure" m ON m.UOM_CODE = l.UOM_CODE
            WHERE s.COORD_REF_SYS_KIND = 'geographic 2D' AND NOT s.DEPRECATED
            """;

    /** The methods are the Helmert family and the change of prime meridian. The outer join makes the database read
     * "Usage" once, since that has no index on codes. */
    private static final String SHIFTS = """
            SELECT %s, o.COORD_OP_CODE, o.COORD_OP_METHOD_CODE, COALESCE(o.COORD_OP_ACCURACY, 999),
                   o.SOURCE_CRS_CODE, o.TARGET_CRS_CODE
            FROM EPSG."Usage" u
            LEFT JOIN EPSG."Coordinate_Operation" o ON o.COORD_OP_CODE = u.OBJECT_CODE
            JOIN EPSG."Extent" e ON e.EXTENT_CODE = u.EXTENT_CODE
            WHERE u.OBJECT_TABLE_NAME = 'Coordinate_Operation' AND NOT o.DEPRECATED
              AND o.COORD_OP_METHOD_CODE IN (9603, 9606, 9607, 9636, 1063, 9601)
            """.formatted(AREA);

    private static final String ALIASES = """
            SELECT OBJECT_CODE, ALIAS FROM EPSG."Alias" WHERE OBJECT_TABLE_NAME = ?
            """;

    private static final String PARAMETERS = """
            SELECT v.PARAMETER_CODE, v.PARAMETER_VALUE * m.FACTOR_B / m.FACTOR_C
            FROM EPSG."Coordinate_Operation Parameter Value" v
            JOIN EPSG."Unit of Measure" m ON m.UOM_CODE = v.UOM_CODE
            WHERE v.COORD_OP_CODE = ?
            """;

    /** @param horizontal its own code, or for a system with heights the code of the part without them */
    record Entry(AreaOfUse area, String name, int horizontal, String projectionMethod) {}

    /** A system of longitudes and latitudes. */
    record Geographic(int code, String name, int datum, String datumName, double semiMajorAxis, boolean greenwich) {
        boolean modern() {
            return isModern(semiMajorAxis);
        }
    }

    /** @param reversed whether the dataset gives it the other way round */
    record Shift(
            AreaOfUse area, int code, int method, double metresOff, Geographic from, Geographic to, boolean reversed) {}

    record Name(int system, String text) {}

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private EpsgTables() {}

    /** One entry for each of the system's areas of use; none if the code is unknown. */
    static List<Entry> system(int code) {
        return query(SYSTEM, row -> new Entry(area(row), row.getString(6), row.getInt(7), row.getString(8)), code)
                .toList();
    }

    /** Whether an ellipsoid is of WGS 84's size. */
    static boolean isModern(double semiMajorAxis) {
        return Math.abs(semiMajorAxis - 6_378_137) < 1;
    }

    /** Every shift, in both directions. */
    static List<Shift> shifts() {
        Map<Integer, Geographic> systems = geographic().collect(Collectors.toMap(Geographic::code, system -> system));
        return query(SHIFTS, row -> {
                    Geographic source = systems.get(row.getInt(9));
                    Geographic target = systems.get(row.getInt(10));
                    // Longitudes are counted from Greenwich before any shift, so a change of meridian moves nothing.
                    if (source == null || target == null || (row.getInt(7) == 9601 && source.greenwich())) {
                        return Stream.<Shift>empty();
                    }
                    return Stream.of(shift(row, source, target, false), shift(row, target, source, true));
                })
                .flatMap(both -> both)
                .toList();
    }

    private static Shift shift(ResultSet row, Geographic from, Geographic to, boolean reversed) throws SQLException {
        return new Shift(area(row), row.getInt(6), row.getInt(7), row.getDouble(8), from, to, reversed);
    }

    /** All that the systems on an ellipsoid, and their datums, are or were called. */
    static List<Name> names(double semiMajorAxis) {
        Map<Integer, List<String>> ofSystems = aliases("Coordinate Reference System");
        Map<Integer, List<String>> ofDatums = aliases("Datum");
        return geographic()
                .filter(system -> Math.abs(system.semiMajorAxis() - semiMajorAxis) < 0.5)
                .flatMap(system -> Stream.of(
                                List.of(system.name(), system.datumName()),
                                ofSystems.getOrDefault(system.code(), List.of()),
                                ofDatums.getOrDefault(system.datum(), List.of()))
                        .flatMap(List::stream)
                        .map(text -> new Name(system.code(), text)))
                .toList();
    }

    private static Map<Integer, List<String>> aliases(String table) {
        return query(ALIASES, row -> Map.entry(row.getInt(1), row.getString(2)), table)
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static Stream<Geographic> geographic() {
        return query(
                GEOGRAPHIC,
                row -> new Geographic(
                        row.getInt(1),
                        row.getString(2),
                        row.getInt(3),
                        row.getString(4),
                        row.getDouble(5),
                        row.getInt(6) == 8901));
    }

    /** By EPSG's parameter codes, in metres, radians and plain ratios. */
    static Map<Integer, Double> parameters(Shift shift) {
        return query(PARAMETERS, row -> Map.entry(row.getInt(1), row.getDouble(2)), shift.code())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static AreaOfUse area(ResultSet row) throws SQLException {
        return new AreaOfUse(row.getString(1), row.getDouble(2), row.getDouble(3), row.getDouble(4), row.getDouble(5));
    }

    private static <T> Stream<T> query(String sql, RowReader<T> reader, Object... arguments) {
        try (Connection connection = DATABASE.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int at = 0; at < arguments.length; at++) {
                statement.setObject(at + 1, arguments[at]);
            }
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found.stream();
        } catch (SQLException e) {
            throw new IllegalStateException("the EPSG dataset cannot be read", e);
        }
    }
}
