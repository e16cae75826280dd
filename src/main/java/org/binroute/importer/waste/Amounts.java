package org.binroute.importer.waste;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.WasteCatalogue;
import org.binroute.importer.fleet.WasteKind;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Assumptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Unit;
import org.binroute.importer.value.Words;
import org.binroute.importer.waste.AmountOptions.TypeColumns;

/** Finds how a bin list gives its waste: in a column for each type, by naming types in a cell, or not at all. */
public final class Amounts {
    private static final String ONLY_TYPE = "waste";
    private static final String WASTE_WORDS = "waste|abfall|dechets?|residuos?|fra[ck]tion";
    private static final String MEASURES = "amount|quantity|volume|count|bins|has";
    private static final Pattern PER_DAY =
            Pattern.compile("^daily |( (l|kg|t|m3|litres|liters))? (daily|(per |a )?day)( (l|kg|t|m3))?$");
    private static final int MAX_BINS_OF_A_TYPE = 20;

    private final Columns columns;
    private final Table table;
    private final WasteCatalogue types;
    private final Fleet fleet;
    private final AmountOptions options;
    private final Notes notes;
    private final Assumptions assumptions;
    private final ListUnits units;
    private final Optional<Function<Row, Double>> houses;

    private record TypeColumn(int type, NumberColumn numbers, boolean perDay) {}

    /** Along streets, {@code houses} gives how many a row has, each with the bins that would otherwise be the row's. */
    public Amounts(
            Columns columns,
            Fleet fleet,
            AmountOptions options,
            Optional<Function<Row, Double>> houses,
            Notes notes,
            Assumptions assumptions) {
        this.houses = houses;
        this.columns = columns;
        this.fleet = fleet;
        this.options = options;
        this.notes = notes;
        this.assumptions = assumptions;
        table = columns.table();
        types = fleet.types();
        units = new ListUnits(table, fleet, notes);
    }

    public Function<Row, List<Share>> find() {
        List<TypeColumn> typeColumns = columns.isChosen(Role.TYPE) ? List.of() : typeColumns();
        if (!typeColumns.isEmpty()) {
            return holdCounts(typeColumns) ? counts(typeColumns) : amounts(typeColumns);
        }
        Optional<Column> labels = columns.take(Role.TYPE, this::namesTypes);
        if (labels.isPresent()) {
            requireKnownLabels(labels.get());
            return bins(row -> typesIn(labels.get(), row));
        }
        types.findOrAdd(ONLY_TYPE);
        if (types.kinds().size() > 1 && houses.isPresent()) {
            notes.tell("  no column names a waste type, so each house has all of them (see --column type=HEADING)");
            return bins(row -> IntStream.range(0, types.kinds().size()).boxed().toList());
        }
        if (types.kinds().size() != 1) {
            throw table.error("no column tells the waste types " + types.ids() + " apart; give each type's headings"
                    + " under \"names\" in the fleet file, or add --column type=HEADING. The columns are "
                    + table.headings());
        }
        notes.tell(
                "  no column names a waste type, so all is \"" + types.ids().get(0) + "\" (see --column type=HEADING)");
        return bins(row -> List.of(0));
    }

    private List<TypeColumn> typeColumns() {
        List<TypeColumn> found = new ArrayList<>();
        for (Column column : columns.free()) {
            String label = typeLabel(column);
            boolean named = types.isListed() ? types.find(label) >= 0 : looksLikeType(column, label);
            if (named
                    && !label.isEmpty()
                    && Role.WASTE_PER_DAY.rank(column.heading()) < 0
                    && (columns.holdsNumbers(column) || holdsFlags(column))
                    && types.findOrAdd(label) >= 0) {
                int type = types.find(label);
                String meaning = types.ids().get(type) + (isPerDay(column) ? " for a day" : "");
                found.add(new TypeColumn(type, columns.numbers(columns.use(column, meaning)), isPerDay(column)));
            }
        }
        return found;
    }

    /** The part of a heading that could name a type: "paper" in "Paper (kg)" or "waste_paper". */
    private String typeLabel(Column column) {
        Matcher tag = RecyclingTags.TAG.matcher(column.heading());
        if (tag.matches() && types.find(column.heading()) == WasteCatalogue.UNKNOWN) {
            return types.isListed() ? tag.group(1) : RecyclingTags.container(tag.group(1));
        }
        if (types.find(column.heading()) != WasteCatalogue.UNKNOWN) {
            return column.heading();
        }
        String heading = String.join(" ", Words.of(column.heading()));
        List<String> words =
                Words.ofHeading(isPerDay(column) ? PER_DAY.matcher(heading).replaceAll("") : column.heading());
        String whole = String.join(" ", words);
        return types.find(whole) != WasteCatalogue.UNKNOWN
                ? whole
                : String.join(
                        " ",
                        words.stream()
                                .filter(word -> !word.matches(WASTE_WORDS + "|" + MEASURES))
                                .toList());
    }

