package org.binroute.importer.visit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.Trucks;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Words;
import org.binroute.importer.visit.Hold.Kept;

/** Reads the columns in which a planner says what the solver may not change. */
final class LockColumns {
    private final Optional<Column> lock;
    private final Optional<Column> together;

    LockColumns(Columns columns, Fleet fleet) {
        Set<String> crews = Stream.concat(
                        columns.find(Role.ROUND).stream()
                                .flatMap(column -> columns.table().values(column).stream())
                                .distinct()
                                .flatMap(cell -> Words.items(cell).stream()),
                        fleet.trucks().stream().flatMap(Trucks::labels))
                .map(LockColumns::withoutNumber)
                .collect(Collectors.toSet());
        // Bins have locks of another kind, so a bare yes counts only in a column that the user chose.
        Predicate<String> telling = item ->
                Kept.find(item).isPresent() || (Words.flag(item).isEmpty() && crews.contains(withoutNumber(item)));
        lock = columns.take(
                Role.LOCK,
                column -> columns.table().values(column).stream()
                        .flatMap(cell -> Words.items(cell).stream())
                        .anyMatch(telling));
        if (lock.isEmpty()) {
            columns.warnOfUnread(Role.LOCK, cell -> false, "a crew's name, or crew, days, order, direct or round");
        }
        together = columns.take(Role.TOGETHER);
    }

    private static String withoutNumber(String name) {
        return Words.key(name).replaceFirst("\\d+$", "");
    }

    boolean arePresent() {
        return lock.isPresent();
    }

    /**
     * Empty if the row locks nothing.
     *
     * @param round its cell in the column of rounds
     */
    List<Hold> read(Row row, List<Call> calls, String round, double order) {
        Set<Kept> kept = EnumSet.noneOf(Kept.class);
        List<String> crews = new ArrayList<>();
        for (String item : lock.map(column -> Words.items(column.text(row))).orElse(List.of())) {
            Optional<Boolean> flag = item.matches("[1-9]\\d*") ? Optional.empty() : Words.flag(item);
            if (flag.orElse(true)) {
                flag.map(yes -> Kept.CREW).or(() -> Kept.find(item)).ifPresentOrElse(kept::add, () -> crews.add(item));
            }
        }
        boolean onRound = calls.stream().anyMatch(call -> !call.round().isEmpty());
        if (!onRound && !round.isEmpty() && kept.remove(Kept.CREW)) {
            crews.add(round);
        }
        if (crews.size() > 1) {
            throw lock.orElseThrow().bad("it names more than one crew: " + Notes.quoted(crews));
        }
        if ((!onRound && (kept.contains(Kept.CREW) || kept.contains(Kept.ROUND)))
                || (calls.isEmpty() && kept.contains(Kept.DAYS))) {
            throw lock.orElseThrow().bad("the row has no round and day to keep");
        }
        String label = together.map(column -> Words.key(column.text(row))).orElse("");
        return kept.isEmpty() && crews.isEmpty() && label.isEmpty()
                ? List.of()
                : List.of(new Hold(
                        row,
                        kept,
                        String.join("", crews),
                        label,
                        calls.stream().map(Call::day).collect(Collectors.toSet()),
                        order));
    }
}
