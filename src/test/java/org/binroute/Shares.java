package org.binroute;

import net.jqwik.api.statistics.Statistics;

/** Lets a property show that its random cases are not trivial. */
final class Shares {
    private Shares() {}

    /** Fails the property unless this holds in so many of its cases. */
    static void require(String label, boolean holds, double leastPercent) {
        Statistics.label(label)
                .collect(holds)
                .coverage(cases -> cases.check(true).percentage(percent -> percent >= leastPercent));
    }
}
