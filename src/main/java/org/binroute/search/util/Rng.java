package org.binroute.search.util;

/** SplitMix64: small, quick, and the same on every JVM. */
public final class Rng {
    private static final int QUANTILE_BITS = 10;
    private static final double[] EXPONENTIAL_QUANTILES = new double[1 << QUANTILE_BITS];

    static {
        for (int i = 0; i < EXPONENTIAL_QUANTILES.length; i++) {
            EXPONENTIAL_QUANTILES[i] = -StrictMath.log((i + 0.5) / EXPONENTIAL_QUANTILES.length);
        }
    }

    private long state;

    public Rng(long seed) {
        state = seed;
        state = bits();
    }

    long bits() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public int below(int bound) {
        return (int) (((bits() >>> 32) * bound) >>> 32);
    }

    /** The position of one of the bits that are set. */
    public int anyBit(int bits) {
        int rest = bits;
        for (int skipped = below(Integer.bitCount(bits)); skipped > 0; skipped--) {
            rest &= rest - 1;
        }
        return Integer.numberOfTrailingZeros(rest);
    }

    public boolean coin() {
        return bits() < 0;
    }

    /** Uniform in [0, 1). */
    public double unit() {
        return (bits() >>> 11) * 0x1p-53;
    }

    /** Exponential with mean 1. */
    public double exponential() {
        return EXPONENTIAL_QUANTILES[(int) (bits() >>> (Long.SIZE - QUANTILE_BITS))];
    }
}
