package org.binroute.importer.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.fleet.Cycle;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Words;
import org.binroute.importer.visit.Hold;
import org.binroute.importer.visit.Hold.Kept;
import org.binroute.importer.visit.VisitRules;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** Turns what the rows of a list and the fleet file lock into the locks of a problem. */
public final class Locks {
    private final Problem problem;
    private final Crews crews;
    private final Map<String, List<Round>> roundsOfPoint = new HashMap<>();
    private final Map<String, Crew> named = new HashMap<>();
    /** Each with where the user wrote it. */
    private final Map<Lock, String> locks = new LinkedHashMap<>();

    private final IdentityHashMap<Hold, String> origins = new IdentityHashMap<>();
    /** The points that stay on today's days. */
    private final Map<String, Set<Integer>> days = new HashMap<>();

    private final Map<String, VisitRules> visits;
    /** By label: the rows that share a route. */
    private final Map<String, Map<String, Hold>> groups = new LinkedHashMap<>();
    /** By round: the points whose order is kept. */
    private final IdentityHashMap<Round, Map<String, Hold>> ordered = new IdentityHashMap<>();

    private final IdentityHashMap<Round, String> closed = new IdentityHashMap<>();

    /** Takes the visits by the id of their point. */
    public Locks(Problem problem, Crews crews, Map<String, VisitRules> visits) {
        this.problem = problem;
        this.crews = crews;
        this.visits = visits;
        for (Round round : crews.rounds()) {
            for (String id : round.ids()) {
                roundsOfPoint.computeIfAbsent(id, added -> new ArrayList<>()).add(round);
            }
        }
    }

    /** What one of a point's rows locks. Throws {@link BadValue} for a crew that there is not. */
    public void add(String point, Hold hold, String origin) {
        origins.put(hold, origin);
        List<Round> all = roundsOfPoint.getOrDefault(point, List.of());
        List<Round> rounds =
                all.stream().filter(round -> hold.days().contains(round.day())).toList();
        Lock alone = Lock.together(List.of(point));
        if (!hold.crew().isEmpty()) {
            add(to(named.computeIfAbsent(hold.crew(), crews::named), alone), origin);
        } else if (hold.kept().contains(Kept.CREW)
                && all.stream().map(crews::of).distinct().count() == 1) {
            add(to(crews.of(all.get(0)), alone), origin);
        } else if (hold.kept().contains(Kept.CREW)) {
            rounds.forEach(round -> add(to(crews.of(round), on(round, alone)), origin));
        }
        if (hold.kept().contains(Kept.DAYS)) {
            keepDays(point);
        }
        if (hold.kept().contains(Kept.ROUND)) {
            rounds.forEach(round -> closed.putIfAbsent(round, origin));
        }
        boolean inOrder = order(hold) != Lock.Order.FREE;
        if (!hold.together().isEmpty()
                || (inOrder && (rounds.isEmpty() || !hold.crew().isEmpty()))) {
            String label = hold.together().isEmpty() ? " " + Words.key(hold.crew()) : hold.together();
            groups.computeIfAbsent(label, added -> new LinkedHashMap<>()).putIfAbsent(point, hold);
        } else if (inOrder) {
            rounds.forEach(round ->
                    ordered.computeIfAbsent(round, added -> new HashMap<>()).put(point, hold));
        }
    }

    private static Lock.Order order(Hold hold) {
        if (hold.kept().contains(Kept.DIRECT)) {
            return Lock.Order.DIRECT;
        }
        return hold.kept().contains(Kept.ORDER) ? Lock.Order.KEPT : Lock.Order.FREE;
    }

    /**
     * One of the fleet file's locks.
     *
     * @param chosen finds the ids of the points that it names
     */
    public void add(YamlNode entry, Cycle cycle, Function<YamlNode, List<String>> chosen) {
        if (entry.field("round").isPresent()) {
            List<Integer> on =
                    entry.allowing("round day").field("day", cycle::days).orElse(null);
            entry.require("round")
                    .as(name -> roundsCalled(name, on))
                    .forEach(round -> closed.putIfAbsent(round, entry.where()));
            return;
        }
        entry.allowing("points where round crew day order closed");
        Lock lock = Lock.together(chosen.apply(entry))
                .withOrder(entry.field("order", Locks::order).orElse(Lock.Order.FREE))
                .withClosed(entry.field("closed", Quantities::yes).orElse(false));
        Lock pinned =
                entry.field("crew", crews::named).map(crew -> to(crew, lock)).orElse(lock);
        List<String> on = entry.field("day", cycle::days).map(cycle::names).orElse(List.of());
        on.forEach(day -> add(pinned.withDay(day), entry.where()));
        if (on.isEmpty()) {
            add(pinned, entry.where());
        }
    }

    private static Lock.Order order(String text) {
        return Arrays.stream(Lock.Order.values())
                .filter(order -> order.label().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> BadValue.expected("free, kept or direct", text));
    }

