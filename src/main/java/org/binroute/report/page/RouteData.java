package org.binroute.report.page;

import io.nayuki.qrcodegen.QrCode;
import io.nayuki.qrcodegen.QrSegment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Navigation;
import org.binroute.report.content.Remark;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Space;
import org.binroute.report.text.Json;
import org.binroute.roads.paths.Turn;
import org.jspecify.annotations.Nullable;

/** The routes in the page's data. */
final class RouteData {
    /** Any mask is valid. Trying all eight for the most even pattern would take most of a large page's time. */
    private static final int QR_MASK = 2;

    /** A fleet up to this size keeps a colour for each truck, so that none changes when another stays at home. */
    private static final int MOST_COLOURS_KEPT = 50;

    private final Report report;
    private final Json json;
    private final PlaceData places;
    private final Map<String, Integer> highestTruck = new HashMap<>();

    RouteData(Report report, Json json, PlaceData places) {
        this.report = report;
        this.json = json;
        this.places = places;
        for (Itinerary itinerary : report.itineraries()) {
            highestTruck.merge(itinerary.type().id(), itinerary.round().position(), Math::max);
        }
    }

    void write(@Nullable Report earlier) throws IOException {
        // Stops refer to places by index.
        boolean samePlaces =
                earlier != null && Space.placesOf(earlier.problem()).equals(Space.placesOf(report.problem()));
        List<List<Entry>> known = new ArrayList<>();
        if (earlier != null && samePlaces) {
            earlier.itineraries().forEach(itinerary -> known.add(itinerary.entries()));
        }
        json.startArray("routes");
        for (Itinerary itinerary : report.itineraries()) {
            json.startObject();
            writeFigures(itinerary);
            int same = known.indexOf(itinerary.entries());
            if (same >= 0) {
                json.count("same", same);
            } else {
                writeStops(
                        itinerary,
                        earlier == null && report.space() == Space.GLOBE ? Navigation.of(itinerary) : Map.of());
            }
            json.endObject();
        }
        json.endArray();
    }

    private void writeFigures(Itinerary itinerary) throws IOException {
        Problem problem = report.problem();
        json.count("day", problem.week().day(itinerary.trace().route().day()));
        json.count("number", itinerary.number());
        json.count("index", itinerary.index());
        json.count("type", problem.vehicleTypes().indexOf(itinerary.type()));
        json.count("truck", itinerary.round().position());
        json.count("crew", crewIndex(itinerary));
        json.text("name", itinerary.crew());
        json.text("title", itinerary.title());
        json.number("cost", itinerary.trace().costs().total());
        json.number("distance", itinerary.trace().totals().distance());
        json.number("overtime", itinerary.overtime());
        json.flag("washes", Itinerary.washesMost(problem, itinerary.trace()));
        json.count("past", itinerary.past());
        json.count("done", itinerary.done());
        json.flag("retired", itinerary.trace().route().retired());
        json.flag("stranded", itinerary.trace().route().stranded());
    }

    /** Counts the trucks type by type, so that each has one colour on all days. */
    private int crewIndex(Itinerary itinerary) {
        List<VehicleType> types = report.problem().vehicleTypes();
        int index = itinerary.round().position() - 1;
        for (VehicleType type : types.subList(0, types.indexOf(itinerary.type()))) {
            index += type.count() <= MOST_COLOURS_KEPT ? type.count() : highestTruck.getOrDefault(type.id(), 0);
        }
        return index;
    }

    private void writeStops(Itinerary itinerary, Map<Entry, Navigation> links) throws IOException {
        json.startArray("stops");
        Entry before = null;
        for (Entry entry : itinerary.entries()) {
            json.startObject();
            json.flag("continues", before != null && entry.continues(before));
            write(entry);
            write(entry.leg());
            writeAboard(entry);
            Navigation navigation = links.isEmpty() ? null : links.get(entry);
            if (navigation != null) {
                write(navigation);
            }
            json.endObject();
            before = entry;
        }
        json.endArray();
    }

    private void write(Entry entry) throws IOException {
        json.text("kind", entry.kind().label());
        Place place = entry.place();
        if (place != null) {
            json.count("place", places.indexOf(place.id()));
        }
        json.text("street", entry.kerb().street());
        json.text("side", entry.kerb().side());
        json.text("open", entry.times().hours());
        json.text("approach", entry.approachToName());
        json.count("number", entry.number());
        json.count("trip", entry.trip());
        json.number("arrival", entry.times().arrival());
        json.number("start", entry.times().start());
        json.number("end", entry.times().end());
        json.text("task", entry.work().task());
        json.text("unusual", entry.work().unusual());
        json.text("detour", String.join("", Remark.texts(entry.remarks(), Remark.Kind.DETOUR)));
        json.text("walk", String.join("", Remark.texts(entry.remarks(), Remark.Kind.WALK)));
        for (Remark.Kind kind : List.of(Remark.Kind.FAULT, Remark.Kind.BROKEN)) {
            List<String> texts = Remark.texts(entry.remarks(), kind);
            json.texts(kind == Remark.Kind.FAULT ? "faults" : "broken", texts.isEmpty() ? null : texts);
        }
        Position spot = entry.kerb().spot();
        if (spot != null && entry.kerb().walk() > 0) {
            json.name("stand");
            json.coordinates(spot.y(), spot.x());
        }
        json.flag("unwashed", entry.work().unwashed());
        if (entry.kind() == Entry.Kind.COLLECT) {
            json.numbers("waste", entry.work().collected());
        }
    }

    private void write(Entry.Leg leg) throws IOException {
        json.number("distance", leg.distance());
        if (report.cartography().followsRoads() && !leg.line().isEmpty()) {
            json.line("path", leg.line());
            json.text("gap", Wording.metres(leg.gap()));
        }
        if (!leg.turns().isEmpty()) {
            json.startArray("turns");
            for (Turn turn : leg.turns()) {
                json.startObject();
                json.text("gap", Wording.metres(turn.metres()));
                json.text("kind", turn.kind().name());
                json.text("words", turn.words());
                json.endObject();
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

    private void write(Navigation navigation) throws IOException {
        QrCode code = QrCode.encodeSegments(
                QrSegment.makeSegments(navigation.link()),
                QrCode.Ecc.LOW,
                QrCode.MIN_VERSION,
                QrCode.MAX_VERSION,
                QR_MASK,
                true);
        BitSet dark = new BitSet();
        for (int module = 0; module < code.size * code.size; module++) {
            dark.set(module, code.getModule(module % code.size, module / code.size));
        }
        json.startObject("navigation");
        json.text("label", navigation.label());
        json.text("link", navigation.link());
        json.count("size", code.size);
        json.text("code", Base64.getEncoder().encodeToString(dark.toByteArray()));
        json.endObject();
    }
}
