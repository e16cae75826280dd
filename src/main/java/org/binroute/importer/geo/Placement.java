package org.binroute.importer.geo;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.binroute.importer.crs.CoordinateSystem;
import org.binroute.importer.geo.Notation.Order;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.model.GeoPosition;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Decides for a whole table how its coordinates become positions: in which system, and in which order. */
final class Placement {
    /** A depot this near to one reading of the coordinates settles it. */
    private static final double NEAR_KM = 100;

    /** Countries use one grid zone for all their land, so an area of use is no sharp limit. */
    private static final double USUAL_EXCESS_KM = 500;

    private static final double MAX_EXCESS_KM = 1500;

    private final Table table;
    private final Notation notation;
    private final List<GeoPosition> landmarks;
    private final Notes notes;

    /** @param landmarks places known to be near, such as the depots */
    Placement(Table table, Notation notation, List<GeoPosition> landmarks, Notes notes) {
        this.table = table;
        this.notation = notation;
        this.landmarks = landmarks;
        this.notes = notes;
    }

    /** Takes coordinates with the assumed easting as x, of which {@code typical} lies in the middle. */
    Function<Coordinate, GeoPosition> decide(Coordinate typical) {
        try {
            CoordinateSystem system = Optional.ofNullable(notation.system())
                    .flatMap(CoordinateSystem::of)
                    .orElse(null);
            boolean degrees =
                    degrees(typical).or(() -> degrees(turned(typical))).isPresent();
            if (system != null && system.isProjected() && !degrees) {
                return converter(system, typical, turnsGrid(system, typical));
            }
            boolean turn = turnsDegrees(typical);
            if (system != null && !system.isProjected()) {
                return converter(system, typical, turn);
            }
            if (system != null) {
                notes.warn(
                        table.file() + ": the coordinates are degrees, so " + system + " is not applied (see --epsg)");
            }
            return written -> requireDegrees(turn ? turned(written) : written);
        } catch (BadValue e) {
            throw table.error(e.reason());
        }
    }

    private Function<Coordinate, GeoPosition> converter(CoordinateSystem system, Coordinate typical, boolean turn) {
        notes.tell("  coordinates: " + system);
        UnaryOperator<Coordinate> converter = system.converterNear(turn ? turned(typical) : typical, notes);
        return written -> requireDegrees(converter.apply(turn ? turned(written) : written));
    }

    private boolean turnsDegrees(Coordinate typical) {
        GeoPosition assumed = degrees(typical).orElse(null);
        GeoPosition other = degrees(turned(typical)).orElse(null);
        if (other == null || (assumed != null && (isNearLandmark(assumed) || isSamePlace(assumed, other)))) {
            return false;
        }
        if (notation.order() == Order.STATED) {
            if (assumed != null && !isOnLand(assumed) && isOnLand(other)) {
                throw new BadValue(bothReadings(assumed, other) + "; if the two are swapped, " + notation.otherOrder()
                        + ", and if not, give a depot's position in the fleet file");
            }
            return false;
        }
        if (assumed == null || isNearLandmark(other) || (!isOnLand(assumed) && isOnLand(other))) {
            return turnTo(other);
        }
        if (isOnLand(assumed) && !isOnLand(other)) {
            return false;
        }
        return keepInDoubt(assumed, other, notation.order() == Order.UNKNOWN);
    }

    private boolean turnsGrid(CoordinateSystem system, Coordinate typical) {
        Reading assumed = new Reading(system, typical);
        Reading other = new Reading(system, turned(typical));
        boolean stated = notation.order() == Order.STATED;
        boolean turn = stated ? assumed.excess > USUAL_EXCESS_KM && other.excess == 0 : other.fitsBetterThan(assumed);
        Reading taken = turn ? other : assumed;
        GeoPosition at = taken.position;
        if (at == null || taken.excess > MAX_EXCESS_KM || (taken.excess > USUAL_EXCESS_KM && !isOnLand(at))) {
            throw new BadValue("in " + system + " the coordinates lie "
                    + (at == null ? "nowhere" : Countries.describe(at) + ", far outside its area of use")
                    + "; name their system with --epsg");
        }
        if (taken.excess > USUAL_EXCESS_KM) {
            notes.warn(table.file() + ": the coordinates lie " + Math.round(taken.excess) + " km outside the area of "
                    + system + "; is --epsg right?");
        }
        if (turn) {
            return turnTo(at);
        }
        if (stated || other.position == null || assumed.fitsBetterThan(other) || isSamePlace(at, other.position)) {
            return false;
        }
        return keepInDoubt(at, other.position, system.isNorthingFirst());
    }

