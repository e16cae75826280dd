package org.binroute.importer.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.locationtech.jts.geom.Coordinate;

/** A system of coordinates other than plain WGS 84 degrees. Its coordinates are taken east first, as GIS files do. */
public final class CoordinateSystem {
    private static final Pattern WGS_84 =
            Pattern.compile("(?is)EPSG:(4326|4979)|GEOGCS\\[\\s*\"(GCS_)?WGS[_ ](19)?84\".*");

    private final String name;
    private final List<AreaOfUse> areas;
    private final Definition definition;

    /** @param inverse gives longitude and latitude on the system's own datum, or NaN */
    record Definition(boolean projected, boolean northingFirst, UnaryOperator<Coordinate> inverse, Datum datum) {}

    CoordinateSystem(String name, List<AreaOfUse> areas, Definition definition) {
        this.name = name;
        this.areas = areas;
        this.definition = definition;
    }

    /** Reads {@code EPSG:25832} or well-known text. Absent for WGS 84, which needs no conversion. */
    public static Optional<CoordinateSystem> of(String text) {
        return WGS_84.matcher(text).matches() ? Optional.empty() : Optional.of(Definitions.read(text));
    }

    public boolean isProjected() {
        return definition.projected();
    }

    /** Whether the official order of its axes differs from that of GIS files. */
    public boolean isNorthingFirst() {
        return definition.northingFirst();
    }

    /** Empty where only a definition is known, and no code. */
    public List<AreaOfUse> areas() {
        return areas;
    }

    /** Longitude and latitude to within a kilometre; absent where the projection does not reach. */
    public Optional<Coordinate> roughly(Coordinate written) {
        return Optional.of(definition.inverse().apply(written))
                .filter(degrees -> Math.abs(degrees.y) <= 90 && Math.abs(degrees.x) <= 180);
    }

    /** Converts to WGS 84 longitude and latitude, with the datum shift that suits a typical coordinate. */
    public UnaryOperator<Coordinate> converterNear(Coordinate typical, Notes notes) {
        UnaryOperator<Coordinate> shift = definition.datum().shiftNear(require(typical), notes);
        return written -> shift.apply(require(written));
    }

    private Coordinate require(Coordinate written) {
        return roughly(written).orElseThrow(() -> new BadValue("the coordinates lie outside " + name));
    }

    @Override
    public String toString() {
        return name;
    }
}
