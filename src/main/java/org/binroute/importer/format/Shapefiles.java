package org.binroute.importer.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads an Esri shapefile: shapes from the {@code .shp}, fields from the {@code .dbf}, and the {@code .prj}. */
final class Shapefiles {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int POINT_BYTES = 16;

    private Shapefiles() {}

    static Table read(Source source, TableOptions options, Notes notes) {
        Path file = source.name();
        DbaseFile fields = source.sibling("dbf")
                .map(dbf -> new DbaseFile(dbf, options.encoding(), notes))
                .orElse(null);
        List<Geometry> shapes = shapes(source);
        if (fields == null) {
            notes.warn(file + ": there is no .dbf file beside it, so only positions are read");
        } else if (fields.size() != shapes.size()) {
            throw new InputException(
                    file, "has " + shapes.size() + " shapes, but its .dbf file has " + fields.size() + " records");
        }
        Records records = new Records(file);
        for (int index = 0; index < shapes.size(); index++) {
            if (fields == null || fields.copy(index, records)) {
                records.put(shapes.get(index));
                records.end("feature " + (index + 1));
            }
        }
        return records.table(source.sibling("prj")
                .map(Source::text)
                .filter(text -> !text.isEmpty())
                .orElse(null));
    }

    private static List<Geometry> shapes(Source source) {
        Path file = source.name();
        List<Geometry> shapes = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(source.open())) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
            if (header.limit() < HEADER_BYTES || header.getInt(0) != FILE_CODE) {
                throw new InputException(file, "is not a shapefile");
            }
            // Lengths count 16-bit words.
            for (long at = HEADER_BYTES; at < 2L * header.getInt(24); ) {
                int length = 2 * ByteBuffer.wrap(in.readNBytes(8)).getInt(4);
                shapes.add(shape(
                        ByteBuffer.wrap(in.readNBytes(length)).limit(length).order(ByteOrder.LITTLE_ENDIAN)));
                Table.requireWithinLimits(file, shapes.size(), 0);
                at += 8 + length;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw new InputException(
                    file + ", feature " + (shapes.size() + 1) + ": the shape is damaged or cut short", e);
        }
        return shapes;
    }

    /** Heights and measures follow the plane coordinates, in types that are 10 and 20 higher. */
    private static Geometry shape(ByteBuffer record) {
        int type = record.getInt();
        return switch (type) {
            case 1, 11, 21 -> SHAPES.createPoint(points(record, 1)[0]);
            case 8, 18, 28 ->
                SHAPES.createMultiPointFromCoords(points(record, pastBox(record).getInt()));
            case 3, 13, 23 ->
                SHAPES.createMultiLineString(
                        parts(record).stream().map(SHAPES::createLineString).toArray(LineString[]::new));
            case 5, 15, 25 -> polygons(parts(record));
            default -> SHAPES.createPoint();
        };
    }

    private static ByteBuffer pastBox(ByteBuffer record) {
        return record.position(record.position() + BOX_BYTES);
    }

    private static List<Coordinate[]> parts(ByteBuffer record) {
        int parts = pastBox(record).getInt();
        int count = record.getInt();
        List<Integer> starts = new ArrayList<>();
        while (starts.size() < parts) {
            starts.add(record.getInt());
        }
        starts.add(count);
        return IntStream.range(0, parts)
                .mapToObj(part -> points(record, starts.get(part + 1) - starts.get(part)))
                .toList();
    }

    private static Coordinate[] points(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / POINT_BYTES) {
            throw new BufferUnderflowException();
        }
        Coordinate[] points = new Coordinate[count];
        Arrays.setAll(points, index -> new Coordinate(record.getDouble(), record.getDouble()));
        return points;
    }

    /** Outlines run clockwise, and holes the other way. */
    private static Geometry polygons(List<Coordinate[]> rings) {
        List<Coordinate[]> holes = rings.stream().filter(Orientation::isCCW).toList();
        boolean plain = holes.size() == rings.size();
        return SHAPES.createMultiPolygon(rings.stream()
                .filter(ring -> plain || !Orientation.isCCW(ring))
                .map(outline -> SHAPES.createPolygon(
                        SHAPES.createLinearRing(outline),
                        holes.stream()
                                .filter(hole -> !plain && PointLocation.isInRing(hole[0], outline))
                                .map(SHAPES::createLinearRing)
                                .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }
}
