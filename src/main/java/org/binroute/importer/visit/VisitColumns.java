package org.binroute.importer.visit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Cycle;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Weekdays;
import org.binroute.importer.value.Words;

/** Reads the columns that say how a row's bins are to be visited, and how they are today. */
public final class VisitColumns {
    private static final List<Role> OF_THE_WEEK = List.of(
            Role.DAY,
            Role.FREQUENCY,
            Role.PATTERNS,
            Role.WASH_FREQUENCY,
            Role.WASTE_PER_DAY,
            Role.FILL_PER_DAY,
            Role.BIN_CAPACITY);
    private static final String A_PRIORITY = "a whole number, or low, normal, high or urgent";
    private static final List<String> PRIORITIES = List.of("low", "normal|medium", "high", "urgent");

    private final Table table;
    private final Cycle cycle;
    private final VisitRules defaults;
    private final boolean rounds;
    private final LockColumns locks;
    private final Optional<Column> day;
    private final Optional<Column> week;
    private final Optional<Column> frequency;
    private final Optional<Column> patterns;
    private final Optional<Column> washFrequency;
    private final Optional<Column> priority;
    private final Optional<NumberColumn> skipCost;
    private final Optional<Column> round;
    private final Optional<Column> crewNames;
    private final Optional<Column> order;
    private final OrderColumn places;
    private final Weekdays language;

    /** @param today whether today's plan is wanted; without that or locks, the rounds only name the crews */
    public VisitColumns(Columns columns, TableOptions options, Fleet fleet, boolean today, Notes notes) {
        table = columns.table();
        cycle = fleet.cycle();
        defaults = VisitRules.defaults(fleet);
        locks = new LockColumns(columns, fleet);
        boolean locked = locks.arePresent() || fleet.root().field("locks").isPresent();
        rounds = today || (locked && (columns.has(Role.ROUND) || columns.has(Role.ORDER)));
        Optional<Column> offered = !rounds && giveRounds(columns, cycle) ? columns.peek(Role.ROUND) : Optional.empty();
        crewNames = offered.filter(this::namesCrews).flatMap(names -> columns.take(Role.ROUND, names::equals));
        if (!cycle.isGiven()) {
            withoutDays(columns, options, notes);
        }
        day = ofTheWeek(columns, Role.DAY);
        week = day.isPresent() && cycle.hasWeeks() ? columns.take(Role.WEEK) : Optional.empty();
        frequency = ofTheWeek(columns, Role.FREQUENCY);
        patterns = ofTheWeek(columns, Role.PATTERNS);
        washFrequency = ofTheWeek(columns, Role.WASH_FREQUENCY);
        priority = columns.takeReadable(Role.PRIORITY, cell -> priority(cell).isPresent(), A_PRIORITY);
        priority.ifPresent(column -> notes.tell("  a higher priority is served first"));
        skipCost = columns.takeNumbers(Role.SKIP_COST);
        round = rounds ? columns.take(Role.ROUND) : Optional.empty();
        order = rounds ? columns.take(Role.ORDER) : Optional.empty();
        places = new OrderColumn(order.map(table::values).orElse(List.of()));
        language = Weekdays.ofMost(Stream.of(day, patterns)
                        .flatMap(Optional::stream)
                        .flatMap(column -> table.values(column).stream())
                        .flatMap(cell -> Words.items(cell).stream())
                        .map(Cycle::withoutWeeks)
                        .toList())
                .orElse(Weekdays.ENGLISH);
        if (today) {
            explainRounds(notes);
        } else if (!rounds && ((columns.isChosen(Role.ROUND) && crewNames.isEmpty()) || columns.isChosen(Role.ORDER))) {
            throw table.error("the roles round and order need --today FILE, where the rounds are written");
        } else if (crewNames.isPresent() || columns.has(Role.ROUND)) {
            notes.tell("  --today FILE would write the rounds of this list as a plan");
        }
    }

    /** Whether a list says enough to write down today's rounds. */
    public static boolean giveRounds(Columns columns, Cycle cycle) {
        return columns.has(Role.ROUND)
                && (cycle.isGiven()
                        ? cycle.names().size() == 1 || columns.has(Role.DAY)
                        : columns.peek(Role.DAY)
                                .filter(day -> varies(columns.table(), day))
                                .isEmpty());
    }

    /** A column called "route" may hold the street instead, which few rows share. */
    private boolean namesCrews(Column column) {
        return table.values(column).stream().distinct().count()
                <= 10 + table.rows().size() / 20;
    }

    private static boolean varies(Table table, Column column) {
        return table.values(column).stream().distinct().count() > 1;
    }

    private Optional<Column> ofTheWeek(Columns columns, Role role) {
        return cycle.isGiven() ? columns.take(role) : Optional.empty();
    }

