package org.binroute.report;

import java.nio.file.Path;
import java.util.List;
import org.binroute.Improvement;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** One web page that holds its own scripts, styles and data, and so works offline. */
public final class HtmlReport {
    private HtmlReport() {}

    public static void write(Problem problem, Plan plan, List<Improvement> convergence, Path file) {
        throw new UnsupportedOperationException("the page is not wired in yet");
    }
}
