package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.Problem;

/**
 * One of the checker's faults as a planner reads it.
 *
 * @param past whether it has already happened in a day under way, and so is no fault of the plan
 * @param truck the title of its route; empty for a fault of the whole plan
 */
public record Breach(Fault fault, boolean past, String truck, String text) {
    /** The faults, then what the past broke. */
    public static List<Breach> of(Problem problem, Verdict verdict) {
        List<Round> rounds = Round.of(verdict);
        List<Breach> breaches = new ArrayList<>();
        for (boolean past : new boolean[] {false, true}) {
            for (Fault fault : past ? verdict.pastFaults() : verdict.faults()) {
                // The cost that a file claims is never shown, and is no rule of the road.
                if (fault.rule() != Rule.COST) {
                    String truck = fault.route() == 0
                            ? ""
                            : rounds.get(fault.route() - 1).title(problem);
                    breaches.add(new Breach(fault, past, truck, words(fault, Units.of(problem))));
                }
            }
        }
        return breaches;
    }

    /** The checker gives times as plain numbers, which say little beside a sheet's times of day. */
    private static String words(Fault fault, Units units) {
        if (units.secondsPerUnit() == 0) {
            return fault.message();
        }
        long minutes = Math.round(fault.amount() * units.secondsPerUnit() / 60);
        String excess = minutes == 0 ? "under a minute" : minutes + " min";
        boolean measured = fault.amount() > 0;
        return switch (fault.rule()) {
            case TIME_WINDOW -> measured ? "reaches " + fault.place() + " " + excess + " too late" : fault.message();
            case BREAK -> measured ? "starts its break " + excess + " too late" : "misses a break, or takes one twice";
            case SHIFT -> "is out for " + excess + " outside its shift";
            case MAX_DURATION -> "is out for " + excess + " longer than it may be";
            default -> fault.message();
        };
    }

    /** Such as "Mon · North: reaches b12 8 min too late". */
    @Override
    public String toString() {
        return truck.isEmpty() ? text : truck + ": " + text;
    }
}
