package org.binroute.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;
import org.binroute.model.GeoPosition;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Warns of what is valid but probably a mistake. */
final class Oddities {
    private static final double NEVER_FAR_KM = 10;
    private static final double FAR_TIMES_SPREAD = 6;
    private static final double FACILITY_REACH_KM = 100;

    private Oddities() {}

    static void ofPositions(Table table, List<Bin> bins, Notes notes) {
        List<GeoPosition> positions = bins.stream().map(Bin::position).toList();
        notes.tell("The bins lie " + Globe.describe(positions));
        GeoPosition middle = Globe.median(positions);
        double[] spread = bins.stream()
                .mapToDouble(bin -> Globe.kilometres(middle, bin.position()))
                .sorted()
                .toArray();
        double far = Math.max(NEVER_FAR_KM, FAR_TIMES_SPREAD * spread[(spread.length - 1) * 3 / 4]);
        List<String> swapped = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Bin bin : bins) {
            double distance = Globe.kilometres(middle, bin.position());
            if (distance > far && nearWhenSwapped(bin.position(), middle, far)) {
                swapped.add(bin.row().place());
            } else if (distance > far) {
                lost.add(bin.row().place() + " (" + Math.round(distance) + " km)");
            }
        }
        warn(notes, table.file() + ": latitude and longitude look swapped on ", swapped);
        warn(notes, table.file() + ": far from the other bins: ", lost);
    }

    static void ofProblem(Problem problem, Notes notes) {
        List<Place> facilities = new ArrayList<>(problem.depots());
        facilities.addAll(problem.separationSites());
        facilities.addAll(problem.waterStations());
        GeoPosition middle =
                Globe.median(problem.points().stream().map(Globe::of).toList());
        List<String> swapped = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Place place : facilities) {
            if (Globe.kilometres(middle, Globe.of(place)) > FACILITY_REACH_KM) {
                (nearWhenSwapped(Globe.of(place), middle, FACILITY_REACH_KM) ? swapped : lost).add(place.id());
            }
        }
        warn(
                notes,
                "latitude and longitude look swapped, either in the bin list (add --swap-lat-lon) or for ",
                swapped);
        warn(notes, "more than " + (int) FACILITY_REACH_KM + " km from the bins: ", lost);
        warn(
                notes,
                "more waste than any truck has room for (are bins and trucks in the same unit?) at ",
                problem.points().stream()
                        .filter(point -> problem.vehicleTypes().stream().noneMatch(truck -> fits(point, truck)))
                        .map(Point::id)
                        .toList());
        warn(
                notes,
                "the bin list has no waste of type ",
                IntStream.range(0, problem.wasteTypes().size())
                        .filter(type -> problem.points().stream().allMatch(point -> point.waste(type) == 0))
                        .mapToObj(problem.wasteTypes()::get)
                        .toList());
    }

    private static boolean fits(Point point, VehicleType truck) {
        return IntStream.range(0, truck.capacity().length).allMatch(type -> point.waste(type) <= truck.capacity(type));
    }

    private static boolean nearWhenSwapped(GeoPosition position, GeoPosition middle, double kilometres) {
        return Math.abs(position.lon()) <= 90
                && Globe.kilometres(middle, new GeoPosition(position.lon(), position.lat())) <= kilometres;
    }

    private static void warn(Notes notes, String lead, List<String> culprits) {
        if (!culprits.isEmpty()) {
            notes.warn(lead + Notes.some(culprits));
        }
    }
}
