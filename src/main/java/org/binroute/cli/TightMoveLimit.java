package org.binroute.cli;

import java.util.List;
import org.binroute.SolverOptions;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;

/** Tells the user when points are left out that more moves might have served, since their reason blames the fleet. */
final class TightMoveLimit {
    private TightMoveLimit() {}

    /** One message, or none. */
    static List<String> notices(Problem problem, SolverOptions chosen, Plan plan) {
        int left = 0;
        for (Unserved point : plan.unserved()) {
            left += point.reason() == Unserved.Reason.FLEET ? 1 : 0;
        }
        if (chosen.maxMoves().isEmpty() || left == 0) {
            return List.of();
        }
        return List.of("--max-moves " + chosen.maxMoves().getAsInt() + " may be why " + Words.count(left, "point")
                + (left == 1 ? " is" : " are") + " not served." + cause(problem, chosen) + " Try a higher limit.");
    }

    private static String cause(Problem problem, SolverOptions chosen) {
        if (!chosen.retired().isEmpty()) {
            return " Each point that is taken over from a retired truck counts as a move.";
        }
        for (Fault fault : Checker.check(problem, chosen.start().orElseThrow()).faults()) {
            // A stale cost and a new point call for no move.
            if (fault.rule() != Rule.COST && fault.rule() != Rule.VISIT_ONCE) {
                return " The start plan breaks a rule, and mending it takes moves (" + Words.printable(fault.toString())
                        + ").";
            }
        }
        return "";
    }
}
