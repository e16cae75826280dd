package org.binroute;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.binroute.model.Objective;
import org.binroute.model.Plan;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.binroute.replan.Routes;

/** Tells the points that only the limit on moves leaves out from those that the fleet has no room for. */
final class MoveLimit {
    /** Of the budget, for a search without the limit. */
    static final double SHARE = 0.15;

    private MoveLimit() {}

    /** A start plan that is valid and serves all stays so under any limit. */
    static boolean mayLeaveOut(Tables tables, SolverOptions options) {
        if (options.maxMoves().isEmpty() || options.isTrial()) {
            return false;
        }
        Plan start = options.start().orElseThrow();
        return Replanning.isAskedBy(options)
                || Routes.points(tables.problem, start.routes()).size()
                        < tables.problem.points().size()
                || !new Editor(tables).price(start).isValid();
    }

    /** As many points get the reason {@code max-moves} as a search without the limit serves more. */
    static Plan explain(Tables tables, SolverOptions options, Plan plan, Trials trials) {
        if (plan.unserved().stream().noneMatch(MoveLimit::lacksRoom)) {
            return plan;
        }
        int hopeless = Objective.of(plan).unserved()
                - (int) plan.unserved().stream().filter(MoveLimit::lacksRoom).count();
        Plan free = trials.run(tables, options.toBuilder().anyMoves(), SHARE, hopeless);
        int gained = Objective.of(plan).unserved() - Objective.of(free).unserved();
        Set<String> stillOut = new HashSet<>();
        free.unserved().forEach(point -> stillOut.add(point.id()));
        List<Unserved> unserved = new ArrayList<>();
        for (Unserved point : plan.unserved()) {
            boolean hasRoom = gained > 0 && lacksRoom(point) && !stillOut.contains(point.id());
            gained -= hasRoom ? 1 : 0;
            unserved.add(hasRoom ? new Unserved(point.id(), Reason.MAX_MOVES) : point);
        }
        return plan.toBuilder().unserved(unserved).build();
    }

    static boolean lacksRoom(Unserved point) {
        return point.reason() == Reason.FLEET || point.reason() == Reason.LOCK;
    }
}
