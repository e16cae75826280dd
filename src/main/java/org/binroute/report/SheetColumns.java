package org.binroute.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.report.measure.Space;
import org.jspecify.annotations.Nullable;

/** The columns of a route sheet, the same in CSV and XLSX. Those that a problem has no use for are left out. */
final class SheetColumns {
    /** A cell is a String, a BigDecimal, a {@link TimeOfDay}, or null for nothing. */
    record Column(String title, Function<Entry, @Nullable Object> cell) {}

    /** A time of a problem that names its time unit. */
    record TimeOfDay(double time) {}

    private final Report report;
    private final List<Column> columns = new ArrayList<>();

    private SheetColumns(Report report) {
        this.report = report;
    }

    static List<Column> of(Report report) {
        SheetColumns sheet = new SheetColumns(report);
        sheet.addWhere();
        sheet.addWhen();
        sheet.addAboard();
        sheet.addCoordinates();
        return sheet.columns;
    }

    static Object time(Report report, double time) {
        return report.time().isClock() ? new TimeOfDay(time) : Decimals.round(time, 2);
    }

    static String distanceTitle(Report report) {
        return report.distanceUnit().isEmpty() ? "Distance" : "Distance (" + report.distanceUnit() + ")";
    }

    private void addWhere() {
        add("Trip", entry -> Decimals.round(entry.trip(), 0));
        add("Stop", entry -> entry.number() == 0 ? null : Decimals.round(entry.number(), 0));
        addOfPlace("Id", Place::id);
        if (Space.placesOf(report.problem()).stream()
                .anyMatch(place -> place.name().isPresent())) {
            addOfPlace("Name", place -> place.name().orElse(null));
        }
        add("Task", entry -> entry.work().task());
        add(
                distanceTitle(report),
                entry -> entry.leg().distance() == 0
                        ? null
                        : Decimals.round(entry.leg().distance(), 3));
    }

    private void addWhen() {
        add("Arrive", entry -> time(report, entry.times().arrival()));
        boolean windows = Space.placesOf(report.problem()).stream()
                .anyMatch(place -> !place.timeWindows().isEmpty());
        if (windows
                || report.problem().vehicleTypes().stream()
                        .anyMatch(type -> !type.breaks().isEmpty())) {
            add("Start", entry -> time(report, entry.times().start()));
        }
        add(
                "Leave",
                entry -> entry.kind() == Entry.Kind.RETURN
                        ? null
                        : time(report, entry.times().end()));
        if (windows) {
            addOfPlace(
                    "Open",
                    place ->
                            place.timeWindows().isEmpty() ? null : report.time().show(place.timeWindows()));
        }
    }

    private void addAboard() {
        List<String> wasteTypes = report.problem().wasteTypes();
        for (int index = 0; index < wasteTypes.size(); index++) {
            int type = index;
            add(
                    "Load of " + wasteTypes.get(type),
                    entry -> Decimals.round(entry.aboard().load().get(type), 3));
        }
        if (report.tracksWeight()) {
            add("Weight", entry -> Decimals.round(entry.aboard().weight(), 3));
        }
        if (report.tracksWater()) {
            add("Water", entry -> Decimals.round(entry.aboard().water(), 3));
        }
    }

    private void addCoordinates() {
        if (report.space() == Space.GLOBE) {
            addCoordinate("Latitude", Position::y);
            addCoordinate("Longitude", Position::x);
        } else if (report.space() == Space.PLANE) {
            addCoordinate("X", Position::x);
            addCoordinate("Y", Position::y);
        }
    }

    private void addCoordinate(String title, Function<Position, Double> part) {
        add(title, entry -> {
            Position position = report.space().locate(entry.place());
            return position == null ? null : Decimals.round(part.apply(position), Decimals.COORDINATE);
        });
    }

    private void addOfPlace(String title, Function<Place, @Nullable Object> cell) {
        add(title, entry -> {
            Place place = entry.place();
            return place == null ? null : cell.apply(place);
        });
    }

    private void add(String title, Function<Entry, @Nullable Object> cell) {
        columns.add(new Column(title, cell));
    }
}
