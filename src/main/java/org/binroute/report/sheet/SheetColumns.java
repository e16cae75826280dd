package org.binroute.report.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Navigation;
import org.binroute.report.content.Remark;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Space;
import org.binroute.report.measure.Units;
import org.binroute.report.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The columns of a route sheet, the same in CSV and XLSX. Those that a problem has no use for are left out. */
final class SheetColumns {
    private record Column(String title, Function<Entry, @Nullable Object> cell) {}

    private final Report report;
    private final Units units;
    private final List<Column> columns = new ArrayList<>();

    SheetColumns(Report report) {
        this.report = report;
        units = report.units();
        addWhere();
        addWhen();
        addAboard();
        addCoordinates();
        Map<String, List<String>> locks = Wording.locksByPoint(report.problem());
        addLinesIfUsed(
                "Lock",
                entry -> entry.place() instanceof Point point ? locks.getOrDefault(point.id(), List.of()) : List.of());
        addLinesIfUsed(
                "Way there",
                entry -> entry.leg().turns().stream().map(Wording::turn).toList());
    }

    List<String> headings() {
        List<String> headings = new ArrayList<>();
        for (Column column : columns) {
            headings.add(column.title);
        }
        if (report.space() == Space.GLOBE) {
            headings.add("Navigate to");
        }
        return headings;
    }

    /** One for each entry that lies ahead. */
    List<List<@Nullable Object>> rows(Itinerary itinerary) {
        Map<Entry, Navigation> links = Navigation.of(itinerary);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Entry entry : itinerary.ahead()) {
            List<@Nullable Object> row = new ArrayList<>();
            for (Column column : columns) {
                row.add(column.cell.apply(entry));
            }
            if (report.space() == Space.GLOBE) {
                row.add(links.get(entry));
            }
            rows.add(row);
        }
        return rows;
    }

    private void addWhere() {
        add("Trip", entry -> Decimals.round(entry.trip(), 0));
        add("Stop", entry -> entry.number() == 0 ? null : Decimals.round(entry.number(), 0));
        addOfPlace("Id", Place::id);
        if (Space.placesOf(report.problem()).stream()
                .anyMatch(place -> place.name().isPresent())) {
            addOfPlace("Name", place -> place.name().orElse(null));
        }
        addIfUsed("Street", entry -> entry.kerb().street());
        addIfUsed("Side", entry -> entry.kerb().side());
        addIfUsed("Approach", Entry::approachToName);
        add("Task", entry -> entry.work().task());
        addIfUsed("Bins", entry -> Wording.bins(report.problem(), entry.place()));
        addIfUsed("Along", entry -> Wording.stretch(entry.place()));
        addIfUsed("Note", entry -> Wording.note(entry.place()));
        addLinesIfUsed("Remarks", entry -> Remark.texts(entry.remarks()));
        add(
                Units.title("Distance", units.distance()),
                entry -> entry.leg().distance() == 0
                        ? null
                        : Decimals.round(entry.leg().distance(), 3));
    }

    private void addWhen() {
        add("Arrive", entry -> Table.time(report, entry.times().arrival()));
        boolean windows = Space.placesOf(report.problem()).stream().anyMatch(Place::hasHours);
        if (windows
                || report.problem().vehicleTypes().stream()
                        .anyMatch(type -> !type.breaks().isEmpty())) {
            add("Start", entry -> Table.time(report, entry.times().start()));
        }
        add(
                "Leave",
                entry -> entry.kind() == Entry.Kind.RETURN
                        ? null
                        : Table.time(report, entry.times().end()));
        if (windows) {
            add(
                    "Open",
                    entry -> entry.times().hours().isEmpty()
                            ? null
                            : entry.times().hours());
        }
    }

    private void addAboard() {
        List<String> wasteTypes = report.problem().wasteTypes();
        for (int index = 0; index < wasteTypes.size(); index++) {
            int type = index;
            add(
                    Units.title("Load of " + wasteTypes.get(type), units.amount()),
                    entry -> Decimals.round(entry.aboard().load().get(type), 3));
        }
        if (report.tracksWeight()) {
            add(
                    Units.title("Weight", units.weight()),
                    entry -> Decimals.round(entry.aboard().weight(), 3));
        }
        if (report.tracksWater()) {
            add(
                    Units.title("Water", units.water()),
                    entry -> Decimals.round(entry.aboard().water(), 3));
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

    private void addIfUsed(String title, Function<Entry, String> text) {
        addIfAny(title, entry -> text.apply(entry).isEmpty() ? null : text.apply(entry));
    }

    private void addLinesIfUsed(String title, Function<Entry, List<String>> lines) {
        addIfAny(title, entry -> lines.apply(entry).isEmpty() ? null : new Table.Lines(lines.apply(entry)));
    }

    private void addIfAny(String title, Function<Entry, @Nullable Object> cell) {
        if (report.itineraries().stream()
                .flatMap(itinerary -> itinerary.entries().stream())
                .anyMatch(entry -> cell.apply(entry) != null)) {
            add(title, cell);
        }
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
