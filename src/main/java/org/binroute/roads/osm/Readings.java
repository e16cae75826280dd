package org.binroute.roads.osm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.binroute.model.roads.Hours;

/** Reads tags for one truck at every minute of every date that is planned. */
final class Readings {
    private final RoadVehicle truck;
    private final boolean southern;
    private final List<LocalDate> dates;
    private final BitSet shift;

    /** Whole days from a date's midnight. Trucks whose shifts differ then mostly still find the same hours. */
    private final int span;

    private final Map<String, Course> courses = new HashMap<>();
    private final Map<Set<String>, Map<Set<String>, BitSet>> cases = new HashMap<>();

    /** The minutes at which a condition holds, for each of the dates. */
    private record Course(List<BitSet> minutes, boolean doubtful, boolean bySun) {}

    /**
     * When something is allowed.
     *
     * @param limited the hours that all dates have in common; absent if it is sure throughout the truck's shifts
     */
    record When(boolean ever, Optional<Hours> limited) {
        boolean always() {
            return ever && limited.isEmpty();
        }
    }

    Readings(RoadVehicle truck, boolean southern) {
        this.truck = truck;
        this.southern = southern;
        dates = truck.time().dates();
        shift = Hours.of(List.of(truck.time().hours())).minutes();
        span = Schedule.DAY * Math.max(2, shift.length() / Schedule.DAY + 1);
    }

    /** The ways in which some tags read during the truck's shifts. */
    List<TagReader> inShift(Map<String, String> tags) {
        return cases(tags).entrySet().stream()
                .filter(holding -> holding.getValue().intersects(shift))
                .map(holding -> new TagReader(truck, holding.getKey()))
                .toList();
    }

    When when(Map<String, String> tags, Predicate<TagReader> allowed) {
        Set<String> conditions = TagReader.conditions(tags);
        List<String> doubtful =
                conditions.stream().filter(text -> course(text).doubtful()).toList();
        // The true sunrise is not known, so a street that goes by it may be open for some of any shift.
        boolean bySun = conditions.stream().anyMatch(text -> course(text).bySun());
        BitSet open = everyMinute();
        boolean ever = false;
        boolean sure = true;
        for (Map.Entry<Set<String>, BitSet> holding : cases(tags).entrySet()) {
            boolean inShift = holding.getValue().intersects(shift);
            if (allowed.test(new TagReader(truck, holding.getKey()))) {
                Set<String> atWorst = new HashSet<>(holding.getKey());
                atWorst.addAll(doubtful);
                ever |= inShift || bySun;
                sure &= !inShift || allowed.test(new TagReader(truck, atWorst));
            } else {
                open.andNot(holding.getValue());
                sure &= !inShift;
            }
        }
        return new When(ever, ever && !sure ? Optional.of(new Hours(open)) : Optional.empty());
    }

    /** Each set of conditions that hold together, with the minutes at which they do so on some date. */
    private Map<Set<String>, BitSet> cases(Map<String, String> tags) {
        return cases.computeIfAbsent(TagReader.conditions(tags), conditions -> {
            List<String> texts = List.copyOf(conditions);
            Map<Set<String>, BitSet> found = new LinkedHashMap<>();
            IntStream.range(0, dates.size())
                    .mapToObj(date -> texts.stream()
                            .map(text -> course(text).minutes().get(date))
                            .toList())
                    .distinct()
                    .forEach(day -> addCases(texts, day, found));
            return found;
        });
    }

    private void addCases(List<String> texts, List<BitSet> day, Map<Set<String>, BitSet> found) {
        for (int from = 0, to; from < span; from = to) {
            Set<String> holding = new HashSet<>();
            to = span;
            for (int condition = 0; condition < texts.size(); condition++) {
                BitSet minutes = day.get(condition);
                int change = minutes.get(from) ? minutes.nextClearBit(from) : minutes.nextSetBit(from);
                to = change < 0 ? to : Math.min(to, change);
                if (minutes.get(from)) {
                    holding.add(texts.get(condition));
                }
            }
            found.computeIfAbsent(holding, first -> new BitSet()).set(from, to);
        }
    }

    private Course course(String text) {
        return courses.computeIfAbsent(text, first -> {
            boolean outside = text.startsWith(TagReader.OUTSIDE);
            List<Condition> terms = outside
                    ? Condition.ofTime(text.substring(TagReader.OUTSIDE.length()), truck.time(), southern).stream()
                            .toList()
                    : Condition.terms(text, truck, southern);
            Map<BitSet, BitSet> shared = new HashMap<>();
            List<BitSet> minutes = new ArrayList<>();
            for (LocalDate date : dates) {
                BitSet all = everyMinute();
                terms.forEach(term -> all.and(from(date, term)));
                all.flip(0, outside ? span : 0);
                minutes.add(shared.computeIfAbsent(all, same -> same));
            }
            return new Course(
                    minutes,
                    !outside && terms.stream().anyMatch(Condition::doubtful),
                    terms.stream().anyMatch(Condition::bySun));
        });
    }

    /** Takes in what runs on from the night before. */
    private BitSet from(LocalDate date, Condition term) {
        BitSet minutes = new BitSet(span);
        for (int day = -1; day * Schedule.DAY < span; day++) {
            int midnight = day * Schedule.DAY;
            new Hours(term.minutes().apply(date.plusDays(day)))
                    .windows()
                    .forEach(window -> minutes.set(
                            Math.max(0, midnight + (int) window.open()), Math.max(0, midnight + (int) window.close())));
        }
        return minutes;
    }

    private BitSet everyMinute() {
        BitSet minutes = new BitSet(span);
        minutes.set(0, span);
        return minutes;
    }
}