    /** One of the two ways to read a pair of projected coordinates. */
    private final class Reading {
        private final @Nullable GeoPosition position;
        private final double excess;
        private final List<Boolean> signs;

        Reading(CoordinateSystem system, Coordinate written) {
            Optional<Coordinate> rough = system.roughly(written);
            position = rough.flatMap(Placement::degrees).orElse(null);
            excess = rough.map(at -> system.areas().stream()
                            .mapToDouble(area -> area.kilometresOutside(at))
                            .min()
                            .orElse(0))
                    .orElse(Double.POSITIVE_INFINITY);
            Optional<String> country = Optional.ofNullable(position).flatMap(Countries::at);
            boolean named = country.filter(name -> system.areas().stream()
                            .anyMatch(area -> area.description().contains(name)))
                    .isPresent();
            boolean near = excess <= USUAL_EXCESS_KM;
            signs = List.of(
                    position != null && isNearLandmark(position), near, country.isPresent(), named, excess == 0);
        }

        /** The first sign on which they differ decides. */
        boolean fitsBetterThan(Reading other) {
            return IntStream.range(0, signs.size())
                    .filter(sign -> !signs.get(sign).equals(other.signs.get(sign)))
                    .mapToObj(signs::get)
                    .findFirst()
                    .orElse(false);
        }
    }

    private boolean turnTo(GeoPosition other) {
        notes.tell("  the two coordinates are read the other way round, since only that fits: "
                + Countries.describe(other));
        return true;
    }

    private boolean keepInDoubt(GeoPosition assumed, GeoPosition other, boolean stop) {
        String doubt = bothReadings(assumed, other) + "; for the second, " + notation.otherOrder();
        if (stop) {
            throw new BadValue(doubt + ", and for the first, " + notation.sameOrder()
                    + ". A depot's position in the fleet file settles it too");
        }
        notes.warn(table.file() + ": " + doubt + ". The first is taken");
        return false;
    }

    private static String bothReadings(GeoPosition assumed, GeoPosition other) {
        return "the coordinates lie " + Countries.describe(assumed) + ", or read the other way round "
                + Countries.describe(other);
    }

    private boolean isNearLandmark(GeoPosition position) {
        return landmarks.stream().anyMatch(landmark -> Globe.kilometres(landmark, position) <= NEAR_KM);
    }

    private static boolean isSamePlace(GeoPosition one, GeoPosition other) {
        return Globe.metres(one, other) < 1;
    }

    private static boolean isOnLand(GeoPosition position) {
        return Countries.at(position).isPresent();
    }

    static Coordinate turned(Coordinate written) {
        return new Coordinate(written.y, written.x);
    }

    private static Optional<GeoPosition> degrees(Coordinate at) {
        return Math.abs(at.y) <= 90 && Math.abs(at.x) <= 180
                ? Optional.of(new GeoPosition(Globe.round(at.y), Globe.round(at.x)))
                : Optional.empty();
    }

    private GeoPosition requireDegrees(Coordinate at) {
        return degrees(at)
                .orElseThrow(() -> new BadValue("latitude " + Numbers.plain(at.y) + ", longitude " + Numbers.plain(at.x)
                        + " is not on the globe; "
                        + (degrees(turned(at)).isPresent()
                                ? "if the two are swapped, " + notation.otherOrder()
                                : "if these are metres, name their system with --epsg")));
    }
}
