package org.binroute.study.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.binroute.check.Footprint;

/**
 * A figure by which scenarios are compared, which is NaN where it is not known.
 *
 * @param key its name in CSV files
 * @param inPercent whether it changes by a percentage, rather than by a difference
 */
record Measure(String key, String heading, boolean inPercent, ToDoubleFunction<Answer> figure) {
    /** Running costs only, since {@code import} may have chosen the other two prices itself. */
    static final Measure COST =
            new Measure("cost", "Cost", true, answer -> answer.footprint().runningCost());

    static final Measure DISTANCE =
            new Measure("distance", "Distance", true, answer -> answer.totals().distance());
    static final Measure UNSERVED = count("Unserved", Answer::unserved);
    static final Measure SKIPPED = count("Skipped", Answer::skipped);
    static final Measure TRUCKS = count("Trucks", Answer::trucks);
    static final List<Measure> COUNTS = List.of(
            TRUCKS,
            count("Unloadings", answer -> answer.totals().unloadings()),
            count("Compactions", answer -> answer.totals().compactions()),
            count("Refills", answer -> answer.totals().refills()),
            count("Unwashed", answer -> answer.totals().unwashed()));

    private static Measure count(String heading, ToDoubleFunction<Answer> figure) {
        return new Measure(heading.toLowerCase(Locale.ROOT), heading, false, figure);
    }

    /** Those that every comparison has, and then those of which these trials know something. */
    static List<Measure> all(List<Trial> trials) {
        return Stream.of(
                        List.of(COST, DISTANCE),
                        COUNTS,
                        List.of(UNSERVED, SKIPPED),
                        ofCrews(trials),
                        ofDriving(trials),
                        ofAYear(trials))
                .flatMap(List::stream)
                .toList();
    }

    static List<Measure> ofCrews(List<Trial> trials) {
        return known(
                trials,
                List.of(
                        new Measure(
                                "crew_changes",
                                "Cost of crew changes",
                                false,
                                answer -> answer.costs().crewChanges()),
                        new Measure(
                                "ownership",
                                "Cost of ownership",
                                false,
                                answer -> answer.costs().ownership())));
    }

    /** Hours, each kind of fuel, and CO2. */
    static List<Measure> ofDriving(List<Trial> trials) {
        List<Measure> measures = new ArrayList<>();
        measures.add(
                ofFootprint("hours", "Hours", footprint -> footprint.hours().orElse(Double.NaN)));
        answers(trials)
                .flatMap(answer -> answer.footprint().fuel().keySet().stream())
                .distinct()
                .sorted()
                .forEach(unit -> measures.add(ofFootprint(
                        "fuel_" + unit,
                        "Fuel (" + unit + ")",
                        footprint -> footprint.fuel().isEmpty()
                                ? Double.NaN
                                : footprint.fuel().getOrDefault(unit, 0.0))));
        measures.add(
                ofFootprint("co2_kg", "CO2 (kg)", footprint -> footprint.co2().orElse(Double.NaN)));
        return known(trials, measures);
    }

    /** A year's changes are differences, since the percentages are those of a cycle. */
    static List<Measure> ofAYear(List<Trial> trials) {
        boolean priced = answers(trials).anyMatch(answer -> answer.footprint().isPriced());
        return known(
                trials,
                Stream.concat(priced ? Stream.of(COST, DISTANCE) : Stream.of(DISTANCE), ofDriving(trials).stream())
                        .map(cycle -> new Measure(
                                "year_" + cycle.key,
                                cycle.heading,
                                false,
                                answer -> cycle.of(answer) * answer.cyclesPerYear()))
                        .toList());
    }

    private static Measure ofFootprint(String key, String heading, ToDoubleFunction<Footprint> figure) {
        return new Measure(key, heading, true, answer -> figure.applyAsDouble(answer.footprint()));
    }

    private static List<Measure> known(List<Trial> trials, List<Measure> measures) {
        return measures.stream()
                .filter(measure -> answers(trials).anyMatch(answer -> measure.of(answer) > 0))
                .toList();
    }

    private static Stream<Answer> answers(List<Trial> trials) {
        return trials.stream().map(Trial::answer);
    }

    double of(Answer answer) {
        return figure.applyAsDouble(answer);
    }

    double change(Answer answer, Answer base) {
        double difference = of(answer) - of(base);
        return !inPercent || difference == 0 ? difference : 100 * difference / of(base);
    }

    boolean isCount() {
        return COUNTS.contains(this) || equals(UNSERVED) || equals(SKIPPED);
    }
}
