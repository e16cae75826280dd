package org.binroute.importer.crew;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.model.VehicleType;

/** Numbers the trucks of one type that drive some rounds. A round keeps its truck on all its days wherever it can. */
final class Roster {
    private final VehicleType type;
    private final IdentityHashMap<Round, Integer> numbers = new IdentityHashMap<>();
    private final TreeMap<Integer, List<Round>> byTruck = new TreeMap<>();

    Roster(VehicleType type, List<Round> rounds) {
        this.type = type;
        Collection<List<Round>> byName = rounds.stream()
                .collect(
                        Collectors.groupingBy(round -> Words.of(round.name()), LinkedHashMap::new, Collectors.toList()))
                .values();
        List<List<Round>> left = new ArrayList<>();
        for (List<Round> namesakes : byName) {
            int number = numberCalled(type, namesakes.get(0).name());
            if (number > 0 && isFree(number, namesakes)) {
                give(number, namesakes);
            } else {
                left.add(namesakes);
            }
        }
        // With more names than trucks, rounds share as few trucks as their days allow.
        boolean oneEach = byName.size() <= type.count();
        for (List<Round> namesakes : left) {
            int number = first(truck -> oneEach ? !byTruck.containsKey(truck) : isFree(truck, namesakes));
            if (number <= type.count()) {
                give(number, namesakes);
            } else {
                namesakes.forEach(round -> give(first(truck -> isFree(truck, List.of(round))), List.of(round)));
            }
        }
    }

    /** The truck that has this name, or the type's id and its number; 0 if none has. */
    static int numberCalled(VehicleType type, String name) {
        String key = Words.key(name);
        Matcher numbered = Pattern.compile(Words.key(type.id()) + "(\\d{1,3})").matcher(key);
        int number = 1 + type.names().stream().map(Words::key).toList().indexOf(key);
        if (number == 0 && numbered.matches()) {
            number = Integer.parseInt(numbered.group(1));
        }
        return number <= type.count() ? number : 0;
    }

    private static int first(IntPredicate fits) {
        return IntStream.iterate(1, truck -> truck + 1).filter(fits).findFirst().orElseThrow();
    }

    private boolean isFree(int truck, List<Round> wanted) {
        return byTruck.getOrDefault(truck, List.of()).stream()
                .noneMatch(own -> wanted.stream().anyMatch(round -> round.day() == own.day()));
    }

    private void give(int truck, List<Round> rounds) {
        byTruck.computeIfAbsent(truck, added -> new ArrayList<>()).addAll(rounds);
        rounds.forEach(round -> numbers.put(round, truck));
    }

    Map<Round, Integer> numbers() {
        return numbers;
    }

    /** For each truck up to the last that drives, the names of its rounds. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int truck = 1; truck <= byTruck.lastKey(); truck++) {
            String name = byTruck.containsKey(truck) ? roundsOf(truck) : type.truckName(truck);
            names.add(names.contains(name) ? name + " (" + truck + ")" : name);
        }
        return names;
    }

    private String roundsOf(int truck) {
        Map<List<String>, String> names = new LinkedHashMap<>();
        byTruck.getOrDefault(truck, List.of())
                .forEach(round -> names.putIfAbsent(Words.of(round.name()), Words.oneLine(round.name())));
        return String.join(" / ", names.values());
    }

    /** For the import's notes. */
    String describe(VehicleType named) {
        List<String> crews = byTruck.keySet().stream()
                .map(truck -> named.truckName(truck)
                        + (named.truckName(truck).equals(roundsOf(truck)) ? "" : " drives " + roundsOf(truck)))
                .toList();
        return "the crews of \"" + type.id() + "\": " + Notes.some(crews)
                + (named.count() < type.count() ? "; assumed: " + named.count() + " trucks in all (count)" : "");
    }
}
