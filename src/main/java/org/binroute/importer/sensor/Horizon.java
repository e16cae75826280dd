package org.binroute.importer.sensor;

import java.util.Optional;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.Quantities;
import org.binroute.io.yaml.YamlNode;

/**
 * The days that are planned from one reading of the sensors. They are numbered from 0, and do not repeat.
 *
 * @param age the days from the reading to the first
 * @param nextRound the first day after them on which bins can be emptied
 * @param dueAt the share of a bin that no visit should find exceeded
 */
record Horizon(int length, double age, int nextRound, double dueAt) {
    static Horizon read(Fleet fleet) {
        Optional<YamlNode> given = fleet.root().field("sensors").map(found -> found.allowing("age nextRound dueAt"));
        int length = fleet.cycle().names().size();
        int wait = given.flatMap(found -> found.field("nextRound", text -> Quantities.whole(withoutDays(text))))
                .orElse(fleet.cycle().daysToNextRound());
        return new Horizon(
                length,
                given.flatMap(found -> found.field("age", text -> Quantities.amount(withoutDays(text))))
                        .orElse(1.0),
                length - 1 + Math.min(wait, Integer.MAX_VALUE - length),
                given.flatMap(found -> found.field("dueAt", Quantities::share)).orElse(1.0));
    }

    private static String withoutDays(String text) {
        return text.replaceFirst("(?i)\\h*d(ays?)?$", "");
    }
}
