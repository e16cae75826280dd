package org.binroute.importer.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.sis.measure.Units;
import org.binroute.importer.crs.EpsgTables.Name;
import org.binroute.importer.crs.EpsgTables.Shift;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.datum.Ellipsoid;

/**
 * The model of the Earth that a system's degrees refer to. An old one lies up to some hundred metres from WGS 84.
 *
 * @param code of its geographic system, or 0 where a file gives only names
 * @param names of that system and of the datum itself
 * @param ownShift the three or seven Helmert parameters that a file gives; usually empty
 */
record Datum(int code, List<String> names, Ellipsoid ellipsoid, List<Double> ownShift) {
    /** WGS 84 and ETRS89, which lie within a metre. */
    private static final Set<Integer> GOALS = Set.of(4326, 4258);

    private static final int MOST_SHIFTS = 3;

    /** Most datums on WGS 84's ellipsoid need no shift, so one is applied only where the name all but matches. */
    private static final double SAME_NAME = 0.8;

    private static final double LIKE_NAME = 0.5;

    /** A datum is often used a little beyond the area of its shift. */
    private static final double NEAR_KM = 300;

    /** The move to WGS 84 that suits the surroundings of a longitude and latitude. */
    UnaryOperator<Coordinate> shiftNear(Coordinate degrees, Notes notes) {
        if (!ownShift.isEmpty()) {
            return Helmert.of(ownShift).from(ellipsoid);
        }
        List<Shift> shifts = EpsgTables.shifts().stream()
                .sorted(Comparator.<Shift>comparingDouble(shift -> shift.area().kilometresOutside(degrees))
                        .thenComparingDouble(Shift::metresOff)
                        .thenComparingDouble(shift -> shift.area().squareDegrees())
                        .thenComparingInt(shift -> -shift.code()))
                .toList();
        boolean modern = EpsgTables.isModern(metres());
        int system = code != 0 ? code : identify(shifts, degrees, modern ? SAME_NAME : LIKE_NAME);
        List<Shift> way = way(system, modern, shifts, MOST_SHIFTS).orElse(null);
        if (way == null) {
            notes.warn("no shift from the datum " + names.get(0) + " to WGS 84 is known for this region, so"
                    + " positions may be some hundred metres off; --epsg names another system");
            return UnaryOperator.identity();
        }
        Helmert move = way.stream().map(Helmert::of).reduce(Helmert.of(List.of()), Helmert::then);
        if (!modern || !move.matrix().isIdentity()) {
            notes.tell("  datum: " + way.get(0).from().name() + ", shifted to WGS 84 by "
                    + way.stream().map(shift -> "EPSG:" + shift.code()).collect(Collectors.joining(" and "))
                    + ", which is good to "
                    + Numbers.plain(way.stream().mapToDouble(Shift::metresOff).sum()) + " m");
        }
        return move.from(ellipsoid);
    }

    private double metres() {
        return Units.toStandardUnit(ellipsoid.getAxisUnit()) * ellipsoid.getSemiMajorAxis();
    }

    /**
     * Many grids have no shift of their own, only one to another datum or from the modern one that they were derived
     * from. A datum on a modern ellipsoid that has none of these is as good as WGS 84.
     *
     * @param shifts the most fitting first
     */
    private static Optional<List<Shift>> way(int system, boolean modern, List<Shift> shifts, int most) {
        if (GOALS.contains(system)) {
            return Optional.of(List.of());
        }
        List<Shift> onward = shifts.stream()
                .filter(shift -> most > 0 && shift.from().code() == system)
                .filter(shift -> shift.reversed() ? shift.to().modern() : !modern || reachesGoal(shift))
                .sorted(Comparator.comparing((Shift shift) -> !reachesGoal(shift))
                        .thenComparing(Shift::reversed))
                .toList();
        for (Shift first : onward) {
            Optional<List<Shift>> rest = way(first.to().code(), first.to().modern(), shifts, most - 1);
            if (rest.isPresent()) {
                return Optional.of(
                        Stream.concat(Stream.of(first), rest.get().stream()).toList());
            }
        }
        return modern ? Optional.of(List.of()) : Optional.empty();
    }

    private static boolean reachesGoal(Shift shift) {
        return GOALS.contains(shift.to().code());
    }

    /** The code of the system on this ellipsoid whose name or former name is most like ours, or 0. */
    private int identify(List<Shift> shifts, Coordinate degrees, double leastLikeness) {
        Set<Integer> near = shifts.stream()
                .filter(shift -> shift.area().kilometresOutside(degrees) < NEAR_KM)
                .map(shift -> shift.from().code())
                .collect(Collectors.toSet());
        return EpsgTables.names(metres()).stream()
                .filter(name -> likeness(name) >= (near.contains(name.system()) ? leastLikeness : 1))
                .max(Comparator.<Name>comparingDouble(this::likeness)
                        .thenComparing(name -> near.contains(name.system())))
                .map(Name::system)
                .orElse(0);
    }

    private double likeness(Name known) {
        return names.stream()
                .mapToDouble(name -> likeness(name, known.text()))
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
}
