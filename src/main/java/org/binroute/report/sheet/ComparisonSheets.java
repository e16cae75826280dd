package org.binroute.report.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Comparison.Figure;
import org.binroute.report.measure.Move;
import org.binroute.report.text.Decimals;

/** The tables that set a plan beside today's rounds. */
record ComparisonSheets(Report report, Comparison comparison) {
    void fillTotals(Table table) throws IOException {
        Optional<String> noSaving = comparison.whyNoSaving();
        table.addHeadings(
                noSaving.isEmpty()
                        ? List.of("Figure", "Today", "This plan", "Change")
                        : List.of("Figure", "Today", "This plan"));
        add(table, comparison.figures());
        long broken =
                report.breaches().stream().filter(breach -> !breach.past()).count();
        add(table, List.of(new Figure("Broken rules", comparison.faults().size(), (double) broken, 0)));
        if (!comparison.yearly().isEmpty()) {
            table.add(List.of("In a year"), true);
            add(table, comparison.yearly());
        }
        if (noSaving.isPresent()) {
            table.add(List.of(noSaving.get()), false);
        }
    }

    private void add(Table table, List<Figure> figures) throws IOException {
        for (Figure figure : figures) {
            List<Object> row = new ArrayList<>(List.of(
                    figure.name(),
                    Decimals.round(figure.today(), figure.decimals()),
                    Decimals.round(figure.planned(), figure.decimals())));
            if (comparison.whyNoSaving().isEmpty()) {
                row.add(Decimals.round(figure.planned() - figure.today(), figure.decimals()));
            }
            table.add(row, false);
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
                            Wording.rounds(report.problem(), move.today()),
                            Wording.rounds(report.problem(), move.planned())),
                    false);
        }
    }
}
