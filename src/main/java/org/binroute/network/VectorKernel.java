package org.binroute.network;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API's loops. They never fuse a multiply with an add, which would round unlike the scalar kernel. Nor do
 * they carry a vector from one round to the next, which the JIT boxes unless it has profiled the types.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS =
            FLOATS.length() <= BLOCK ? IntVector.SPECIES_PREFERRED : IntVector.SPECIES_512;
    private static final int LANES = FLOATS.length();
    private static final int SIGN_BIT = Integer.SIZE - 1;

    @Override
    public String description() {
        return "Vector API, " + FLOATS.vectorBitSize() + " bits";
    }

    @Override
    public void euclidean(float[] xs, float[] ys, int from, float rounder, float[] out, int at) {
        FloatVector x = FloatVector.broadcast(FLOATS, xs[from]);
        FloatVector y = FloatVector.broadcast(FLOATS, ys[from]);
        FloatVector shift = FloatVector.broadcast(FLOATS, rounder);
        int i = 0;
        for (; i <= xs.length - LANES; i += LANES) {
            FloatVector dx = FloatVector.fromArray(FLOATS, xs, i).sub(x);
            FloatVector dy = FloatVector.fromArray(FLOATS, ys, i).sub(y);
            dx.mul(dx).add(dy.mul(dy)).sqrt().add(shift).sub(shift).intoArray(out, at + i);
        }
        for (; i < xs.length; i++) {
            out[at + i] = ScalarKernel.euclidean(xs[i] - xs[from], ys[i] - ys[from], rounder);
        }
    }

    @Override
    public void manhattan(float[] xs, float[] ys, int from, float[] out, int at) {
        FloatVector x = FloatVector.broadcast(FLOATS, xs[from]);
        FloatVector y = FloatVector.broadcast(FLOATS, ys[from]);
        int i = 0;
        for (; i <= xs.length - LANES; i += LANES) {
            FloatVector across = FloatVector.fromArray(FLOATS, xs, i).sub(x).abs();
            across.add(FloatVector.fromArray(FLOATS, ys, i).sub(y).abs()).intoArray(out, at + i);
        }
        for (; i < xs.length; i++) {
            out[at + i] = ScalarKernel.manhattan(xs[i] - xs[from], ys[i] - ys[from]);
        }
    }

    @Override
    public void relax(double first, double[] rest, double[] out, int at) {
        DoubleVector head = DoubleVector.broadcast(DOUBLES, first);
        int i = 0;
        for (; i <= rest.length - DOUBLES.length(); i += DOUBLES.length()) {
            DoubleVector known = DoubleVector.fromArray(DOUBLES, out, at + i);
            DoubleVector through = DoubleVector.fromArray(DOUBLES, rest, i).add(head);
            // A blend is quicker than min, which looks after NaN and the sign of zero.
            known.blend(through, through.lt(known)).intoArray(out, at + i);
        }
        for (; i < rest.length; i++) {
            out[at + i] = Math.min(out[at + i], first + rest[i]);
        }
    }

    @Override
    public int countAtMost(float[] values, int length, float bound) {
        FloatVector bounds = FloatVector.broadcast(FLOATS, bound);
        int count = 0;
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            count += FloatVector.fromArray(FLOATS, values, i)
                    .compare(VectorOperators.LE, bounds)
                    .trueCount();
        }
        for (; i < length; i++) {
            count += values[i] <= bound ? 1 : 0;
        }
        return count;
    }

    @Override
    public int listAtMost(float[] values, int from, int to, float bound, int[] out, int size) {
        int listed = size;
        int i = from;
        for (; i <= to - LANES; i += LANES) {
            if (FloatVector.fromArray(FLOATS, values, i)
                    .compare(VectorOperators.LE, bound)
                    .anyTrue()) {
                listed = listLanes(values, i, i + LANES, bound, out, listed);
            }
        }
        return listLanes(values, i, to, bound, out, listed);
    }

    /** Weighs four keys in each pass, since reading and writing the ranks is most of a pass. */
    @Override
    public void rank(int[] keys, int length, int[] ranks) {
        Arrays.fill(ranks, 0);
        for (int other = 0; other < length; other += 4) {
            IntVector first = IntVector.broadcast(INTS, keys[other]);
            IntVector second = IntVector.broadcast(INTS, other + 1 < length ? keys[other + 1] : Integer.MAX_VALUE);
            IntVector third = IntVector.broadcast(INTS, other + 2 < length ? keys[other + 2] : Integer.MAX_VALUE);
            IntVector fourth = IntVector.broadcast(INTS, other + 3 < length ? keys[other + 3] : Integer.MAX_VALUE);
            for (int i = 0; i < length; i += INTS.length()) {
                IntVector ranked = IntVector.fromArray(INTS, keys, i);
                IntVector.fromArray(INTS, ranks, i)
                        .add(first.sub(ranked).lanewise(VectorOperators.LSHR, SIGN_BIT))
                        .add(second.sub(ranked).lanewise(VectorOperators.LSHR, SIGN_BIT))
                        .add(third.sub(ranked).lanewise(VectorOperators.LSHR, SIGN_BIT))
                        .add(fourth.sub(ranked).lanewise(VectorOperators.LSHR, SIGN_BIT))
                        .intoArray(ranks, i);
            }
        }
    }

    /** Which lanes of a vector are within the bound cannot be predicted, so this counts by the sign of a difference. */
    private static int listLanes(float[] values, int from, int to, float bound, int[] out, int size) {
        int listed = size;
        for (int i = from; i < to; i++) {
            out[listed] = i;
            listed += ~Float.floatToRawIntBits(bound - values[i]) >>> SIGN_BIT;
        }
        return listed;
    }
}
