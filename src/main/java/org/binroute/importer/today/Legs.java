package org.binroute.importer.today;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.binroute.importer.geo.Globe;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** The lengths and times of one type of truck between places, and the way to stand at each. */
final class Legs {
    /** Dearer than any drive, so that a missing road is avoided but spoils no comparison. */
    private static final double NO_ROAD = 1e9;

    private final Problem problem;
    private final VehicleType truck;
    private final @Nullable Matrix matrix;

    Legs(Problem problem, VehicleType truck) {
        this.problem = problem;
        this.truck = truck;
        matrix = problem.matrix(truck).orElse(null);
    }

    /** With the most convenient approaches. */
    double kilometres(Place from, Place to) {
        Matrix table = matrix;
        return table == null
                ? Globe.kilometres(Globe.of(from), Globe.of(to)) * problem.detourFactor()
                : least(from, to, table::distance);
    }

    double minutes(Place from, Place to) {
        Matrix table = matrix;
        double usual = table != null && table.hasDurations()
                ? least(from, to, table::duration)
                : kilometres(from, to) / problem.speed();
        return usual < NO_ROAD ? usual / truck.speedFactor() : 0;
    }

    private double least(Place from, Place to, ToDoubleBiFunction<Integer, Integer> figure) {
        return from.approaches().stream()
                .flatMapToDouble(out -> to.approaches().stream().mapToDouble(in -> leg(out, in, figure)))
                .min()
                .orElseThrow();
    }

    private double leg(String from, String to, ToDoubleBiFunction<Integer, Integer> figure) {
        int row = Objects.requireNonNull(matrix).indexOf(from);
        int column = matrix.indexOf(to);
        return row < 0 || column < 0 ? NO_ROAD : Math.min(NO_ROAD, figure.applyAsDouble(row, column));
    }

    /** One approach for each place, so that the drive through them in this order is shortest. */
    List<String> approaches(List<Place> places) {
        Matrix table = matrix;
        if (table == null) {
            return places.stream().map(Place::id).toList();
        }
        List<Way> ways = List.of(new Way(places.get(0).id(), 0, null));
        for (Place place : places.subList(1, places.size())) {
            List<Way> before = ways;
            ways = place.approaches().stream()
                    .map(approach -> shortest(before.stream()
                            .map(way -> new Way(
                                    approach, way.length() + leg(way.approach(), approach, table::distance), way))
                            .toList()))
                    .toList();
        }
        List<String> chosen = new ArrayList<>();
        for (Way way = shortest(ways); way != null; way = way.previous()) {
            chosen.add(way.approach());
        }
        Collections.reverse(chosen);
        return chosen;
    }

    /** The shortest drive from the depot that ends with this approach. */
    private record Way(
            String approach, double length, @Nullable Way previous) {}

    private static Way shortest(List<Way> ways) {
        return Collections.min(ways, Comparator.comparingDouble(Way::length));
    }
}
