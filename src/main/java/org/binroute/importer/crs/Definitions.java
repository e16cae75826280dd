package org.binroute.importer.crs;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.binroute.importer.crs.CoordinateSystem.Definition;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Builds a coordinate system from an EPSG code or from well-known text. */
final class Definitions {
    /** Held, since a logger that nothing refers to forgets its level. */
    private static final List<Logger> LIBRARY_LOGS =
            List.of(Logger.getLogger("org.apache.sis"), Logger.getLogger("hsqldb"));

    private static final Pattern CODE =
            Pattern.compile("(?is)EPSG:(\\d{1,9})|.*(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{1,9})\"?]\\s*]");
    private static final Pattern OWN_SHIFT = Pattern.compile("(?i)TOWGS84\\[([^]]*)]");

    /** No southing of southern Africa is below this, unless a GIS has turned the axes to east and north. */
    private static final double TURNED_SOUTHING = -1_000_000;

    private static final int KROVAK = 5514;
    private static final int NEW_ZEALAND_GRID = 27200;

    /** Esri's and Google's codes, which files often pass off as EPSG's. */
    private static final Map<Integer, Integer> ALIASES = Map.of(900913, 3857, 102100, 3857, 3785, 3857, 102067, KROVAK);

    static {
        LIBRARY_LOGS.forEach(log -> log.setLevel(Level.OFF));
    }

    private Definitions() {}

