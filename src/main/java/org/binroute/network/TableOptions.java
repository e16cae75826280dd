package org.binroute.network;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What building a problem's tables may use.
 *
 * @param kernel null for the one that is quicker for each table
 * @param timeLimit of the whole solve; null if it has none
 */
public record TableOptions(
        @Nullable Kernel kernel, int threads, @Nullable Duration timeLimit) {
    public static final TableOptions USUAL = new TableOptions(null, Integer.MAX_VALUE, null);

    /** Full tables of so many legs take about 400 MB. */
    private static final long MOST_LEGS = 4200 * 4200;

    /** A fresh JVM fills so many in a sixth of a second, which the quicker search on a full table soon repays. */
    private static final long LEGS_A_SECOND = 3_000_000;

    public static TableOptions with(Kernel kernel) {
        return new TableOptions(kernel, USUAL.threads, null);
    }

    /** Takes the size of the tables, in cells of a table of detours. */
    public Kernel kernelFor(long cells) {
        return kernel != null ? kernel : Kernel.forCells(cells);
    }

    /** How many legs of a road network are worth keeping, over all profiles. */
    long mostLegs() {
        return timeLimit == null
                ? MOST_LEGS
                : (long) Math.min(MOST_LEGS, Math.max(1, timeLimit.toMillis() / 1000.0) * LEGS_A_SECOND);
    }
}
