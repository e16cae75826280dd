package org.binroute.importer.crew;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.Trucks;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Decides which type of truck drives each round. */
final class RoundTypes {
    private RoundTypes() {}

    /** Those that the fleet file or their name settles come first, then those with least choice. */
    static Map<Round, VehicleType> assign(Problem problem, Fleet fleet, List<Round> rounds, Notes notes) {
        Map<String, VehicleType> named = named(problem, fleet, rounds, notes);
        IdentityHashMap<Round, VehicleType> types = new IdentityHashMap<>();
        Set<String> guessed = new LinkedHashSet<>();
        Comparator<Round> leastChoice = Comparator.<Round, Boolean>comparing(
                        round -> !named.containsKey(Words.key(round.name())))
                .thenComparingLong(round -> problem.vehicleTypes().stream()
                        .filter(truck -> refusals(truck, round) == 0)
                        .count());
        Map<List<Object>, Integer> busy = new HashMap<>();
        Map<String, VehicleType> usual = new HashMap<>();
        for (Round round : rounds.stream().sorted(leastChoice).toList()) {
            String key = Words.key(round.name());
            VehicleType truck = named.get(key);
            if (truck == null) {
                truck = Collections.min(
                        problem.vehicleTypes(),
                        Comparator.<VehicleType>comparingLong(type -> refusals(type, round))
                                .thenComparing(type -> (problem.week().workingDays(type) >> round.day() & 1) == 0)
                                .thenComparing(
                                        type -> busy.getOrDefault(List.of(type.id(), round.day()), 0) >= type.count())
                                .thenComparing(type -> !type.equals(usual.get(key))));
                usual.putIfAbsent(key, truck);
                guessed.add(round.name() + " by " + truck.id());
            }
            busy.merge(List.of(truck.id(), round.day()), 1, Integer::sum);
            types.put(round, truck);
        }
        if (!guessed.isEmpty() && problem.vehicleTypes().size() > 1) {
            notes.tell("  assumed to be driven: " + Notes.some(List.copyOf(guessed))
                    + " (see \"rounds\" in the fleet file)");
        }
        return types;
    }

    /** By the key of a round's name: the type that lists it or has a crew of that name, or whose id it bears. */
    private static Map<String, VehicleType> named(Problem problem, Fleet fleet, List<Round> rounds, Notes notes) {
        Set<String> keys = rounds.stream().map(round -> Words.key(round.name())).collect(Collectors.toSet());
        Map<String, VehicleType> named = new HashMap<>();
        for (YamlNode entry : fleet.trucks()) {
            VehicleType truck = problem.vehicleType(Trucks.id(entry)).orElseThrow();
            for (String name : entry.field("rounds", Words::items).orElse(List.of())) {
                if (named.put(Words.key(name), truck) != null) {
                    throw entry.require("rounds").error("the round \"" + name + "\" is listed twice");
                }
                if (!keys.isEmpty() && !keys.contains(Words.key(name))) {
                    notes.warn(entry.file() + ": the bin list has no round \"" + name + '"');
                }
            }
        }
        problem.vehicleTypes()
                .forEach(truck -> truck.names().forEach(name -> named.putIfAbsent(Words.key(name), truck)));
        for (String suffix : List.of("", "\\d+")) {
            for (VehicleType truck : problem.vehicleTypes()) {
                keys.stream()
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
