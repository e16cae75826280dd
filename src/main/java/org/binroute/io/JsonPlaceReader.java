package org.binroute.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Depot;
import org.binroute.model.GeoPosition;
import org.binroute.model.Limits;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.SeparationSite;
import org.binroute.model.Stretch;
import org.binroute.model.TimeWindow;
import org.binroute.model.Walk;
import org.binroute.model.WaterStation;
import org.jspecify.annotations.Nullable;

/** Reads the lists of places in a JSON problem. An instance holds the fields of one place, which come in any order. */
final class JsonPlaceReader {
    /** With service time and windows, so that the model can say what to use in their stead. */
    static final List<String> DEPOT_FIELDS = fields();

    static final List<String> SITE_FIELDS = fields("approaches", "accepts");
    static final List<String> STATION_FIELDS = fields("approaches", "refillCost");
    static final List<String> POINT_FIELDS = fields(
            "approaches",
            "waste",
            "washTime",
            "mustWash",
            "allowedVehicleTypes",
            "priority",
            "skipCost",
            "patterns",
            "frequency",
            "wastePerDay",
            "binCapacity",
            "washFrequency",
            "note",
            "bins",
            "stretch");

    private final JsonInput in;
    private @Nullable String id;
    private @Nullable String name;
    private @Nullable Double x;
    private @Nullable Double y;
    private @Nullable Double lat;
    private @Nullable Double lon;
    private double serviceTime;
    private List<TimeWindow> timeWindows = List.of();
    private @Nullable Map<String, List<TimeWindow>> timeWindowsByDay;
    private @Nullable Walk walk;
    private @Nullable List<String> accepts;
    private double refillCost;
    private @Nullable String street;
    private @Nullable String side;
    private List<String> approaches = List.of();
    private final Point.Builder point = Point.builder("");
    private boolean hasWaste;

    private JsonPlaceReader(JsonInput in) {
        this.in = in;
    }

    private static List<String> fields(String... own) {
        List<String> all = new ArrayList<>(
                List.of("id", "x", "y", "lat", "lon", "name", "street", "side", "walk", "serviceTime", "timeWindows"));
        all.addAll(List.of(own));
        return List.copyOf(all);
    }

