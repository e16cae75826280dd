package org.binroute.report.page;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.Break;
import org.binroute.model.Lock;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Space;
import org.binroute.report.text.Json;
import org.jspecify.annotations.Nullable;

/** The problem's places and vehicle types in the page's data. */
final class PlaceData {
    private final Report report;
    private final Json json;
    private final List<Place> places;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<Point, Report.LeftOut> leftOut = new HashMap<>();

    PlaceData(Report report, Json json) {
        this.report = report;
        this.json = json;
        places = Space.placesOf(report.problem());
        for (Place place : places) {
            indices.put(place.id(), indices.size());
        }
        report.leftOut().forEach(left -> leftOut.put(left.point(), left));
    }

    int indexOf(String placeId) {
        return Objects.requireNonNull(indices.get(placeId));
    }

    void write(@Nullable Report earlier) throws IOException {
        if (earlier == null
                || !Space.placesOf(earlier.problem()).equals(places)
                || !earlier.leftOut().equals(report.leftOut())) {
            json.startArray("places");
            for (Place place : places) {
                write(place);
            }
            json.endArray();
        }
        json.startArray("locks");
        for (Lock lock : report.problem().locks()) {
            json.startObject();
            json.text("text", Wording.lock(report.problem(), lock));
            json.numbers(
                    "points", lock.points().stream().mapToDouble(this::indexOf).toArray());
            json.endObject();
        }
        json.endArray();
        json.startArray("vehicleTypes");
        for (VehicleType type : report.problem().vehicleTypes()) {
            write(type);
        }
        json.endArray();
    }

    private void write(Place place) throws IOException {
        json.startObject();
        json.text("id", place.id());
        json.text("name", place.name().orElse(null));
        json.text("street", place.street().orElse(null));
        json.text("kind", Wording.kindOf(place));
        json.text("open", report.time().hoursByDay(place, report.problem().days()));
        Position position = report.space().locate(place);
        if (position != null) {
            json.name("at");
            json.coordinates(position.y(), position.x());
        }
        if (place instanceof Point point) {
            writeWork(point);
        } else if (place instanceof SeparationSite site) {
            json.texts("accepts", site.accepts().orElse(null));
        }
        json.endObject();
    }

    private void writeWork(Point point) throws IOException {
        json.numbers("waste", point.waste());
        json.flag("wasteIsDaily", point.buildsUp());
        json.text("bins", Wording.bins(report.problem(), point));
        if (point.stretch().isPresent()) {
            json.number("metres", point.stretch().get().metres());
            json.count("houses", point.stretch().get().houses());
        }
        List<Position> course = report.cartography().courseOf(point);
        if (!course.isEmpty()) {
            json.line("line", course);
        }
        json.text("note", Wording.note(point));
        if (point.priority() != 0) {
            json.number("priority", point.priority());
        }
        json.flag("mustWash", report.tracksWater() && point.mustWash());
        json.texts("allowed", point.allowedVehicleTypes().orElse(null));
        Report.LeftOut left = leftOut.get(point);
        if (left != null) {
            json.text("unserved", left.why());
            json.flag("skipped", left.reason() == Unserved.Reason.SKIPPED);
        }
    }

    private void write(VehicleType type) throws IOException {
        json.startObject();
        json.text("id", type.id());
        json.count("depot", indexOf(type.depot()));
        json.count("count", type.count());
        json.texts("names", type.names().isEmpty() ? null : type.names());
        json.numbers("capacity", type.capacity());
        json.number("tank", type.tank());
        json.number("payload", type.payload());
        json.number("maxDuration", type.maxDuration());
        json.count("maxPoints", type.maxPoints());
        json.number("maxDailyLoad", type.maxDailyLoad());
        json.number("maxDistance", type.maxDistance());
        json.text("ends", endOf(type));
        json.text("profile", type.profile().orElse(null));
        json.texts("days", type.days().orElse(null));
        if (type.overtime().isPresent()) {
            json.number("overtimeAfter", type.overtime().get().after());
        }
        TimeWindow shift = type.shift();
        json.text(
                "shift",
                shift.open() > 0 || Double.isFinite(shift.close())
                        ? report.time().show(shift)
                        : null);
        json.startArray("breaks");
        for (Break rest : type.breaks()) {
            json.startObject();
            json.text("start", report.time().show(rest.start()));
            json.number("duration", rest.duration());
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    /** Null for a route that ends where it began. */
    private @Nullable String endOf(VehicleType type) {
        Place depot = type.endDepot().flatMap(report.problem()::place).orElse(null);
        if (depot != null) {
            return Wording.name(depot);
        }
        return type.openEnd() ? "its last stop" : null;
    }
}
