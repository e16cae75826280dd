package org.binroute.report.sheet;

import java.io.IOException;
import java.util.List;
import org.binroute.model.Lock;
import org.binroute.report.content.Report;
import org.binroute.report.content.Slip;
import org.binroute.report.content.Wording;
import org.binroute.report.measure.Breach;

/** The lists of what a planner must look at. */
record PlannerSheets(Report report) {
    static void fillFaults(Table table, List<Breach> breaches) throws IOException {
        table.addHeadings(List.of("Rule", "Truck", "Fault"));
        for (Breach breach : breaches) {
            String text = breach.text() + (breach.past() ? " (this has already happened)" : "");
            table.add(List.of(breach.fault().rule().label(), breach.truck(), text), false);
        }
    }

    void fillLeftOut(Table table) throws IOException {
        table.addHeadings(List.of("Id", "Name", "Why"));
        for (Report.LeftOut left : report.leftOut()) {
            table.add(List.of(left.point().id(), left.point().name().orElse(""), left.why()), false);
        }
    }

    void fillSlips(Table table) throws IOException {
        table.addHeadings(List.of("Truck", "Change"));
        for (Slip slip : report.slips()) {
            for (String line : slip.text()) {
                table.add(List.of(slip.title(), line), false);
            }
        }
    }

    void fillLocks(Table table) throws IOException {
        table.addHeadings(List.of("Lock", "Points"));
        for (Lock lock : report.problem().locks()) {
            table.add(List.of(Wording.lock(report.problem(), lock), String.join(", ", lock.points())), false);
        }
    }
}
