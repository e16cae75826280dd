package org.binroute.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/** Words the difference between a truck's old route and its new one. */
final class SlipWriter {
    private record Visit(String day, String point) {}

    private final TimeScale time;
    private final Map<Visit, String> oldCrews;
    private final Map<Visit, String> newCrews;

    SlipWriter(Report before, Report after) {
        time = after.time();
        oldCrews = crewsOf(before);
        newCrews = crewsOf(after);
    }

    private static Map<Visit, String> crewsOf(Report report) {
        Map<Visit, String> crews = new HashMap<>();
        for (Itinerary itinerary : report.itineraries()) {
            for (String point : pointsOf(itinerary).keySet()) {
                crews.put(new Visit(itinerary.day(), point), itinerary.crew());
            }
        }
        return crews;
    }

    /** Either is absent where the truck has no route. */
    List<String> changes(@Nullable Itinerary old, @Nullable Itinerary planned) {
        List<String> lines = new ArrayList<>();
        if (planned == null) {
            lines.add("This truck does not go out.");
        } else {
            addState(lines, old, planned);
        }
        if (old != null) {
            addTraded(lines, old, planned, newCrews, "Leave out: ", "Leave to ", SlipWriter::asOnOldSheet);
        }
        if (planned != null) {
            addTraded(lines, planned, old, oldCrews, "Add: ", "Take over from ", this::asOnNewSheet);
        }
        if (old != null && planned != null && !planned.ahead().isEmpty()) {
            addCourse(lines, old, planned);
        }
        return lines;
    }

    private void addState(List<String> lines, @Nullable Itinerary old, Itinerary planned) {
        Route route = planned.trace().route();
        Route was = old == null ? null : old.trace().route();
        if (route.stranded() && (was == null || !was.stranded())) {
            lines.add("The truck is out of service, and stays at " + nameOf(planned.last()) + ".");
        } else if (route.retired() && (was == null || !was.retired())) {
            lines.add("Collect nothing more after the present stop.");
        }
        if (was == null) {
            lines.add("Go out at " + time.show(route.departure()) + ".");
        } else if (planned.done() == 0) {
            addMoved(lines, "Leave the depot", was.departure(), route.departure());
        }
    }

    /** The points of one route that the other lacks, with a line for each crew that has them in the other plan. */
    private static void addTraded(
            List<String> lines,
            Itinerary one,
            @Nullable Itinerary other,
            Map<Visit, String> crews,
            String withNobody,
            String withCrew,
            Function<List<Entry>, String> words) {
        Set<String> kept = other == null ? Set.of() : pointsOf(other).keySet();
        Map<String, List<Entry>> byCrew = new LinkedHashMap<>();
        pointsOf(one).forEach((point, entry) -> {
            if (!kept.contains(point)) {
                String crew = crews.get(new Visit(one.day(), point));
                byCrew.computeIfAbsent(crew == null ? withNobody : withCrew + crew + ": ", lead -> new ArrayList<>())
                        .add(entry);
            }
        });
        byCrew.forEach((lead, entries) ->
                lines.add(runsOf(entries).stream().map(words).collect(Collectors.joining("; ", lead, "."))));
    }

    /** A slip is read out, so a stretch of consecutive stops goes by its ends. */
    private static List<List<Entry>> runsOf(List<Entry> entries) {
        return Itinerary.grouped(entries, (before, entry) -> entry.number() == before.number() + 1);
    }

    /** How the way and the times of what is left differ. */
    private void addCourse(List<String> lines, Itinerary old, Itinerary planned) {
        if (!sharedPoints(old, planned).equals(sharedPoints(planned, old))) {
            lines.add("The order of the stops has changed.");
        }
        List<Entry> breaks = planned.ahead().stream()
                .filter(entry -> entry.kind() == Entry.Kind.BREAK)
                .toList();
        for (Entry rest : breaks) {
            String start = time.show(rest.times().start());
            if (old.entries().stream()
                    .noneMatch(was -> was.kind() == Entry.Kind.BREAK
                            && time.show(was.times().start()).equals(start))) {
                lines.add("Take the break at " + start + ".");
            }
        }
        addMoved(lines, "Finish", old.trace().end(), planned.trace().end());
        if (!workOf(old).equals(workOf(planned))) {
            planned.ahead().stream()
                    .filter(entry -> entry.number() > 0)
                    .findFirst()
                    .ifPresent(next -> lines.add("Follow the new sheet from " + asOnNewSheet(List.of(next)) + "."));
        }
    }

    private void addMoved(List<String> lines, String what, double from, double to) {
        if (!time.show(from).equals(time.show(to))) {
            lines.add(what + " at " + time.show(to) + " instead of " + time.show(from) + ".");
        }
    }

    private static List<String> sharedPoints(Itinerary inOrderOf, Itinerary other) {
        return pointsOf(inOrderOf).keySet().stream()
                .filter(pointsOf(other)::containsKey)
                .toList();
    }

    /** All that a sheet tells the crew to do, without the times. */
    private static List<List<String>> workOf(Itinerary itinerary) {
        return itinerary.entries().stream()
                .map(entry -> List.of(entry.kerb().approach(), entry.work().task()))
                .toList();
    }

    private static Map<String, Entry> pointsOf(Itinerary itinerary) {
        Map<String, Entry> points = new LinkedHashMap<>();
        for (Entry entry : itinerary.entries()) {
            if (entry.place() instanceof Point point) {
                points.put(point.id(), entry);
            }
        }
        return points;
    }

    private static String asOnOldSheet(List<Entry> run) {
        return namesOf(run) + " (old " + numbersOf(run) + ")";
    }

    private String asOnNewSheet(List<Entry> run) {
        return namesOf(run) + " (" + numbersOf(run) + ", "
                + time.show(run.get(0).times().start()) + ")";
    }

    private static String namesOf(List<Entry> run) {
        String first = nameOf(run.get(0));
        boolean isOneStreet = run.stream().allMatch(entry -> nameOf(entry).equals(first));
        return isOneStreet ? first : first + (run.size() == 2 ? " and " : " to ") + nameOf(run.get(run.size() - 1));
    }

    private static String numbersOf(List<Entry> run) {
        return Wording.stops(run.get(0).number(), run.get(run.size() - 1).number());
    }

    private static String nameOf(Entry entry) {
        return Wording.name(Objects.requireNonNull(entry.place()));
    }
}