    static List<Depot> depots(JsonInput in) {
        List<Depot> depots = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_DEPOTS, "depots")) {
            JsonPlaceReader place = read(in, DEPOT_FIELDS);
            depots.add(place.fill(Depot.builder(place.id())).build());
        }
        return depots;
    }

    static List<SeparationSite> sites(JsonInput in) {
        List<SeparationSite> sites = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_FACILITIES, "sites")) {
            JsonPlaceReader place = read(in, SITE_FIELDS);
            sites.add(place.fill(SeparationSite.builder(place.id()))
                    .accepts(place.accepts)
                    .build());
        }
        return sites;
    }

    static List<WaterStation> stations(JsonInput in) {
        List<WaterStation> stations = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_FACILITIES, "stations")) {
            JsonPlaceReader place = read(in, STATION_FIELDS);
            stations.add(place.fill(WaterStation.builder(place.id()))
                    .refillCost(place.refillCost)
                    .build());
        }
        return stations;
    }

    static List<Point> points(JsonInput in) {
        List<Point> points = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_POINTS, "points")) {
            JsonPlaceReader place = read(in, POINT_FIELDS);
            Point.Builder point = place.fill(place.point.id(place.id()));
            if (!place.hasWaste) {
                throw in.missing("waste");
            }
            points.add(point.build());
        }
        return points;
    }

    private static JsonPlaceReader read(JsonInput in, List<String> known) {
        JsonPlaceReader place = new JsonPlaceReader(in);
        in.beginObject();
        while (in.nextField()) {
            if (!known.contains(in.field())) {
                throw in.unknownField(known);
            }
            place.readField();
        }
        return place;
    }

    private void readField() {
        switch (in.field()) {
            case "id" -> id = in.text();
            case "name" -> name = in.text();
            case "x" -> x = in.number();
            case "y" -> y = in.number();
            case "lat" -> lat = in.number();
            case "lon" -> lon = in.number();
            case "serviceTime" -> serviceTime = in.number();
            case "timeWindows" -> readWindows();
            case "accepts" -> accepts = in.texts(Limits.MAX_WASTE_TYPES, "waste types");
            case "refillCost" -> refillCost = in.number();
            case "street" -> street = in.text();
            case "side" -> side = in.text();
            case "walk" -> walk = walk();
            case "approaches" -> approaches = JsonValues.nonEmpty(in, in.texts(Limits.MAX_APPROACHES, "approaches"));
            default -> readPointField();
        }
    }

    private void readPointField() {
        switch (in.field()) {
            case "waste" -> point.waste(waste());
            case "wastePerDay" -> point.wastePerDay(waste());
            case "binCapacity" -> point.binCapacity(amounts());
            case "washTime" -> point.washTime(in.number());
            case "mustWash" -> point.mustWash(in.flag());
            case "allowedVehicleTypes" ->
                point.allowedVehicleTypes(in.texts(Limits.MAX_VEHICLE_TYPES, "vehicle types"));
            case "priority" -> point.priority(in.integer());
            case "skipCost" -> point.skipCost(in.number());
            case "patterns" -> point.patterns(patterns());
            case "frequency" -> point.frequency(in.integer());
            case "washFrequency" -> point.washFrequency(in.integer());
            case "note" -> point.note(in.text());
            case "bins" -> point.bins(bins());
            case "stretch" -> point.stretch(stretch());
            default -> throw new IllegalStateException("no reader for the field " + in.field());
        }
    }

    private double[] waste() {
        hasWaste = true;
        return in.field().equals("waste") ? JsonValues.amounts(in) : amounts();
    }

    private double[] amounts() {
        double[] amounts = JsonValues.amounts(in);
        if (amounts.length == 0) {
            throw in.error("needs one number for each waste type");
        }
        return amounts;
    }

    private List<List<String>> patterns() {
        List<List<String>> patterns = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_PATTERNS, "patterns")) {
            patterns.add(JsonValues.days(in));
        }
        return patterns;
    }

    private int[] bins() {
        int[] bins = new int[Limits.MAX_WASTE_TYPES];
        int count = 0;
        in.beginList();
        while (in.nextItem(bins.length, "waste types")) {
            bins[count++] = in.integer();
        }
        return Arrays.copyOf(bins, count);
    }

    private Walk walk() {
        Double metres = null;
        GeoPosition stop = null;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "metres" -> metres = in.number();
                case "stop" -> stop = JsonValues.position(in);
                default -> throw in.unknownField(List.of("metres", "stop"));
            }
        }
        return new Walk(in.required(metres, "metres"), in.required(stop, "stop"));
    }

    private Stretch stretch() {
        Double metres = null;
        int houses = 0;
        List<GeoPosition> line = List.of();
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "metres" -> metres = in.number();
                case "houses" -> houses = in.integer();
                case "line" -> line = JsonValues.line(in);
                default -> throw in.unknownField(List.of("metres", "houses", "line"));
            }
        }
        return new Stretch(in.required(metres, "metres"), houses, line);
    }

    private void readWindows() {
        if (in.isObject()) {
            Map<String, List<TimeWindow>> byDay = new LinkedHashMap<>();
            while (in.nextField()) {
                byDay.put(in.field(), JsonValues.windows(in));
            }
            timeWindowsByDay = byDay;
            return;
        }
        timeWindows = JsonValues.windows(in);
        if (timeWindows.isEmpty()) {
            throw in.error("an empty list could mean never open or always open; for always, leave the field out");
        }
    }

    private String id() {
        return in.required(id, "id");
    }

    private <B extends Place.Builder<B>> B fill(B builder) {
        if (x != null || y != null) {
            builder.at(in.required(x, "x"), in.required(y, "y"));
        }
        if (lat != null || lon != null) {
            builder.atLatLon(in.required(lat, "lat"), in.required(lon, "lon"));
        }
        return builder.name(name)
                .street(street)
                .side(side)
                .approaches(approaches)
                .serviceTime(serviceTime)
                .timeWindows(timeWindows)
                .timeWindowsByDay(timeWindowsByDay)
                .walk(walk);
    }
}
