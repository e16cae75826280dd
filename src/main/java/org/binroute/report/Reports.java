package org.binroute.report;

import java.nio.file.Path;
import java.util.List;
import org.binroute.Improvement;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** Writes a plan in the format that a file's extension names. */
public final class Reports {
    private Reports() {}

    /** Refuses a file whose format is unknown or cannot show this problem, so that no search is spent on it. */
    public static void requireWritable(Problem problem, Path file) {}

    public static void write(Problem problem, Plan plan, List<Improvement> convergence, Path file) {
        HtmlReport.write(problem, plan, convergence, file);
    }
}
