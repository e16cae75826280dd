package org.binroute.importer.fleet;

import java.util.List;
import java.util.function.Predicate;
import org.binroute.importer.geo.Areas;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.binroute.model.Washing;

/** Reads the washing section of a fleet file. */
public final class WashingRules {
    private WashingRules() {}

    /** Marks the points inside the must-wash area, on top of those that their row marks. */
    public static List<Point> mark(YamlNode washing, Fleet fleet, List<Point> points, Notes notes) {
        YamlNode area = washing.allowing("waterPerWash maxUnwashed mustWash")
                .field("mustWash")
                .orElse(null);
        if (area == null) {
            return points;
        }
        Predicate<GeoPosition> inside = area.text().equalsIgnoreCase("all")
                ? position -> true
                : Areas.read(fleet.files().apply(area), notes);
        if (points.stream().map(Globe::of).noneMatch(inside)) {
            notes.warn(
                    fleet.files().apply(area) + ": no point lies in this must-wash area; GeoJSON puts longitude first");
        }
        return points.stream()
                .map(point -> inside.test(Globe.of(point))
                        ? point.toBuilder().mustWash(true).build()
                        : point)
                .toList();
    }

    /** A percentage is of the points that need not be washed, rounded up. */
    public static Washing read(YamlNode washing, List<Point> points) {
        long optional = points.stream().filter(point -> !point.mustWash()).count();
        int maxUnwashed = washing.field(
                        "maxUnwashed",
                        text -> text.endsWith("%")
                                ? (int) Math.ceil(Numbers.tidy(Quantities.share(text) * optional))
                                : Quantities.whole(text))
                .orElse(Integer.MAX_VALUE);
        return new Washing(washing.require("waterPerWash").as(Quantities::positive), maxUnwashed);
    }
}
