package org.binroute.importer.fleet;

import java.util.Optional;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Unit;
import org.binroute.io.yaml.YamlNode;

/**
 * Reads the amounts of waste in a fleet file.
 *
 * @param unit the one under "units", if it is known
 */
public record FleetAmounts(Optional<Unit> unit) {
    static FleetAmounts of(YamlNode fleet) {
        return new FleetAmounts(fleet.field("units")
                .flatMap(units -> units.field("amount"))
                .map(YamlNode::text)
                .flatMap(Unit::named));
    }

    double read(String text) {
        Optional<Unit> own = Unit.named(Numbers.unit(text));
        String number = own.isPresent() ? Numbers.digits(text) : text;
        if (number.matches("[1-9]\\d{0,2}\\.\\d\\d0")) {
            throw BadValue.expected("a number without a thousands mark, or a decimal without zeros at its end", text);
        }
        double amount = Quantities.amount(number);
        return own.map(from -> from.convert(
                        amount,
                        unit.orElseThrow(
                                () -> new BadValue("a unit here needs the file's own, as in \"units: {amount: l}\""))))
                .orElse(amount);
    }

    double positive(String text) {
        double amount = read(text);
        if (amount == 0) {
            throw BadValue.expected("a number above 0", text);
        }
        return amount;
    }
}
