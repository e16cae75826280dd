package org.binroute.network;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The Vector API's loops. They never fuse a multiply with an add, which would round unlike the scalar kernel. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public String description() {
        return "Vector API, " + SPECIES.vectorBitSize() + " bits";
    }

    @Override
    public void euclidean(double[] xs, double[] ys, int from, double[] out) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, xs[from]);
        DoubleVector y = DoubleVector.broadcast(SPECIES, ys[from]);
        int i = 0;
        for (; i <= xs.length - LANES; i += LANES) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, xs, i).sub(x);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, ys, i).sub(y);
            dx.mul(dx).add(dy.mul(dy)).sqrt().intoArray(out, i);
        }
        for (; i < xs.length; i++) {
            out[i] = ScalarKernel.euclidean(xs[i] - xs[from], ys[i] - ys[from]);
        }
    }

    @Override
    public void manhattan(double[] xs, double[] ys, int from, double[] out) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, xs[from]);
        DoubleVector y = DoubleVector.broadcast(SPECIES, ys[from]);
        int i = 0;
        for (; i <= xs.length - LANES; i += LANES) {
            DoubleVector across = DoubleVector.fromArray(SPECIES, xs, i).sub(x).abs();
            across.add(DoubleVector.fromArray(SPECIES, ys, i).sub(y).abs()).intoArray(out, i);
        }
        for (; i < xs.length; i++) {
            out[i] = ScalarKernel.manhattan(xs[i] - xs[from], ys[i] - ys[from]);
        }
    }

    @Override
    public void relax(double first, double[] rest, double[] out, int at) {
        DoubleVector head = DoubleVector.broadcast(SPECIES, first);
        int i = 0;
        for (; i <= rest.length - LANES; i += LANES) {
            DoubleVector known = DoubleVector.fromArray(SPECIES, out, at + i);
            DoubleVector.fromArray(SPECIES, rest, i).add(head).min(known).intoArray(out, at + i);
        }
        for (; i < rest.length; i++) {
            out[at + i] = Math.min(out[at + i], first + rest[i]);
        }
    }

    @Override
    public int firstAtMost(double[] values, int from, int to, double bound) {
        int i = from;
        while (i <= to - LANES
                && !DoubleVector.fromArray(SPECIES, values, i)
                        .compare(VectorOperators.LE, bound)
                        .anyTrue()) {
            i += LANES;
        }
        while (i < to && values[i] > bound) {
            i++;
        }
        return i;
    }
}
