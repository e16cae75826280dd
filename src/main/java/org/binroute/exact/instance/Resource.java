package org.binroute.exact.instance;

/**
 * Something that runs out: washes in a tank, washes that may be skipped, trucks.
 *
 * @param use 1, or 0 where there is so much that counting would only tell equal labels apart
 */
public record Resource(int initial, int use) {
    static Resource of(double available, int mostNeeded) {
        return available >= mostNeeded ? new Resource(0, 0) : new Resource((int) available, 1);
    }

    public boolean isScarce() {
        return use > 0;
    }

    public boolean permits(int left) {
        return left >= use;
    }
}