    /** A list of a whole week is planned as one day only with a word, and its rounds never are. */
    private void withoutDays(Columns columns, TableOptions options, Notes notes) {
        String remedy = "add \"days: Mon-Sun\" to the fleet file";
        for (Role role : OF_THE_WEEK) {
            if (columns.isChosen(role)) {
                throw table.error("the role " + role + " is for a plan of several days; " + remedy);
            }
            Column column =
                    role == Role.BIN_CAPACITY ? null : columns.peek(role).orElse(null);
            if (column == null
                    || options.where().stream()
                            .anyMatch(condition -> table.find(condition.replaceFirst("(!?=|[<>]).*", ""))
                                    .filter(column::equals)
                                    .isPresent())) {
                continue;
            }
            if (role == Role.DAY && rounds && varies(table, column)) {
                throw table.error("column " + column + " spreads the rounds over several days; " + remedy
                        + ", or choose one with --where");
            }
            boolean sensors = (role == Role.FILL_PER_DAY || role == Role.WASTE_PER_DAY)
                    && columns.meanings().containsValue(Role.FILL.toString());
            notes.tell("  " + column
                    + (sensors
                            ? " is not used, so every bin is emptied; to plan those that are due, name the day, as in --days Tue"
                            : " counts only in a plan of several days; for that, " + remedy));
        }
    }

    private void explainRounds(Notes notes) {
        if (round.isEmpty() && order.isEmpty()) {
            throw table.error(
                    "--today needs a column for the round or the order; name them with --column round=HEADING --column order=HEADING. The columns are "
                            + table.headings());
        }
        if (day.isEmpty() && cycle.names().size() > 1) {
            throw table.error("--today needs a column for the day of each round; name it with --column day=HEADING");
        }
        if (round.isEmpty()) {
            notes.tell("  no column names the round, so each day has one");
        }
        if (order.isEmpty()) {
            notes.tell("  no column gives the order, so it is that of the rows");
        }
    }

    /** What the row says; the fleet file's wash frequency, priority and skip cost stand in where it is silent. */
    public VisitRules read(Row row, int number) {
        List<Call> calls = calls(row, number);
        double place = calls.isEmpty() ? place(text(order, row)) : calls.get(0).order();
        return new VisitRules(
                visits(frequency, row),
                patterns.flatMap(column -> column.readFilled(row, text -> cycle.patterns(text, language)))
                        .orElse(List.of()),
                visits(washFrequency, row).or(defaults::washFrequency),
                priority.flatMap(column -> column.readFilled(
                                row, text -> priority(text).orElseThrow(() -> BadValue.expected(A_PRIORITY, text))))
                        .or(defaults::priority),
                skipCost.flatMap(column -> column.read(row)).or(defaults::skipCost),
                calls,
                named(row, calls),
                locks.read(row, calls, text(round, row), order.isPresent() ? place : number));
    }

    private List<Call> named(Row row, List<Call> calls) {
        String cell = text(crewNames, row);
        List<Integer> days =
                cycle.names().size() > 1 ? calls.stream().map(Call::day).toList() : List.of(0);
        List<String> names = days.size() > 1 ? Words.items(cell) : List.of(cell);
        return IntStream.range(0, cell.isEmpty() || names.isEmpty() ? 0 : days.size())
                .mapToObj(at -> new Call(days.get(at), names.get(at % names.size()), 0, 0))
                .toList();
    }

    private static String text(Optional<Column> column, Row row) {
        return column.map(found -> found.text(row)).orElse("");
    }

    private Optional<Integer> visits(Optional<Column> found, Row row) {
        return found.flatMap(column -> column.readFilled(
                row, text -> cycle.visits(text, Words.key(column.heading()).contains("week"))));
    }

    private static Optional<Integer> priority(String text) {
        return text.matches("\\d{1,6}([.,]0+)?")
                ? Optional.of((int) Numbers.decimal(text.replaceFirst("[.,].*", "")))
                : IntStream.range(0, PRIORITIES.size())
                        .filter(rank -> Words.key(text).matches(PRIORITIES.get(rank)))
                        .boxed()
                        .findFirst();
    }

    private List<Call> calls(Row row, int number) {
        List<Integer> days = day.map(column -> column.read(row, text -> cycle.days(text, language)))
                .map(named -> week.flatMap(column -> column.readFilled(row, text -> cycle.inWeeks(named, text)))
                        .orElse(named))
                .orElse(rounds && cycle.names().size() <= 1 ? List.of(0) : List.of());
        boolean onRound = round.or(() -> order)
                .filter(column -> !column.text(row).isEmpty())
                .isPresent();
        if (days.isEmpty()) {
            return List.of();
        }
        List<String> names = forEachDay(round, row, days.size());
        List<String> orders = forEachDay(order, row, days.size());
        return IntStream.range(0, days.size())
                .mapToObj(at -> new Call(
                        days.get(at),
                        onRound && round.isEmpty() ? Call.ONLY_ROUND : names.get(at),
                        place(orders.get(at)),
                        number))
                .toList();
    }

    /** A cell has one value for all of a row's days, or one for each. */
    private static List<String> forEachDay(Optional<Column> column, Row row, int days) {
        String text = text(column, row);
        List<String> items = Words.items(text);
        if (days == 1 || items.size() <= 1 || OrderColumn.isStamp(text)) {
            return Collections.nCopies(days, text);
        }
        if (items.size() != days) {
            throw column.orElseThrow()
                    .bad(BadValue.expected("one value, or one for each of the row's " + days + " days", text)
                            .reason());
        }
        return items;
    }

    private double place(String text) {
        try {
            return places.place(text);
        } catch (BadValue e) {
            throw order.orElseThrow().bad(e.reason());
        }
    }
}
