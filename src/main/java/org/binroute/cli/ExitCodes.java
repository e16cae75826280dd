package org.binroute.cli;

import org.binroute.model.Objective;
import org.binroute.model.Plan;

/** What the process tells its caller. */
final class ExitCodes {
    static final int DONE = 0;
    static final int FAULTS_FOUND = 1;
    static final int BAD_INPUT = 2;
    static final int POINTS_UNSERVED = 3;

    /** A fault of ours, or too little memory; {@code EX_SOFTWARE} of sysexits.h. */
    static final int INTERNAL_ERROR = 70;

    /** As a shell reports SIGTERM. The JVM, which is already shutting down, exits with the real signal's code. */
    static final int STOPPED = 143;

    private ExitCodes() {}

    /** The code of a command that has written this plan. Optional points that it skips are no shortfall. */
    static int of(Plan plan) {
        return Objective.of(plan).unserved() == 0 ? DONE : POINTS_UNSERVED;
    }
}
