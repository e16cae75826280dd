package org.binroute.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.binroute.Improvement;
import org.binroute.check.Costs;
import org.binroute.model.Break;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.report.measure.Space;

/** The JSON that the page draws; {@code script/plan.js} reads it. Places and types are referred to by index. */
final class PageData {
    private static final String FORMAT = "binroute-report/1";

    private final Report report;
    private final Problem problem;
    private final Json json;
    private final List<Place> places;
    private final Map<String, Integer> placeIndex = new HashMap<>();
    private final Map<String, String> whyUnserved = new HashMap<>();

    PageData(Report report, Json json) {
        this.report = report;
        this.json = json;
        problem = report.problem();
        places = Space.placesOf(problem);
        for (Place place : places) {
            placeIndex.put(place.id(), placeIndex.size());
        }
        for (Unserved point : report.unserved()) {
            whyUnserved.put(point.id(), Wording.reason(point.reason()));
        }
    }

    void write() throws IOException {
        json.startObject();
        json.text("format", FORMAT);
        writeRules();
        json.texts("notices", notices());
        writeCosts(report.verdict().costs());
        writeConvergence();
        json.startArray("places");
        for (Place place : places) {
            write(place);
        }
        json.endArray();
        json.startArray("vehicleTypes");
        for (VehicleType type : problem.vehicleTypes()) {
            write(type);
        }
        json.endArray();
        json.startArray("routes");
        for (Itinerary itinerary : report.itineraries()) {
            write(itinerary);
        }
        json.endArray();
        json.endObject();
    }

    private void writeRules() throws IOException {
        json.text("name", problem.name().isBlank() ? "Plan" : problem.name());
        json.text("space", report.space().name().toLowerCase(Locale.ROOT));
        json.text("roadCredit", report.cartography().followsRoads() ? Wording.ROAD_CREDIT : null);
        json.text("distanceUnit", report.distanceUnit());
        if (report.time().isClock()) {
            json.count("secondsPerUnit", report.time().secondsPerUnit());
        }
        json.texts("wasteTypes", problem.wasteTypes());
        json.flag("weighing", report.tracksWeight());
        json.flag("washing", report.tracksWater());
        if (report.tracksWater()) {
            json.count("maxUnwashed", problem.washing().orElseThrow().maxUnwashed());
        }
    }

    private List<String> notices() {
        List<String> notices = new ArrayList<>();
        int hidden = 0;
        for (Place place : places) {
            hidden += report.space().locate(place) == null ? 1 : 0;
        }
        if (report.space() == Space.NONE) {
            notices.add("There is no map, because the problem's places have no coordinates.");
        } else if (hidden > 0) {
            notices.add("The map leaves out places without coordinates: " + hidden + " of " + places.size() + ".");
        }
        if (report.cartography().warning().isPresent()) {
            notices.add("The road map could not be read, so routes are drawn as straight lines.");
        }
        return notices;
    }

    private void writeCosts(Costs costs) throws IOException {
        json.number("cost", costs.total());
        json.startObject("costParts");
        json.number("Driving", costs.distance());
        json.number("Time", costs.time());
        json.number("Trucks", costs.fixed());
        json.number("Refills", costs.refills());
        json.number("Compactions", costs.compactions());
        json.endObject();
    }

    private void writeConvergence() throws IOException {
        json.startArray("convergence");
        for (Improvement step : report.convergence()) {
            json.startObject();
            json.number("seconds", step.elapsed().toMillis() / 1000.0);
            json.number("cost", step.cost());
            json.count("unserved", step.unserved());
            json.endObject();
        }
        json.endArray();
    }

    private void write(Place place) throws IOException {
        json.startObject();
        json.text("id", place.id());
        json.text("name", place.name().orElse(null));
        json.text("kind", Wording.kindOf(place));
        json.text("open", report.time().show(place.timeWindows()));
        Position position = report.space().locate(place);
        if (position != null) {
            json.name("at");
            json.coordinates(position.y(), position.x());
        }
        if (place instanceof Point point) {
            json.numbers("waste", boxed(point.waste()));
            json.flag("mustWash", report.tracksWater() && point.mustWash());
            json.texts("allowed", point.allowedVehicleTypes().orElse(null));
            json.text("unserved", whyUnserved.get(point.id()));
        } else if (place instanceof SeparationSite site) {
            json.texts("accepts", site.accepts().orElse(null));
        }
        json.endObject();
    }

    private void write(VehicleType type) throws IOException {
        json.startObject();
        json.text("id", type.id());
        json.count("depot", indexOf(type.depot()));
        json.count("count", type.count());
        json.numbers("capacity", boxed(type.capacity()));
        json.number("tank", type.tank());
        json.number("payload", type.payload());
        json.number("maxDuration", type.maxDuration());
        json.count("maxPoints", type.maxPoints());
        json.number("maxDailyLoad", type.maxDailyLoad());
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

    private void write(Itinerary itinerary) throws IOException {
        json.startObject();
        json.count("type", problem.vehicleTypes().indexOf(itinerary.type()));
        json.number("cost", itinerary.trace().costs().total());
        json.number("distance", itinerary.trace().totals().distance());
        json.startArray("stops");
        for (Entry entry : itinerary.entries()) {
            write(entry);
        }
        json.endArray();
        json.endObject();
    }

    private void write(Entry entry) throws IOException {
        json.startObject();
        json.text("kind", entry.kind().label());
        Place place = entry.place();
        if (place != null) {
            json.count("place", indexOf(place.id()));
        }
        json.count("number", entry.number());
        json.count("trip", entry.trip());
        json.number("arrival", entry.times().arrival());
        json.number("start", entry.times().start());
        json.number("end", entry.times().end());
        json.text("task", entry.work().task());
        json.flag("unwashed", entry.work().unwashed());
        write(entry.leg());
        writeAboard(entry);
        json.endObject();
    }

    private void write(Entry.Leg leg) throws IOException {
        json.number("distance", leg.distance());
        if (leg.line().size() > 2) {
            json.startArray("path");
            for (Position bend : leg.line()) {
                json.coordinates(bend.y(), bend.x());
            }
            json.endArray();
        }
    }

    private void writeAboard(Entry entry) throws IOException {
        Entry.Aboard aboard = entry.aboard();
        json.numbers("load", aboard.load());
        if (!entry.work().compacted().isEmpty()) {
            json.texts("compact", entry.work().compacted());
            json.numbers("loaded", aboard.peakLoad());
        }
        if (report.tracksWeight()) {
            json.number("weight", aboard.weight());
        }
        if (report.tracksWater()) {
            json.number("water", aboard.water());
        }
    }

    private int indexOf(String placeId) {
        return Objects.requireNonNull(placeIndex.get(placeId));
    }

    private static List<Double> boxed(double[] values) {
        List<Double> list = new ArrayList<>(values.length);
        for (double value : values) {
            list.add(value);
        }
        return list;
    }
}
