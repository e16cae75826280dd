package org.binroute.report.geo;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Unserved;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Remark;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Space;
import org.binroute.report.text.Json;

/** One feature collection: a line for each trip, and a point or a street for each stop and each point left out. */
public final class GeoJsonRoutes implements AtomicFiles.Content {
    private static final String FORMAT = "binroute-routes/1";

    private final Report report;
    private final Map<String, List<String>> locks;

    public GeoJsonRoutes(Report report) {
        this.report = report;
        locks = Wording.locksByPoint(report.problem());
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (Json json = new Json(out)) {
            json.startObject();
            json.text("type", "FeatureCollection");
            json.text("format", FORMAT);
            json.text("name", report.problem().name());
            json.text("attribution", report.cartography().credit());
            if (report.space() == Space.PLANE) {
                // How GeoJSON's first specification says that coordinates are not on the globe.
                json.nothing("crs");
            }
            List<String> faults = report.unmarkedFaults();
            json.texts("faults", faults.isEmpty() ? null : faults);
            json.startArray("features");
            writeFeatures(json);
            json.endArray();
            json.endObject();
        }
    }

    private void writeFeatures(Json json) throws IOException {
        for (Itinerary itinerary : report.itineraries()) {
            for (List<Entry> trip : Itinerary.tripsOf(itinerary.entries())) {
                writeTrip(json, itinerary, trip);
            }
            for (int index = 0; index < itinerary.entries().size(); index++) {
                Entry entry = itinerary.entries().get(index);
                Place place = entry.place();
                if (place != null) {
                    startFeature(json, entry.kind().label());
                    json.flag("done", index < itinerary.done());
                    writeStop(json, itinerary, entry, place);
                }
            }
        }
        for (Report.LeftOut left : report.leftOut()) {
            Unserved.Reason reason = left.reason();
            startFeature(json, "unserved");
            json.text("reason", reason == null ? null : reason.label());
            endAtPlace(json, left.point());
        }
    }

    private void writeTrip(Json json, Itinerary itinerary, List<Entry> trip) throws IOException {
        double distance = 0;
        for (Entry entry : trip) {
            distance += entry.leg().distance();
        }
        startFeature(json, "trip");
        writeOwner(json, itinerary, trip.get(0));
        json.number("distance", distance);
        endFeature(json, Itinerary.lineThrough(trip));
    }

    private void writeStop(Json json, Itinerary itinerary, Entry entry, Place place) throws IOException {
        writeOwner(json, itinerary, entry);
        if (entry.number() > 0) {
            json.count("stop", entry.number());
        }
        json.text("task", entry.work().task());
        json.text("approach", place.hasApproaches() ? entry.kerb().approach() : null);
        json.text("street", entry.kerb().street());
        json.text("side", entry.kerb().side());
        json.text("bins", Wording.bins(report.problem(), place));
        json.text("note", Wording.note(place));
        json.text("along", Wording.stretch(place));
        writeRemarks(json, entry.remarks());
        json.flag("unwashed", entry.work().unwashed());
        json.text("compacted", String.join(", ", entry.work().compacted()));
        json.number("arrival", entry.times().arrival());
        json.number("start", entry.times().start());
        json.number("end", entry.times().end());
        json.text(
                "clock",
                report.time().isClock() ? report.time().show(entry.times().start()) : null);
        endAtPlace(json, place);
    }

    /** As plain text, which every GIS can show and filter by. */
    private static void writeRemarks(Json json, List<Remark> remarks) throws IOException {
        for (Remark.Kind kind : Remark.Kind.values()) {
            json.text(kind.label(), String.join("; ", Remark.texts(remarks, kind)));
        }
    }

    private static void writeOwner(Json json, Itinerary itinerary, Entry entry) throws IOException {
        json.text("day", itinerary.day());
        json.count("truck", itinerary.number());
        json.text("crew", itinerary.crew());
        json.text("vehicleType", itinerary.type().id());
        json.count("trip", entry.trip());
    }

    private static void startFeature(Json json, String kind) throws IOException {
        json.startObject();
        json.text("type", "Feature");
        json.startObject("properties");
        json.text("kind", kind);
    }

    private void endAtPlace(Json json, Place place) throws IOException {
        json.text("place", place.id());
        json.text("name", place.name().orElse(null));
        json.text("lock", String.join("; ", locks.getOrDefault(place.id(), List.of())));
        Position position = report.space().locate(place);
        List<Position> course = report.cartography().courseOf(place);
        endFeature(json, position == null || !course.isEmpty() ? course : List.of(position));
    }

    /** Closes the properties, and adds no geometry, a point or a line. */
    private static void endFeature(Json json, List<Position> positions) throws IOException {
        json.endObject();
        if (positions.isEmpty()) {
            json.nothing("geometry");
        } else {
            json.startObject("geometry");
            writeShape(json, positions);
            json.endObject();
        }
        json.endObject();
    }

    private static void writeShape(Json json, List<Position> positions) throws IOException {
        if (positions.size() == 1) {
            json.text("type", "Point");
            json.name("coordinates");
            json.coordinates(positions.get(0).x(), positions.get(0).y());
            return;
        }
        json.text("type", "LineString");
        json.startArray("coordinates");
        for (Position position : positions) {
            json.coordinates(position.x(), position.y());
        }
        json.endArray();
    }
}
