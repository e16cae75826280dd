package org.binroute.exact.numeric;

import java.util.Arrays;

/**
 * Maximises a concave, piecewise linear function of a few variables by Shor's r-algorithm: subgradient steps in a space
 * that is stretched along each change of subgradient, which takes out the zigzag of plain steps.
 */
public final class ShorRAlgorithm {
    private static final double DILATION = 2.5;
    private static final double STRIDE_GROWTH = 1.3;
    private static final double STRIDE_DECAY = 0.9;
    /** A step is negligible below this share of the first. */
    private static final double PRECISION = 0.005;

    /** What is maximised. */
    public interface Concave {
        /** Returns the value and adds a subgradient to the zeros of {@code slope}. */
        double at(double[] variables, double[] slope);
    }

    private final Concave function;
    private final double[] variables;
    private final double[][] space;
    private double[] best;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private int evaluations;

    /** Starts from zeros. */
    public ShorRAlgorithm(Concave function, int dimension) {
        this.function = function;
        variables = new double[dimension];
        best = variables.clone();
        space = new double[dimension][dimension];
        for (int axis = 0; axis < dimension; axis++) {
            space[axis][axis] = 1;
        }
    }

    /** Returns the best variables seen when the value is enough, the steps have become negligible or the evaluations are used up. */
    public double[] maximise(double enough, int maxEvaluations) {
        double[] slope = evaluate();
        double scale = Math.abs(bestValue) / variables.length + 1;
        double stride = scale;
        while (bestValue < enough && evaluations < maxEvaluations) {
            double[] direction = outOfSpace(unit(intoSpace(slope)));
            if (stride * Math.sqrt(dot(direction, direction)) < PRECISION * scale) {
                break;
            }
            double[] before = slope;
            int steps = 0;
            do {
                for (int axis = 0; axis < variables.length; axis++) {
                    variables[axis] += stride * direction[axis];
                }
                slope = evaluate();
                stride *= ++steps > 1 ? STRIDE_GROWTH : STRIDE_DECAY;
            } while (dot(slope, direction) > 0 && bestValue < enough && evaluations < maxEvaluations);
            dilate(before, slope);
        }
        return best;
    }

    private double[] evaluate() {
        double[] slope = new double[variables.length];
        double value = function.at(variables, slope);
        evaluations++;
        if (value > bestValue) {
            bestValue = value;
            best = variables.clone();
        }
        return slope;
    }

    private void dilate(double[] before, double[] after) {
        double[] change = new double[after.length];
        Arrays.setAll(change, axis -> after[axis] - before[axis]);
        double[] along = unit(intoSpace(change));
        for (double[] row : space) {
            double shift = (1 / DILATION - 1) * dot(row, along);
            Arrays.setAll(row, column -> row[column] + shift * along[column]);
        }
    }

    private double[] intoSpace(double[] vector) {
        double[] image = new double[vector.length];
        for (int row = 0; row < space.length; row++) {
            for (int column = 0; column < image.length; column++) {
                image[column] += space[row][column] * vector[row];
            }
        }
        return image;
    }

    private double[] outOfSpace(double[] vector) {
        return Arrays.stream(space).mapToDouble(row -> dot(row, vector)).toArray();
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return length == 0
                ? vector
                : Arrays.stream(vector).map(part -> part / length).toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int axis = 0; axis < one.length; axis++) {
            sum += one[axis] * other[axis];
        }
        return sum;
    }
}
