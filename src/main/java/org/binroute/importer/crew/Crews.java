package org.binroute.importer.crew;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.Trucks;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.importer.visit.Call;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/** Gives each of today's rounds a truck, and each truck without a name that of its rounds. */
public final class Crews {
    /** Rounds are told apart by identity, which spares comparing their points. */
    private final IdentityHashMap<Round, Crew> ofRound = new IdentityHashMap<>();

    private final List<Round> rounds;
    private final List<VehicleType> types = new ArrayList<>();

    public Crews(Problem problem, Fleet fleet, List<Round> rounds, Notes notes) {
        this.rounds = rounds;
        Map<Round, VehicleType> typeOfRound = RoundTypes.assign(problem, fleet, rounds, notes);
        // A list without a column of rounds calls each day's "1", which is no name for a crew.
        boolean nameless = rounds.stream().allMatch(round -> round.isCalled(Call.ONLY_ROUND));
        for (VehicleType type : problem.vehicleTypes()) {
            Roster roster = new Roster(
                    type,
                    rounds.stream()
                            .filter(round -> type.equals(typeOfRound.get(round)))
                            .toList());
            roster.numbers().forEach((round, number) -> ofRound.put(round, new Crew(type.id(), number)));
            boolean unchanged =
                    nameless || !type.names().isEmpty() || roster.numbers().isEmpty();
            types.add(
                    unchanged
                            ? type
                            : Trucks.named(
                                    type,
                                    distinct(roster.names(), type),
                                    problem.points().size()));
            if (!nameless && !roster.numbers().isEmpty()) {
                notes.tell("  " + roster.describe(types.get(types.size() - 1)));
            }
        }
    }

    /** One round may go out with different types on different days. */
    private List<String> distinct(List<String> names, VehicleType type) {
        return names.stream()
                .map(name -> types.stream().anyMatch(other -> other.names().contains(name))
                        ? name + " (" + type.id() + ")"
                        : name)
                .toList();
    }

    List<Round> rounds() {
        return rounds;
    }

    Crew of(Round round) {
        return Objects.requireNonNull(ofRound.get(round));
    }

    /** The problem's vehicle types, with their names. */
    List<VehicleType> types() {
        return types;
    }

    /** A truck by its name, by that of its round or as in "narrow 2"; or by a type's id any truck of that type. */
    Crew named(String name) {
        for (VehicleType type : types) {
            int number = Roster.numberCalled(type, name);
            if (number > 0) {
                return new Crew(type.id(), number);
            }
        }
        return rounds.stream()
                .filter(round -> round.isCalled(name))
                .map(this::of)
                .findFirst()
                .or(() -> types.stream()
                        .filter(type -> Words.key(type.id()).equals(Words.key(name)))
                        .map(type -> new Crew(type.id(), type.count() == 1 ? 1 : 0))
                        .findFirst())
                .orElseThrow(() -> BadValue.expected(
                        "a crew among "
                                + Notes.some(types.stream()
                                        .flatMap(type -> type.names().isEmpty()
                                                ? Stream.of(type.truckName(1))
                                                : type.names().stream())
                                        .toList())
                                + " (see \"names\" in the fleet file)",
                        name));
    }
}
