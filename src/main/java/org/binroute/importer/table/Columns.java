package org.binroute.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;

/** Hands out the columns of a table by role, each once, and tells the user what it took each for. */
public final class Columns {
    /** What OpenStreetMap's "location" says of a container, which names no place. */
    private static final Pattern SITING =
            Pattern.compile("(?i)(semi.?)?(under|over|above).?ground|(in|out)doors?|surface|roof(top)?|platform|wall");

    private final Table table;
    private final TableOptions options;
    private final Notes notes;
    private final Map<Role, String> chosen = new EnumMap<>(Role.class);
    private final Set<Role> asked = EnumSet.noneOf(Role.class);
    private final Set<Column> taken = new HashSet<>();
    private final Map<String, String> meanings = new LinkedHashMap<>();

    public Columns(Table table, TableOptions options, Notes notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        options.columns().forEach((label, heading) -> {
            chosen.put(role(label), heading);
            if (!heading.isEmpty()) {
                table.find(heading).ifPresent(taken::add);
            }
        });
    }

    private Role role(String label) {
        return Arrays.stream(Role.values())
                .filter(role -> Words.key(role.name()).equals(Words.key(label)))
                .findFirst()
                .orElseThrow(() ->
                        table.error("a column cannot be taken for \"" + label + "\"; the roles are " + Role.labels()));
    }

    public Table table() {
        return table;
    }

    public boolean isChosen(Role role) {
        return !chosen.getOrDefault(role, "").isEmpty();
    }

    public boolean has(Role role) {
        return chosen.containsKey(role) ? isChosen(role) : !candidates(role).isEmpty();
    }

    /** The column that a role would find by its heading, without taking it. */
    public Optional<Column> peek(Role role) {
        return chosen.containsKey(role)
                ? Optional.empty()
                : candidates(role).stream().findFirst();
    }

    /** The column that the user chose for a role, or else as {@link #peek}. */
    public Optional<Column> find(Role role) {
        return isChosen(role) ? table.find(chosen.getOrDefault(role, "")) : peek(role);
    }

    public Optional<Column> take(Role role) {
        return take(role, column -> true);
    }

    /** The column that the user chose, or else the best named of those whose cells look right. */
    public Optional<Column> take(Role role, Predicate<Column> looksRight) {
        asked.add(role);
        if (chosen.containsKey(role)) {
            return isChosen(role)
                    ? Optional.of(use(table.column(chosen.getOrDefault(role, "")), role.toString()))
                    : Optional.empty();
        }
        List<Column> fitting = candidates(role).stream().filter(looksRight).toList();
        if (fitting.size() > 1
                && role != Role.NAME
                && role != Role.ID
                && role != Role.NOTE
                && role.rank(fitting.get(0).heading())
                        == role.rank(fitting.get(1).heading())) {
            throw table.error("both " + fitting.get(0) + " and " + fitting.get(1) + " could be the " + role
                    + "; choose with --column " + role + "=HEADING");
        }
        return fitting.stream().findFirst().map(column -> use(column, role.toString()));
    }

    public Optional<NumberColumn> takeNumbers(Role role) {
        Optional<Column> found = take(role, this::holdsNumbers);
        if (found.isEmpty()) {
            warnOfUnread(role, Numbers::isNumber, "a number");
        }
        return found.map(this::numbers);
    }

    /** For a heading that lists also use in other senses: takes its column only if every cell can be read. */
    public Optional<Column> takeReadable(Role role, Predicate<String> readable, String expected) {
        Optional<Column> found =
                take(role, column -> table.values(column).stream().allMatch(readable));
        if (found.isEmpty()) {
            warnOfUnread(role, readable, expected);
        }
        return found;
    }

    /** Says why a column with the role's heading is not taken for it. */
    public void warnOfUnread(Role role, Predicate<String> readable, String expected) {
        peek(role)
                .ifPresent(column -> table.values(column).stream()
                        .filter(readable.negate())
                        .findFirst()
                        .ifPresent(cell ->
                                notes.warn(table.file() + ": column " + column + " is not taken for the " + role + ": "
                                        + BadValue.expected(expected, cell).reason())));
    }

    /** Reads the label of a row, which the user may join from several columns, as in {@code street+number}. */
    public Function<Row, String> takeName() {
        String heading = chosen.getOrDefault(Role.NAME, "");
        List<Column> parts = new ArrayList<>();
        if (heading.contains("+") && table.find(heading).isEmpty()) {
            asked.add(Role.NAME);
            Words.items(heading).forEach(part -> parts.add(use(table.column(part), "name")));
        } else {
            take(Role.NAME, column -> !table.values(column).stream().allMatch(SITING.asMatchPredicate()))
                    .ifPresent(parts::add);
        }
        return row -> Words.oneLine(parts.stream().map(part -> part.text(row)).collect(Collectors.joining(" ")));
    }

    /** Links are unique, but no use on a driver's sheet; and a reference that few rows have is no id. */
    public Optional<Column> takeId() {
        return take(
                Role.ID,
                column -> 2 * table.values(column).size() > table.rows().size()
                        && table.values(column).stream().noneMatch(id -> id.contains("://")));
    }

    public NumberColumn numbers(Column column) {
        return new NumberColumn(table, column, options);
    }

    public boolean holdsNumbers(Column column) {
        return table.values(column).stream().anyMatch(Numbers::isNumber)
                || table.rows().stream().anyMatch(column::isUncomputed);
    }

    public Column use(Column column, String meaning) {
        table.rows().stream().filter(column::isUncomputed).findFirst().ifPresent(row -> {
            throw table.error(
                    row,
                    "column " + column + ": the formula was saved without its result; open the workbook in a"
                            + " spreadsheet program and save it");
        });
        taken.add(column);
        meanings.put(column.heading(), meaning);
        notes.tell("  " + meaning + ": " + column);
        return column;
    }

    /** What each column has been taken for so far, by its heading. */
    public Map<String, String> meanings() {
        return new LinkedHashMap<>(meanings);
    }

    public List<Column> free() {
        return table.columns().stream()
                .filter(column -> !taken.contains(column))
                .toList();
    }

    private List<Column> candidates(Role role) {
        return free().stream()
                .filter(column -> role.rank(column.heading()) >= 0)
                .filter(column -> !table.values(column).isEmpty())
                .sorted(Comparator.comparingInt(column -> role.rank(column.heading())))
                .toList();
    }

    /** Lists what is left, and refuses a choice that would have had no effect. */
    public void finish() {
        for (Role role : chosen.keySet()) {
            if (isChosen(role) && !asked.contains(role)) {
                throw table.error("the role " + role + " does not apply here, or clashes with another column");
            }
        }
        if (!free().isEmpty()) {
            notes.tell("  not used: " + free().stream().map(Column::toString).collect(Collectors.joining(", ")));
        }
    }
}
