package org.binroute.exact;

/**
 * Something that runs out: washes in a tank, washes that may be skipped, trucks.
 *
 * @param use 1, or 0 where there is so much that counting would only tell equal labels apart
 */
record Allowance(int initial, int use) {
    static Allowance of(double available, int mostNeeded) {
        return available >= mostNeeded ? new Allowance(0, 0) : new Allowance((int) available, 1);
    }

    boolean isScarce() {
        return use > 0;
    }

    boolean permits(int left) {
        return left >= use;
    }
}
