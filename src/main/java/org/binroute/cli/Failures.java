package org.binroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.binroute.model.InputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a short message and an exit code. */
final class Failures {
    private Failures() {}

    static int explain(Throwable failure, PrintWriter err) {
        if (System.getenv("BINROUTE_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        Throwable cause = telling(failure);
        if (StopSignals.caused(cause)) {
            return ExitCodes.STOPPED;
        }
        if (cause instanceof ParameterException usage) {
            err.println("binroute: " + usage.getMessage());
            UnmatchedArgumentException.printSuggestions(usage, err);
            err.println("See '" + usage.getCommandLine().getCommandName() + " --help'.");
            return ExitCodes.BAD_INPUT;
        }
        if (cause instanceof InputException || cause instanceof IOException) {
            err.println("binroute: " + Words.printableLines(describe(cause)));
            return ExitCodes.BAD_INPUT;
        }
        if (cause instanceof OutOfMemoryError) {
            err.println("binroute: out of memory with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; give it more, as in BINROUTE_JAVA_OPTS=-Xmx8g");
        } else {
            err.println("binroute: internal error: " + cause);
            err.println("Please report it, with the stack trace that BINROUTE_DEBUG=1 prints.");
        }
        return ExitCodes.INTERNAL_ERROR;
    }

    /** The outermost cause that users can act on, or else the innermost. */
    private static Throwable telling(Throwable failure) {
        boolean actionable = failure instanceof ParameterException
                || failure instanceof InputException
                || failure instanceof IOException
                || failure instanceof OutOfMemoryError;
        Throwable cause = failure.getCause();
        return actionable || cause == null ? failure : telling(cause);
    }

    private static String describe(Throwable cause) {
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file";
        }
        if (cause instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }
}
