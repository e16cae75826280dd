package org.binroute.study.compare;

import java.util.function.Consumer;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/**
 * A value for a factor. Whether it makes sense shows only once there is a problem to apply it to.
 *
 * @param origin where the user wrote it, as the start of a message; empty on the command line
 */
record Change(Factor factor, String value, String origin) {
    /** The value that leaves a factor as the problem's file has it. */
    private static final String GIVEN = "given";

    /** Amounts such as {@code +1} build on an earlier change; a choice of sites may reopen one that it closed. */
    boolean overrides(Change earlier) {
        return earlier.factor == factor && (value.equals(GIVEN) || factor == Factor.SITES);
    }

    Problem applyTo(Problem problem, Consumer<String> warnings) {
        try {
            return value.equals(GIVEN) ? problem : factor.apply(problem, value, warnings);
        } catch (InputException e) {
            throw new InputException(
                    origin + "cannot apply '" + this + "' to " + problem.name() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return factor.label() + " " + value;
    }
}
