package org.binroute.importer.waste;

/**
 * Some waste of one type. A row with none of these has no bin to visit.
 *
 * @param bins how many bins hold it, or 0 where the row gives only an amount
 * @param perDay whether the amount builds up each day, or is what any visit finds
 * @param capacity for an amount that builds up, what its bins hold; infinite if that is not known
 * @param measured what a sensor found in them; NaN if there is none
 */
public record Share(int type, double amount, double bins, boolean perDay, double capacity, double measured) {
    Share(int type, double amount, double bins) {
        this(type, amount, bins, false, Double.POSITIVE_INFINITY, Double.NaN);
    }

    public boolean isMeasured() {
        return !Double.isNaN(measured);
    }

    /** A part of it, such as one block's of a street. Its bins are no longer counted. */
    public Share times(double part) {
        return new Share(type, amount * part, part == 1 ? bins : 0, perDay, capacity * part, measured * part);
    }
}