    private boolean looksLikeType(Column column, String label) {
        if (isOsmTag(column)) {
            return table.values(column).stream()
                    .anyMatch(cell -> Words.flag(cell).orElse(true));
        }
        boolean flagsOfAFraction = !label.isEmpty()
                && Words.ofHeading(column.heading()).stream().anyMatch(word -> word.matches(WASTE_WORDS))
                && holdsFlags(column)
                && table.values(column).stream()
                        .anyMatch(cell -> Words.flag(cell).orElse(false));
        return WasteKind.isCommon(label) || flagsOfAFraction;
    }

    private boolean isPerDay(Column column) {
        return fleet.cycle().isGiven()
                && PER_DAY.matcher(String.join(" ", Words.of(column.heading()))).find();
    }

    private static boolean isOsmTag(Column column) {
        return RecyclingTags.TAG.matcher(column.heading()).matches();
    }

    private boolean holdsFlags(Column column) {
        return isOsmTag(column)
                || table.values(column).stream()
                        .allMatch(cell -> Words.flag(cell).isPresent());
    }

    /** Small whole numbers are counts of bins where a bin is known to hold far more. */
    private boolean holdCounts(List<TypeColumn> typeColumns) {
        boolean counts = options.typeColumns() == null
                ? typeColumns.stream().allMatch(column -> !column.perDay() && couldBeCounts(column))
                : options.typeColumns() == TypeColumns.COUNTS;
        notes.tell("  the type columns hold " + (counts ? "counts of bins" : "amounts") + " (see --type-columns)");
        return counts;
    }

    private boolean couldBeCounts(TypeColumn candidate) {
        Column column = candidate.numbers().column();
        boolean sized = columns.has(Role.VOLUME)
                || types.kinds().get(candidate.type()).amount().orElse(0.0) > MAX_BINS_OF_A_TYPE;
        return holdsFlags(column)
                || (sized
                        && table.values(column).stream()
                                .allMatch(
                                        cell -> Unit.of(cell, column.heading()).isEmpty())
                        && candidate.numbers().greatest() <= MAX_BINS_OF_A_TYPE
                        && table.values(column).stream().noneMatch(cell -> cell.matches(".*[.,]\\d*[1-9].*")));
    }

    private Function<Row, List<Share>> counts(List<TypeColumn> typeColumns) {
        BinSizes sizes = sizes();
        List<TypeColumn> flags = typeColumns.stream()
                .filter(column -> holdsFlags(column.numbers().column()))
                .toList();
        return row -> {
            List<Share> shares = new ArrayList<>();
            Map<String, Set<Integer>> typesByContainer = new LinkedHashMap<>();
            for (TypeColumn column : typeColumns) {
                double count = count(column, row)
                        * (flags.contains(column) ? houses(row).orElse(1.0) : 1);
                Matcher tag =
                        RecyclingTags.TAG.matcher(column.numbers().column().heading());
                if (count > 0 && !tag.matches()) {
                    shares.add(sizes.share(row, column.type(), Optional.of(count), Optional.empty(), 1));
                } else if (count > 0
                        && typesByContainer.values().stream().noneMatch(held -> held.contains(column.type()))) {
                    typesByContainer
                            .computeIfAbsent(RecyclingTags.container(tag.group(1)), added -> new TreeSet<>())
                            .add(column.type());
                }
            }
            // Where the fleet keeps apart what one container takes, each type has an equal part of it.
            typesByContainer
                    .values()
                    .forEach(held -> held.forEach(type -> shares.add(
                            sizes.share(row, type, Optional.of(1.0 / held.size()), Optional.empty(), held.size()))));
            return shares;
        };
    }

    /** A tag's value may be any remark, such as "only"; all but "no" mean a bin. */
    private static double count(TypeColumn column, Row row) {
        Column cells = column.numbers().column();
        return Words.flag(cells.text(row))
                .map(present -> present ? 1.0 : 0.0)
                .or(() -> isOsmTag(cells) ? Optional.of(1.0) : column.numbers().read(row))
                .orElse(0.0);
    }

