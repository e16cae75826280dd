package org.binroute.study.compare;

import java.util.Locale;

/** The figures by which scenarios are compared. */
enum Measure {
    COST,
    DISTANCE,
    TRUCKS,
    UNLOADINGS,
    COMPACTIONS,
    REFILLS,
    UNWASHED,
    UNSERVED,
    SKIPPED;

    double of(Answer answer) {
        return switch (this) {
            case COST -> answer.cost();
            case DISTANCE -> answer.totals().distance();
            case TRUCKS -> answer.trucks();
            case UNLOADINGS -> answer.totals().unloadings();
            case COMPACTIONS -> answer.totals().compactions();
            case REFILLS -> answer.totals().refills();
            case UNWASHED -> answer.totals().unwashed();
            case UNSERVED -> answer.unserved();
            case SKIPPED -> answer.skipped();
        };
    }

    boolean isCount() {
        return this != COST && this != DISTANCE;
    }

    /** A count changes by a difference, the others by a percentage. */
    double change(Answer answer, Answer base) {
        double difference = of(answer) - of(base);
        return isCount() || difference == 0 ? difference : 100 * difference / of(base);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String heading() {
        return name().charAt(0) + key().substring(1);
    }
}
