package org.binroute.study.compare;

import org.binroute.study.campaign.RunResult;

/** One scenario of one problem under one seed, beside the base under the same seed. */
record Trial(RunResult lastRun, Answer answer, Answer base) {
    String problem() {
        return lastRun.run().instance().name();
    }

    String scenario() {
        return lastRun.run().variant().label();
    }

    /** How many more points it leaves out than the base. Unless that is 0, their costs are for different work. */
    int shortfall() {
        return answer.unserved() - base.unserved();
    }
}
