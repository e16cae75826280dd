package org.binroute.network;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.binroute.network.graph.Ways;

/**
 * The Vector API's loops. They never fuse a multiply with an add, which would round unlike the scalar kernel. Nor do
 * they carry a vector from one round to the next, or through a helper method, where the JIT may box it.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;

    /** With fewer than four doubles at a time, the loops gain too little. */
    private static final int LEAST_BITS = 256;

    private static final int FLOAT_LANES = FLOATS.length();
    private static final int DOUBLE_LANES = DOUBLES.length();

    @Override
    public boolean isFast() {
        return DOUBLES.vectorBitSize() >= LEAST_BITS;
    }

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
        for (; i <= xs.length - FLOAT_LANES; i += FLOAT_LANES) {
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
        for (; i <= xs.length - FLOAT_LANES; i += FLOAT_LANES) {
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
        for (; i <= rest.length - DOUBLE_LANES; i += DOUBLE_LANES) {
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
    public int nextBelow(float[] one, float[] other, int first, int end, float bound) {
        int i = first;
        while (i <= end - FLOAT_LANES
                && !FloatVector.fromArray(FLOATS, one, i)
                        .lt(bound)
                        .or(FloatVector.fromArray(FLOATS, other, i).lt(bound))
                        .anyTrue()) {
            i += FLOAT_LANES;
        }
        while (i < end && one[i] >= bound && other[i] >= bound) {
            i++;
        }
        return i;
    }

    @Override
    public void add(double[] values, int from, double amount, double[] out, int to) {
        for (int i = 0; i < LANES; i += DOUBLE_LANES) {
            DoubleVector.fromArray(DOUBLES, values, from + i).add(amount).intoArray(out, to + i);
        }
    }

    @Override
    public void extend(double[] from, double weight, double distance, double duration, double[] to) {
        for (int i = 0; i < LANES; i += DOUBLE_LANES) {
            DoubleVector.fromArray(DOUBLES, from, i).add(weight).intoArray(to, i);
            DoubleVector.fromArray(DOUBLES, from, i + LANES).add(distance).intoArray(to, i + LANES);
            DoubleVector.fromArray(DOUBLES, from, i + 2 * LANES).add(duration).intoArray(to, i + 2 * LANES);
        }
    }

    @Override
    public void improve(double[] from, double weight, double distance, double duration, double[] to) {
        // Near destinations mostly take the same arcs, so one branch for all lanes beats one for each vector.
        int heavier = 0;
        while (DoubleVector.fromArray(DOUBLES, to, heavier)
                .lt(DoubleVector.fromArray(DOUBLES, from, heavier).add(weight))
                .allTrue()) {
            heavier += DOUBLE_LANES;
            if (heavier == LANES) {
                return;
            }
        }
        for (int i = 0; i < LANES; i += DOUBLE_LANES) {
            DoubleVector w = DoubleVector.fromArray(DOUBLES, from, i).add(weight);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, from, i + LANES).add(distance);
            DoubleVector t =
                    DoubleVector.fromArray(DOUBLES, from, i + 2 * LANES).add(duration);
            DoubleVector knownW = DoubleVector.fromArray(DOUBLES, to, i);
            DoubleVector knownD = DoubleVector.fromArray(DOUBLES, to, i + LANES);
            DoubleVector knownT = DoubleVector.fromArray(DOUBLES, to, i + 2 * LANES);
            VectorMask<Double> quicker = d.compare(VectorOperators.LE, knownD.add(Ways.SAME_DISTANCE))
                    .and(t.lt(knownT.sub(Ways.SAME_DURATION)));
            VectorMask<Double> better = w.lt(knownW)
                    .or(w.eq(knownW).and(d.lt(knownD.sub(Ways.SAME_DISTANCE)).or(quicker)));
            knownW.blend(w, better).intoArray(to, i);
            knownD.blend(d, better).intoArray(to, i + LANES);
            knownT.blend(t, better).intoArray(to, i + 2 * LANES);
        }
    }
}