    private List<Round> roundsCalled(String names, @Nullable List<Integer> on) {
        List<Round> found = new ArrayList<>();
        for (String name : Words.items(names)) {
            List<Round> rounds = crews.rounds().stream()
                    .filter(round -> round.isCalled(name) && (on == null || on.contains(round.day())))
                    .toList();
            if (rounds.isEmpty()) {
                throw new BadValue("the bin list has no round \"" + name + '"' + (on == null ? "" : " on that day"));
            }
            found.addAll(rounds);
        }
        return found;
    }

    private static Lock to(Crew crew, Lock lock) {
        return lock.withTruck(crew.type(), crew.number());
    }

    /** A lock for one day has its points visited then, so they keep today's days. */
    private Lock on(Round round, Lock lock) {
        lock.points().forEach(this::keepDays);
        return lock.withDay(problem.week().name(round.day()));
    }

    private void keepDays(String point) {
        if (!problem.days().isEmpty()) {
            days.computeIfAbsent(
                    point, id -> Objects.requireNonNull(visits.get(id)).days());
        }
    }

    /** The problem with all the locks, and with the crews' names. */
    public Problem.Builder finish(Cycle cycle, Notes notes) {
        for (Map<String, Hold> group : groups.values()) {
            List<String> points = group.entrySet().stream()
                    .sorted(Comparator.comparingDouble(row -> row.getValue().order()))
                    .map(Map.Entry::getKey)
                    .toList();
            if (group.values().stream().anyMatch(hold -> order(hold) == Lock.Order.FREE)) {
                add(Lock.together(points), origin(points, group));
            }
            keepOrder(points, group, UnaryOperator.identity());
        }
        for (Round round : crews.rounds()) {
            if (closed.containsKey(round)) {
                Lock asItIs =
                        Lock.together(round.ids()).withOrder(Lock.Order.DIRECT).withClosed(true);
                add(to(crews.of(round), on(round, asItIs)), closed.get(round) + " (" + round.label(problem) + ")");
            } else if (ordered.containsKey(round)) {
                keepOrder(round.ids(), ordered.get(round), lock -> on(round, lock));
            }
        }
        List<Lock> all = List.copyOf(locks.keySet());
        Set<String> held = new HashSet<>(days.keySet());
        all.forEach(lock -> held.addAll(lock.points()));
        if (!held.isEmpty()) {
            notes.tell("Locks hold " + Notes.count(held.size(), "point"));
        }
        return problem.toBuilder()
                .vehicleTypes(crews.types())
                .locks(all)
                .points(problem.points().stream()
                        .map(point -> days.containsKey(point.id())
                                ? point.toBuilder()
                                        .frequency(null)
                                        .patterns(List.of(cycle.names(days.get(point.id()))))
                                        .build()
                                : point)
                        .toList());
    }

    /** All that are marked keep their order, and nothing comes between neighbours that are both marked direct. */
    private void keepOrder(List<String> points, Map<String, Hold> holds, UnaryOperator<Lock> when) {
        Function<String, Lock.Order> mark = id -> holds.containsKey(id) ? order(holds.get(id)) : Lock.Order.FREE;
        List<String> marked =
                points.stream().filter(id -> mark.apply(id) != Lock.Order.FREE).toList();
        List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (String id : points) {
            if (mark.apply(id) == Lock.Order.DIRECT) {
                runs.get(runs.size() - 1).add(id);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        runs.stream()
                .filter(run -> run.size() > 1)
                .forEach(run -> add(when.apply(Lock.together(run).withOrder(Lock.Order.DIRECT)), origin(run, holds)));
        if (marked.size() > 1 && !runs.contains(marked)) {
            add(when.apply(Lock.together(marked).withOrder(Lock.Order.KEPT)), origin(marked, holds));
        }
    }

    private String origin(List<String> points, Map<String, Hold> holds) {
        return origins.get(holds.get(points.get(0))) + " (" + Notes.some(points) + ")";
    }

    /** One lock would also give its points the same days, which naming their crew does not ask for. */
    private void add(Lock lock, String origin) {
        boolean onlyCrew = lock.equals(Lock.together(lock.points()).withTruck(lock.vehicleType(), lock.truck()));
        if (onlyCrew && lock.truck() > 0 && problem.days().size() > 1) {
            lock.points().forEach(id -> locks.putIfAbsent(lock.withPoints(List.of(id)), origin));
        } else {
            locks.putIfAbsent(lock, origin);
        }
    }

    /** A problem numbers the locks that it refuses, but the user knows them by where they are written. */
    public InputException located(InputException refusal) {
        List<String> places = List.copyOf(locks.values());
        return new InputException(
                Pattern.compile("(?<!\")locks\\[(\\d+)]")
                        .matcher(String.valueOf(refusal.getMessage()))
                        .replaceAll(lock -> Matcher.quoteReplacement(places.get(Integer.parseInt(lock.group(1))))),
                refusal);
    }
}
