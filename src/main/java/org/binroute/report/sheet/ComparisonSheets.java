package org.binroute.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.check.Fault;
import org.binroute.model.Problem;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Move;
import org.binroute.report.text.Decimals;

/** The tables that set a plan beside today's rounds. */
record ComparisonSheets(Problem problem, Comparison comparison) {
    void fillTotals(Table table) throws IOException {
        table.addHeadings(List.of("Figure", "Today", "This plan", "Change"));
        Optional<String> noSaving = Wording.whyNoSaving(comparison);
        for (Comparison.Figure figure : comparison.figures()) {
            List<Object> row = new ArrayList<>(List.of(
                    figure.name(),
                    Decimals.round(figure.today(), figure.decimals()),
                    Decimals.round(figure.planned(), figure.decimals())));
            if (noSaving.isEmpty()) {
                row.add(Decimals.round(figure.planned() - figure.today(), figure.decimals()));
            }
            table.add(row, false);
        }
        table.add(
                List.of(
                        "Broken rules",
                        comparison.faults().size(),
                        0,
                        -comparison.faults().size()),
                false);
        if (noSaving.isPresent()) {
            table.add(List.of(noSaving.get()), false);
        }
    }

    void fillMoves(Table table) throws IOException {
        table.addHeadings(List.of("Id", "Name", "Change", "Today", "This plan"));
        for (Move move : comparison.moves()) {
            table.add(
                    List.of(
                            move.point().id(),
                            move.point().name().orElse(""),
                            move.kind().label(),
                            Wording.rounds(problem, move.today()),
                            Wording.rounds(problem, move.planned())),
                    false);
        }
    }

    void fillFaults(Table table) throws IOException {
        table.addHeadings(List.of("Rule", "Fault"));
        for (Fault fault : comparison.faults()) {
            table.add(List.of(fault.rule().label(), fault.toString()), false);
        }
    }
}
