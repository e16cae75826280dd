package org.binroute.importer.crew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.importer.value.Words;
import org.binroute.importer.visit.Call;
import org.binroute.importer.visit.VisitRules;
import org.binroute.model.Point;
import org.binroute.model.Problem;

/** The points that one truck visits on one day, in order. */
public record Round(int day, String name, List<Point> points) {
    /** The rounds by day, and within a day as the list first names them. */
    public static List<Round> of(Problem problem, Map<String, VisitRules> visits) {
        record Key(int day, List<String> round) {}
        record Entry(Point point, Call call) {}
        Map<Key, List<Entry>> rounds = new LinkedHashMap<>();
        for (Point point : problem.points()) {
            VisitRules own = Objects.requireNonNull(visits.get(point.id()));
            for (Call call : own.named().isEmpty() ? own.calls() : own.named()) {
                if (!call.round().isEmpty()) {
                    rounds.computeIfAbsent(new Key(call.day(), Words.of(call.round())), key -> new ArrayList<>())
                            .add(new Entry(point, call));
                }
            }
        }
        return rounds.values().stream()
                .map(entries -> new Round(
                        entries.get(0).call().day(),
                        entries.get(0).call().round(),
                        entries.stream()
                                .sorted(Comparator.<Entry>comparingDouble(
                                                entry -> entry.call().order())
                                        .thenComparingInt(entry -> entry.call().row()))
                                .map(Entry::point)
                                .toList()))
                .sorted(Comparator.comparingInt(Round::day))
                .toList();
    }

    boolean isCalled(String other) {
        return Words.of(name).equals(Words.of(other));
    }

    List<String> ids() {
        return points.stream().map(Point::id).toList();
    }

    /** Such as {@code round "North" on Mon}. */
    String label(Problem problem) {
        return "round \"" + name + '"'
                + (problem.days().isEmpty() ? "" : " on " + problem.days().get(day));
    }
}
