package org.binroute;

import java.util.List;
import java.util.Set;
import org.binroute.check.Checker;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.network.TableOptions;
import org.binroute.replan.Routes;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.data.SideConstraints;
import org.binroute.search.edit.Workbench;
import org.jspecify.annotations.Nullable;

/** A problem's tables, built by whichever thread needs them first. */
final class Tables {
    final Problem problem;

    private @Nullable SearchProblem searched;
    private @Nullable Workbench workbench;

    Tables(Problem problem) {
        this.problem = problem;
    }

    SearchProblem searched() {
        return searched(TableOptions.USUAL);
    }

    synchronized SearchProblem searched(TableOptions options) {
        if (searched == null) {
            searched = new SearchProblem(problem, SideConstraints.NONE, options);
        }
        return searched;
    }

    /** The plan's routes with their true cost, and with the points that are on none of them. */
    Plan priced(Plan plan) {
        Plan listed = listed(plan);
        return listed.toBuilder().cost(Checker.check(problem, listed).cost()).build();
    }

    /** With a true reason for each point that is on none of its routes. */
    Plan listed(Plan plan) {
        Set<String> served = Routes.points(problem, plan.routes());
        return served.size() == problem.points().size()
                ? plan.toBuilder().unserved(List.of()).build()
                : Plans.withUnserved(reasons(served), plan);
    }

    /** A reason comes from trying a point alone, so tables for the points that are left out will do. */
    private synchronized SearchProblem reasons(Set<String> served) {
        if (searched != null) {
            return searched;
        }
        List<Lock> locks = problem.locks().stream()
                .map(lock -> lock.withPoints(lock.points().stream()
                        .filter(id -> !served.contains(id))
                        .toList()))
                .filter(lock -> !lock.points().isEmpty())
                .toList();
        List<Point> left = problem.points().stream()
                .filter(point -> !served.contains(point.id()))
                .toList();
        return new SearchProblem(problem.toBuilder().points(left).locks(locks).build());
    }

    synchronized Workbench workbench() {
        if (workbench == null) {
            workbench = new Workbench(searched().instance, searched().eligibility);
        }
        return workbench;
    }
}
