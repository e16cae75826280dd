package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.binroute.importer.geo.Areas;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Washing;
import org.binroute.study.generate.Generator;
import org.binroute.study.generate.SiteRing;

/** Changes to which points must be washed, and to how many of the others may be left. */
final class WashingChanges {
    private WashingChanges() {}

    static Washing washingOf(Problem problem) {
        return problem.washing().orElseThrow(() -> new InputException("the problem has no washing"));
    }

    static Problem share(Problem problem, String value) {
        double water = washingOf(problem).waterPerWash();
        // The allowance holds for each day.
        int days = Math.max(1, Integer.bitCount(problem.week().workingDays()));
        long visits = problem.points().stream()
                .mapToLong(point -> visitsFreeToSkip(problem, point))
                .sum();
        int allowance = Generator.unwashedAllowance((double) visits / days, Values.percent(value));
        return problem.toBuilder().washing(new Washing(water, allowance)).build();
    }

    /** How many of its visits need not wash a point that is visited as seldom as it may be. */
    private static int visitsFreeToSkip(Problem problem, Point point) {
        int visits = Arrays.stream(problem.week().patterns(point))
                .map(Integer::bitCount)
                .min()
                .orElse(0);
        return point.mustWash() ? 0 : Math.max(0, visits - point.washFrequency());
    }

    static Problem area(Problem problem, String value) {
        washingOf(problem);
        Predicate<Point> inside = areaOf(problem, value);
        return problem.toBuilder()
                .points(problem.points().stream()
                        .map(point ->
                                point.toBuilder().mustWash(inside.test(point)).build())
                        .toList())
                .build();
    }

    private static Predicate<Point> areaOf(Problem problem, String value) {
        if (value.equals("none") || value.equals("all")) {
            return point -> value.equals("all");
        }
        if (value.endsWith("%")) {
            return mostCentral(problem, Values.percent(value));
        }
        Predicate<Point> drawn = namesAFile(value) ? polygons(value) : box(new Plane(problem), value);
        if (problem.points().stream().noneMatch(drawn)) {
            throw new InputException("no point lies in this area");
        }
        return drawn;
    }

    static boolean namesAFile(String area) {
        return area.matches("(?i)[^\\x00]*\\.(geo)?json");
    }

    private static Predicate<Point> polygons(String file) {
        Predicate<GeoPosition> inside = Areas.read(Path.of(file));
        return point -> inside.test(Plane.onTheGlobe(point));
    }

    private static Predicate<Point> mostCentral(Problem problem, double percent) {
        Plane plane = new Plane(problem);
        Position middle = SiteRing.middleOf(plane.points());
        Set<Point> central = problem.points().stream()
                .sorted(Comparator.comparingDouble(point -> StrictMath.hypot(
                        plane.of(point).x() - middle.x(), plane.of(point).y() - middle.y())))
                .limit(Math.round(problem.points().size() * percent / 100))
                .collect(Collectors.toSet());
        return central::contains;
    }

    private static Predicate<Point> box(Plane plane, String value) {
        double[] given = Values.numbers(
                value,
                "none, all, a percentage, a .geojson file or the corners " + plane.pairForm() + ":" + plane.pairForm());
        Position one = plane.at(given[0], given[1]);
        Position other = plane.at(given[2], given[3]);
        return point -> isBetween(plane.of(point).x(), one.x(), other.x())
                && isBetween(plane.of(point).y(), one.y(), other.y());
    }

    private static boolean isBetween(double value, double one, double other) {
        return value >= Math.min(one, other) && value <= Math.max(one, other);
    }
}
