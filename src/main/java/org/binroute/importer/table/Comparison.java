package org.binroute.importer.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Unit;

/** A condition on the numbers of a column, such as {@code fill>=80%} or {@code volume<2m3}. */
final class Comparison {
    private static final Pattern FORM = Pattern.compile("([^=]+?)\\h*([<>]=?|[≤≥])\\h*([^=<>]*)");

    private final NumberColumn numbers;
    private final String sign;
    private final double bound;
    private final String unit;
    private final boolean fractions;

    private Comparison(NumberColumn numbers, String sign, String bound) {
        this.numbers = numbers;
        this.sign = sign;
        this.bound = Numbers.decimal(Numbers.digits(bound));
        unit = Numbers.unit(bound);
        fractions = unit.equals("%") && !numbers.holdsPercentages();
    }

    /** Absent for a condition of another form. */
    static Optional<Comparison> of(Table table, String condition, TableOptions options) {
        Matcher form = FORM.matcher(condition.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        String bound = form.group(3);
        if (!Numbers.isNumber(bound) || Numbers.digits(bound).matches("[1-9]\\d{0,2}(,\\d{3}|\\.\\d\\d0)")) {
            throw table.error("--where " + condition + ": "
                    + BadValue.expected("a number without a thousands mark", bound)
                            .reason());
        }
        return Optional.of(
                new Comparison(new NumberColumn(table, table.column(form.group(1)), options), form.group(2), bound));
    }

    Column column() {
        return numbers.column();
    }

    /** Absent for an empty cell. */
    Optional<Boolean> holds(Row row) {
        return numbers.signed(row)
                .map(number -> inUnitOfBound(number, column().text(row)))
                .map(value -> switch (sign) {
                    case "<" -> value < bound;
                    case ">" -> value > bound;
                    case "<=", "≤" -> value <= bound;
                    default -> value >= bound;
                });
    }

    private double inUnitOfBound(double number, String cell) {
        if (fractions && !cell.endsWith("%")) {
            return Numbers.tidy(100 * number);
        }
        Optional<Unit> wanted = Unit.named(unit).or(() -> Unit.inHeading(column().heading()));
        return Unit.of(cell, column().heading())
                .flatMap(own -> wanted.map(to -> own.convert(number, to)))
                .orElse(number);
    }
}
