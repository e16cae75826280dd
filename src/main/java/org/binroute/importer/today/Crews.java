package org.binroute.importer.today;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.Trucks;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Decides which type of truck drives each round. */
final class Crews {
    private Crews() {}

    /** One for each round. Those that the fleet file or their name settles come first, then those with least choice. */
    static List<VehicleType> assign(Problem problem, Fleet fleet, List<Round> rounds, Notes notes) {
        Map<String, VehicleType> named = named(problem, fleet, rounds, notes);
        Map<Integer, VehicleType> trucks = new TreeMap<>();
        Set<String> guessed = new LinkedHashSet<>();
        Comparator<Integer> leastChoice = Comparator.<Integer, Boolean>comparing(
                        at -> !named.containsKey(Words.key(rounds.get(at).name())))
                .thenComparingLong(at -> problem.vehicleTypes().stream()
                        .filter(truck -> refusals(truck, rounds.get(at)) == 0)
                        .count());
        for (int at :
                IntStream.range(0, rounds.size()).boxed().sorted(leastChoice).toList()) {
            Round round = rounds.get(at);
            VehicleType truck = named.get(Words.key(round.name()));
            if (truck == null) {
                List<VehicleType> busy = trucks.keySet().stream()
                        .filter(other -> rounds.get(other).day() == round.day())
                        .map(trucks::get)
                        .toList();
                truck = Collections.min(
                        problem.vehicleTypes(),
                        Comparator.<VehicleType>comparingLong(type -> refusals(type, round))
                                .thenComparing(type -> (problem.week().workingDays(type) >> round.day() & 1) == 0)
                                .thenComparing(type -> Collections.frequency(busy, type) >= type.count()));
                guessed.add(round.name() + " by " + truck.id());
            }
            trucks.put(at, truck);
        }
        if (!guessed.isEmpty() && problem.vehicleTypes().size() > 1) {
            notes.tell("  assumed to be driven: " + Notes.some(List.copyOf(guessed))
                    + " (see \"rounds\" in the fleet file)");
        }
        return List.copyOf(trucks.values());
    }

    /** By the key of a round's name: the type that lists it, or whose id it bears, as in "narrow 2". */
    private static Map<String, VehicleType> named(Problem problem, Fleet fleet, List<Round> rounds, Notes notes) {
        Map<String, VehicleType> named = new HashMap<>();
        for (YamlNode entry : fleet.trucks()) {
            VehicleType truck = problem.vehicleType(Trucks.id(entry)).orElseThrow();
            for (String name : entry.field("rounds", Words::items).orElse(List.of())) {
                if (named.put(Words.key(name), truck) != null) {
                    throw entry.require("rounds").error("the round \"" + name + "\" is listed twice");
                }
                if (rounds.stream().noneMatch(round -> Words.key(round.name()).equals(Words.key(name)))) {
                    notes.warn(entry.file() + ": the bin list has no round \"" + name + '"');
                }
            }
        }
        for (String suffix : List.of("", "\\d+")) {
            for (VehicleType truck : problem.vehicleTypes()) {
                rounds.stream()
                        .map(round -> Words.key(round.name()))
                        .filter(key -> key.matches(Words.key(truck.id()) + suffix))
                        .forEach(key -> named.putIfAbsent(key, truck));
            }
        }
        return named;
    }

    /** How many of the round's points bar the truck, or have waste that it does not carry. */
    private static long refusals(VehicleType truck, Round round) {
        return round.points().stream()
                .filter(point -> point.allowedVehicleTypes()
                                .filter(allowed -> !allowed.contains(truck.id()))
                                .isPresent()
                        || IntStream.range(0, truck.capacity().length)
                                .anyMatch(type -> point.waste(type) > truck.capacity(type)))
                .count();
    }
}