    static CoordinateSystem read(String text) {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            int number = Integer.parseInt(code.group(code.group(1) == null ? 2 : 1));
            return ofCode(ALIASES.getOrDefault(number, number));
        }
        if (text.matches("(?is).*PROJECTION\\[\"Krovak\".*")) {
            return ofCode(KROVAK);
        }
        if (text.matches("(?is).*PROJECTION\\[\"New_Zealand_Map_Grid\".*")) {
            return ofCode(NEW_ZEALAND_GRID);
        }
        try {
            SingleCRS system = CRS.getHorizontalComponent(CRS.fromWKT(plane(text)));
            Definition definition = define(system, ownShift(text));
            return new CoordinateSystem(system.getName().getCode(), List.of(), definition);
        } catch (FactoryException | TransformException | IllegalArgumentException e) {
            throw new BadValue("its coordinate system is not understood; name the system's code with --epsg");
        }
    }

    /**
     * Esri appends the system of heights, implies the axes of southern Africa's grids, and has names and parameters of
     * its own for two projections. SIS would drop the scale of a cone with one standard parallel.
     */
    private static String plane(String text) {
        String plane = text.replaceFirst("(?s)(?<=]),\\s*VERTCS\\[.*", "");
        if (plane.contains("\"Lambert_Conformal_Conic\"") && !plane.matches("(?is).*Standard_Parallel_2.*")) {
            plane = without("Standard_Parallel_1", plane.replace("Conformal_Conic\"]", "Conformal_Conic_1SP\"]"));
        } else if (plane.contains("[\"Cassini\"]")) {
            plane = without("Scale_Factor", plane.replace("[\"Cassini\"]", "[\"Cassini_Soldner\"]"));
        }
        return plane.contains("South_Orientated") && !plane.contains("AXIS[")
                ? plane.replaceFirst("]$", ",AXIS[\"Y\",WEST],AXIS[\"X\",SOUTH]]")
                : plane;
    }

    private static String without(String parameter, String text) {
        return text.replaceFirst("(?i),\\s*PARAMETER\\[\"" + parameter + "\"[^]]*]", "");
    }

    private static CoordinateSystem ofCode(int code) {
        List<EpsgTables.Entry> entries = EpsgTables.system(code);
        if (entries.isEmpty()) {
            throw new BadValue("EPSG:" + code + " is not a known coordinate system");
        }
        EpsgTables.Entry entry = entries.get(0);
        if (entry.horizontal() != code) {
            return ofCode(entry.horizontal());
        }
        String name = "EPSG:" + code + " (" + entry.name() + ")";
        try {
            Definition definition =
                    switch (entry.projectionMethod()) {
                        case "Krovak", "Krovak (North Orientated)" -> own(OldProjections::krovak, "EPSG:4156");
                        case "New Zealand Map Grid" -> own(OldProjections::newZealandMapGrid, "EPSG:4272");
                        default -> define(CRS.getHorizontalComponent(CRS.forCode("EPSG:" + code)), List.of());
                    };
            return new CoordinateSystem(
                    name, entries.stream().map(EpsgTables.Entry::area).toList(), definition);
        } catch (FactoryException | TransformException | IllegalArgumentException e) {
            throw new BadValue(name + " cannot be converted; save the file in WGS 84, or correct --epsg");
        }
    }

    private static Definition define(@Nullable SingleCRS system, List<Double> ownShift) throws TransformException {
        if (system instanceof GeographicCRS geographic) {
            UnaryOperator<Coordinate> inverse = written -> fromGreenwich(geographic, written.x, written.y);
            return new Definition(false, false, inverse, datum(geographic, ownShift));
        }
        if (!(system instanceof ProjectedCRS projected)) {
            throw new TransformException("neither geographic nor projected");
        }
        MathTransform transform =
                projected.getConversionFromBase().getMathTransform().inverse();
        return new Definition(
                true,
                isNorthingFirst(projected),
                written -> unproject(projected, transform, written),
                datum(projected.getBaseCRS(), ownShift));
    }

    private static Coordinate unproject(ProjectedCRS system, MathTransform inverse, Coordinate written) {
        int sign = axis(system, 1).getDirection().equals(AxisDirection.SOUTH)
                        && axis(system, 0).getDirection().equals(AxisDirection.WEST)
                        && written.y < TURNED_SOUTHING
                ? -1
                : 1;
        Coordinate angles = isNorthingFirst(system)
                ? apply(inverse, written.y, written.x)
                : apply(inverse, sign * written.x, sign * written.y);
        return isNorthingFirst(system.getBaseCRS())
                ? fromGreenwich(system.getBaseCRS(), angles.y, angles.x)
                : fromGreenwich(system.getBaseCRS(), angles.x, angles.y);
    }

    /** NaN where the transform does not reach. */
    static Coordinate apply(MathTransform transform, double first, double second) {
        double[] values = {first, second};
        try {
            transform.transform(values, 0, values, 0, 1);
            return new Coordinate(values[0], values[1]);
        } catch (TransformException e) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }

    private static Coordinate fromGreenwich(GeographicCRS system, double longitude, double latitude) {
        double toDegrees = Units.toStandardUnit(axis(system, 0).getUnit()) * 180 / Math.PI;
        double east = longitude * toDegrees + primeMeridian(system);
        return new Coordinate(Math.IEEEremainder(east, 360), latitude * toDegrees);
    }

    /** Esri gives Paris in degrees and others give it in grads, under the same syntax, so its name is trusted. */
    private static double primeMeridian(GeographicCRS system) {
        boolean paris = DatumOrEnsemble.getPrimeMeridian(system)
                .filter(meridian -> meridian.getName().getCode().equals("Paris"))
                .isPresent();
        return paris ? 2.33722917 : CRS.getGreenwichLongitude(system);
    }

    private static boolean isNorthingFirst(SingleCRS system) {
        return List.of(AxisDirection.NORTH, AxisDirection.SOUTH)
                .contains(axis(system, 0).getDirection());
    }

    private static CoordinateSystemAxis axis(SingleCRS system, int index) {
        return system.getCoordinateSystem().getAxis(index);
    }

    private static Datum datum(GeographicCRS system, List<Double> ownShift) {
        int code = system.getIdentifiers().stream()
                .filter(id -> "EPSG".equals(id.getCodeSpace()))
                .mapToInt(id -> Integer.parseInt(id.getCode()))
                .findFirst()
                .orElse(0);
        List<String> names = List.of(
                system.getName().getCode(),
                DatumOrEnsemble.asDatum(system).getName().getCode());
        return new Datum(code, names, DatumOrEnsemble.getEllipsoid(system).orElseThrow(), ownShift);
    }

    private static List<Double> ownShift(String text) {
        Matcher shift = OWN_SHIFT.matcher(text);
        return shift.find()
                ? Words.items(shift.group(1)).stream().map(Double::valueOf).toList()
                : List.of();
    }

    private static Definition own(UnaryOperator<Coordinate> inverse, String geographic) throws FactoryException {
        return new Definition(true, false, inverse, datum((GeographicCRS) CRS.forCode(geographic), List.of()));
    }
}
