package org.binroute.importer.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.importer.crs.EpsgTables.Shift;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * The model of the Earth that a system's degrees refer to. An old one lies up to some hundred metres from WGS 84.
 *
 * @param code of its geographic system, or 0 where a file gives only names
 * @param names of that system and of the datum itself
 * @param ownShift the seven Helmert parameters that a file gives, in PROJ's units; usually empty
 */
record Datum(int code, List<String> names, double semiMajorAxis, double semiMinorAxis, List<Double> ownShift) {
    private static final double WGS_84_AXIS = 6_378_137;
    private static final double SECONDS_A_RADIAN = 3600 * 180 / Math.PI;
    private static final Set<Integer> COORDINATE_FRAME_METHODS = Set.of(9607, 9636);

    /** Most datums on WGS 84's ellipsoid need no shift, so one is applied only where the name all but matches. */
    private static final double SAME_NAME = 0.8;

    private static final double LIKE_NAME = 0.5;

    /** A datum is often used a little beyond the area of its shift. */
    private static final double NEAR_KM = 300;

    /** The move to WGS 84 that suits the surroundings of a longitude and latitude. */
    UnaryOperator<Coordinate> shiftNear(Coordinate degrees, Notes notes) {
        if (!ownShift.isEmpty()) {
            return helmert(ownShift);
        }
        Shift shift = bestShift(degrees).orElse(null);
        if (shift == null) {
            if (!isModern()) {
                notes.warn("no shift from the datum " + names.get(0) + " to WGS 84 is known for this region, so"
                        + " positions may be some hundred metres off; --epsg names another system");
            }
            return UnaryOperator.identity();
        }
        List<Double> parameters = parameters(shift);
        if (!isModern() || parameters.stream().anyMatch(value -> value != 0)) {
            notes.tell("  datum: " + shift.sourceName() + ", shifted to WGS 84 by EPSG:" + shift.code()
                    + ", which is good to " + Numbers.plain(shift.metresOff()) + " m");
        }
        return helmert(parameters);
    }

    private boolean isModern() {
        return Math.abs(semiMajorAxis - WGS_84_AXIS) < 1;
    }

    private Optional<Shift> bestShift(Coordinate degrees) {
        return EpsgTables.shifts(semiMajorAxis).stream()
                .filter(shift -> shift.source() == code || shift.area().kilometresOutside(degrees) < NEAR_KM)
                .filter(shift -> likeness(shift) >= (isModern() ? SAME_NAME : LIKE_NAME))
                .min(Comparator.<Shift>comparingDouble(shift -> -likeness(shift))
                        .thenComparingDouble(shift -> shift.area().kilometresOutside(degrees))
                        .thenComparingDouble(Shift::metresOff)
                        .thenComparingDouble(shift -> shift.area().squareDegrees())
                        .thenComparingInt(shift -> -shift.code()));
    }

    /** From 0 to 1 for names, and 2 for the same code. */
    private double likeness(Shift shift) {
        if (shift.source() == code) {
            return 2;
        }
        return names.stream()
                .mapToDouble(name -> Math.max(likeness(name, shift.sourceName()), likeness(name, shift.datumName())))
                .max()
                .orElse(0);
    }

    /** Dice's coefficient on pairs of letters, so that Esri's "GCS_GGRS_1987" matches "GGRS87". */
    private static double likeness(String one, String other) {
        Set<String> some = letterPairs(one);
        Set<String> others = letterPairs(other);
        return 2.0 * some.stream().filter(others::contains).count() / Math.max(1, some.size() + others.size());
    }

    private static Set<String> letterPairs(String name) {
        String key = Words.key(name.replaceAll("^(GCS|D)_|19(?=\\d\\d)", ""));
        return IntStream.range(1, key.length())
                .mapToObj(end -> key.substring(end - 1, end + 1))
                .collect(Collectors.toSet());
    }

    /** As a position-vector rotation about the Earth's centre, which every method of the family can be written as. */
    private static List<Double> parameters(Shift shift) {
        Map<Integer, Double> given = EpsgTables.parameters(shift);
        double sign = COORDINATE_FRAME_METHODS.contains(shift.method()) ? -1 : 1;
        double[] move = values(given, 1, 8605, 8606, 8607);
        double[] turn = values(given, sign, 8608, 8609, 8610);
        double[] pivot = values(given, 1, 8617, 8618, 8667);
        double scale = given.getOrDefault(8611, 0.0);
        List<Double> parameters = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            parameters.add(move[axis] - scale * pivot[axis] - (turn[next] * pivot[last] - turn[last] * pivot[next]));
        }
        Arrays.stream(turn).forEach(radians -> parameters.add(radians * SECONDS_A_RADIAN));
        parameters.add(scale * 1e6);
        return parameters;
    }

    private static double[] values(Map<Integer, Double> given, double factor, int... codes) {
        return Arrays.stream(codes)
                .mapToDouble(each -> factor * given.getOrDefault(each, 0.0))
                .toArray();
    }

    private UnaryOperator<Coordinate> helmert(List<Double> parameters) {
        CRSFactory systems = new CRSFactory();
        String definition = "+proj=longlat +a=" + semiMajorAxis + " +b=" + semiMinorAxis + " +towgs84="
                + parameters.stream().map(String::valueOf).collect(Collectors.joining(","));
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(
                        systems.createFromParameters("source", definition),
                        systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        return degrees -> {
            ProjCoordinate moved = transform.transform(new ProjCoordinate(degrees.x, degrees.y), new ProjCoordinate());
            return new Coordinate(moved.x, moved.y);
        };
    }
}
