package org.binroute.importer.waste;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.importer.fleet.BinDefaults;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.fleet.WasteCatalogue;
import org.binroute.importer.fleet.WasteKind;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.Columns;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Role;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.Assumptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Notes;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Words;

/** Works out what a row's bins hold: their volume times their fill rate, or in a week what builds up in a day. */
final class BinSizes {
    private final WasteCatalogue types;
    private final BinDefaults defaults;
    private final Assumptions assumptions;
    private final Map<Integer, AmountColumn> volumesByType = new HashMap<>();
    private final Function<Integer, Optional<Double>> houseAmount;
    private final Optional<AmountColumn> volumes;
    private final Optional<FillRates> fills;
    private final Optional<AmountColumn> wastePerDay;
    private final Optional<FillRates> fillsPerDay;

    BinSizes(
            Columns columns,
            Fleet fleet,
            ListUnits units,
            AmountOptions options,
            Notes notes,
            Assumptions assumptions,
            boolean houses) {
        houseAmount = houses ? fleet::houseAmount : type -> Optional.empty();
        this.assumptions = assumptions;
        types = fleet.types();
        defaults = fleet.defaults();
        Function<NumberColumn, AmountColumn> amounts = numbers -> new AmountColumn(numbers, units);
        for (Column column : columns.free()) {
            String label = String.join(" ", Words.ofHeading(column.heading()));
            int type = label.endsWith(" capacity") ? types.find(label.replaceFirst("( bin)? capacity$", "")) : -1;
            if (type >= 0 && columns.holdsNumbers(column)) {
                volumesByType.put(
                        type,
                        amounts.apply(columns.numbers(
                                columns.use(column, "volume for " + types.ids().get(type)))));
            }
        }
        boolean week = fleet.cycle().isGiven();
        Function<NumberColumn, FillRates> rates = numbers -> new FillRates(numbers, options.fillScale(), notes);
        volumes = (week ? columns.takeNumbers(Role.BIN_CAPACITY) : Optional.<NumberColumn>empty())
                .or(() -> columns.takeNumbers(Role.VOLUME))
                .map(amounts);
        volumes.ifPresent(column -> column.warnIfTiny(notes));
        wastePerDay = week ? columns.takeNumbers(Role.WASTE_PER_DAY).map(amounts) : Optional.empty();
        fillsPerDay = week ? columns.takeNumbers(Role.FILL_PER_DAY).map(rates) : Optional.empty();
        fills = columns.takeNumbers(Role.FILL).map(rates);
    }

    /**
     * The waste in a row's bins of one type.
     *
     * @param given the amount that the row states for a visit
     * @param parts among how many types the row's stated amounts are shared
     */
    Share share(Row row, int type, Optional<Double> counted, Optional<Double> given, int parts) {
        double count = counted.orElse(1.0);
        Optional<Double> daily = wastePerDay.flatMap(column -> column.read(row));
        if (daily.isPresent()) {
            return perDay(row, type, daily.get() / parts, counted);
        }
        Optional<Double> rate = fillsPerDay.flatMap(column -> column.read(row));
        if (rate.isEmpty() && given.isPresent()) {
            return new Share(type, given.get() / parts, counted.orElse(0.0));
        }
        if (rate.isEmpty() && defaults.wastePerDay().isPresent()) {
            assumptions.add(
                    "a bin gains " + Numbers.plain(defaults.wastePerDay().get()) + " a day", "wastePerDay");
            return perDay(row, type, count * defaults.wastePerDay().get(), Optional.of(count));
        }
        double room = count * volume(row, type);
        return rate.or(this::usualFillPerDay)
                .map(share -> new Share(type, room * share, count, true, room, measured(row, room)))
                .orElseGet(() -> new Share(type, room * fill(row), count));
    }

    Share perDay(Row row, int type, double amount, Optional<Double> counted) {
        double room = counted.orElse(1.0)
                * (fills.isPresent()
                        ? volume(row, type)
                        : listedVolume(row, type).or(() -> usualCapacity(type)).orElse(Double.POSITIVE_INFINITY));
        return new Share(type, amount, counted.orElse(0.0), true, room, measured(row, room));
    }

    /** Beside a rate, a column of fills is what sensors read. */
    private double measured(Row row, double room) {
        return fills.isPresent() ? room * fill(row) : Double.NaN;
    }

    private double fill(Row row) {
        return fills.flatMap(column -> column.read(row)).orElseGet(this::usualFill);
    }

    private Optional<Double> listedVolume(Row row, int type) {
        return volumes(type).flatMap(column -> column.size(row));
    }

    private Optional<AmountColumn> volumes(int type) {
        return Optional.ofNullable(volumesByType.get(type)).or(() -> volumes);
    }

    private double volume(Row row, int type) {
        WasteKind kind = types.kinds().get(type);
        return listedVolume(row, type).orElseGet(() -> {
            double amount = houseAmount
                    .apply(type)
                    .or(kind::amount)
                    .or(defaults::binCapacity)
                    .orElseThrow(() -> new BadValue("nothing says how much " + kind.id() + " there is; give \"amount\""
                            + " under \"bins\" in the fleet file, or name a column with --column volume=HEADING"));
            volumes(type).ifPresent(column -> column.requireLike(amount));
            assumptions.add("a full bin holds " + Numbers.plain(amount), "amount");
            return amount;
        });
    }

    private Optional<Double> usualCapacity(int type) {
        defaults.binCapacity().ifPresent(room -> volumes(type).ifPresent(column -> column.requireLike(room)));
        assumptions.add(
                defaults.binCapacity()
                        .map(room -> "a bin overflows above " + Numbers.plain(room))
                        .orElse("bins never overflow"),
                "binCapacity");
        return defaults.binCapacity();
    }

    private Optional<Double> usualFillPerDay() {
        defaults.fillPerDay()
                .ifPresent(share ->
                        assumptions.add("bins fill by " + Numbers.plain(100 * share) + "% a day", "fillPerDay"));
        return defaults.fillPerDay();
    }

    private double usualFill() {
        assumptions.add("bins are " + Numbers.plain(100 * defaults.fill()) + "% full", "fill");
        return defaults.fill();
    }
}
