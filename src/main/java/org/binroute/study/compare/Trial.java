package org.binroute.study.compare;

import org.binroute.model.Problem;
import org.binroute.study.campaign.RunResult;

/** One scenario of one problem under one seed, beside the base under the same seed. */
record Trial(RunResult lastRun, Answer answer, Answer base) {
    String problem() {
        return lastRun.run().instance().name();
    }

    Problem solved() {
        return lastRun.run().instance().problem();
    }

    String scenario() {
        return lastRun.run().variant().label();
    }

    /**
     * Above 0 if it leaves out more points than the base, or more urgent ones, and below 0 for the reverse. Unless it
     * is 0, their costs are for different work.
     */
    int shortfall() {
        return answer.objective().withCost(0).compareTo(base.objective().withCost(0));
    }
}