    private Function<Row, List<Share>> amounts(List<TypeColumn> typeColumns) {
        BinSizes sizes = typeColumns.stream().anyMatch(TypeColumn::perDay) ? sizes() : null;
        Map<TypeColumn, AmountColumn> amounts = typeColumns.stream()
                .collect(Collectors.toMap(column -> column, column -> new AmountColumn(column.numbers(), units)));
        return row -> typeColumns.stream()
                .map(column -> {
                    double amount = Objects.requireNonNull(amounts.get(column))
                            .read(row)
                            .orElse(0.0);
                    return sizes != null && column.perDay() && amount > 0
                            ? sizes.perDay(row, column.type(), amount, Optional.empty())
                            : new Share(column.type(), amount, 0);
                })
                .toList();
    }

    private BinSizes sizes() {
        return new BinSizes(columns, fleet, units, options, notes, assumptions, houses.isPresent());
    }

    private Optional<Double> houses(Row row) {
        return houses.map(count -> count.apply(row));
    }

    /** A heading such as "type" or "material" may as well mean "underground" or "steel", so the cells must bear it out. */
    private boolean namesTypes(Column column) {
        if (columns.holdsNumbers(column) || holdsFlags(column)) {
            return false;
        }
        List<String> labels = labels(column);
        List<String> known = labels.stream()
                .filter(label -> types.find(label) != WasteCatalogue.UNKNOWN || WasteKind.isCommon(label))
                .toList();
        boolean allListed = labels.stream().allMatch(label -> types.find(label) != WasteCatalogue.UNKNOWN);
        if (Words.key(column.heading()).matches(".*(" + WASTE_WORDS + ").*")
                || allListed
                || !known.stream().allMatch(WasteKind::isAlsoBinMaterial)) {
            return true;
        }
        if (!known.isEmpty()) {
            notes.warn(table.file() + ": column " + column + " (" + Notes.some(labels)
                    + ") is taken for what the bins are made of; if it names their waste, add --column type=" + column);
        }
        return false;
    }

    private List<String> labels(Column column) {
        return table.values(column).stream()
                .distinct()
                .flatMap(cell -> labelsIn(cell).stream())
                .distinct()
                .toList();
    }

    private List<String> labelsIn(String cell) {
        return types.isListed() && types.find(cell) != WasteCatalogue.UNKNOWN ? List.of(cell) : Words.items(cell);
    }

    private void requireKnownLabels(Column column) {
        List<String> unknown = labels(column).stream()
                .filter(label -> types.findOrAdd(label) == WasteCatalogue.UNKNOWN)
                .map(label -> '"' + label + '"')
                .toList();
        if (!unknown.isEmpty()) {
            throw table.error("column " + column + " names " + Notes.some(unknown) + ", but the waste types are "
                    + Notes.some(types.ids()) + "; in the fleet file, add each to \"wasteTypes\", to a type's"
                    + " \"names\" or to \"ignoreTypes\"");
        }
    }

    private List<Integer> typesIn(Column column, Row row) {
        List<String> labels = labelsIn(column.text(row));
        if (labels.isEmpty()) {
            throw column.bad(BadValue.expected("a waste type", "").reason());
        }
        return labels.stream().map(types::find).toList();
    }

    /** Each type that a row names has one bin, or its count of them, or an equal part of the row's amount. */
    private Function<Row, List<Share>> bins(Function<Row, List<Integer>> typesOfRow) {
        Optional<AmountColumn> amounts = columns.isChosen(Role.VOLUME) && !columns.isChosen(Role.AMOUNT)
                ? Optional.empty()
                : columns.takeNumbers(Role.AMOUNT).map(numbers -> new AmountColumn(numbers, units));
        Optional<NumberColumn> counts = columns.takeNumbers(Role.COUNT);
        BinSizes sizes = sizes();
        return row -> {
            List<Integer> named = typesOfRow.apply(row);
            Optional<Double> given = amounts.flatMap(column -> column.read(row));
            Optional<Double> counted =
                    counts.flatMap(column -> column.read(row)).or(() -> houses(row));
            List<Share> shares = named.stream()
                    .filter(type -> type >= 0 && counted.orElse(1.0) > 0)
                    .map(type -> sizes.share(row, type, counted, given, named.size()))
                    .toList();
            if (given.isEmpty()) {
                shares.stream()
                        .filter(share -> !share.perDay() && share.amount() > 0)
                        .forEach(share -> amounts.ifPresent(column -> column.requireLike(share.amount())));
            }
            return shares;
        };
    }
}
