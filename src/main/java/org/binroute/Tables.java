package org.binroute;

import org.binroute.model.Problem;
import org.binroute.search.SearchProblem;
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

    synchronized SearchProblem searched() {
        if (searched == null) {
            searched = new SearchProblem(problem);
        }
        return searched;
    }

    synchronized Workbench workbench() {
        if (workbench == null) {
            workbench = new Workbench(searched().instance, searched().eligibility);
        }
        return workbench;
    }
}
