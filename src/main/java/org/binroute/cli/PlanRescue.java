package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.binroute.io.PlanFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** Saves a plan whose own file failed after the search, as it may when a disk fills up or a folder is removed. */
final class PlanRescue {
    private PlanRescue() {}

    /** Writes the plan to a temporary file or else to standard error, and returns the failure with a word on where. */
    static InputException keep(Problem problem, Plan plan, Map<String, Object> extras, InputException failure) {
        String whereabouts;
        try {
            Path file = Files.createTempFile("binroute-", ".plan.json");
            PlanFiles.write(problem, plan, extras, file);
            whereabouts = "The plan is kept in " + file;
        } catch (IOException | InputException noRoomEither) {
            try {
                PlanFiles.write(problem, plan, extras, Path.of("/dev/stderr"));
                whereabouts = "The plan is printed above.";
            } catch (InputException lost) {
                whereabouts = "The plan could not be kept in the folder for temporary files either.";
            }
        }
        return new InputException(failure.getMessage() + '\n' + whereabouts, failure);
    }
}
