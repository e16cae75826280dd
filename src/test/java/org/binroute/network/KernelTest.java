package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    private final Kernel vector = new VectorKernel();
    private final Kernel scalar = Kernel.scalar();

    @Test
    void theVectorKernelIsChosenWhereItsModuleIs() {
        assertThat(Kernel.best()).isInstanceOf(vector.isFast() ? VectorKernel.class : ScalarKernel.class);
        assertThat(Kernel.forCells(Kernel.LEAST_VECTOR_CELLS)).isSameAs(Kernel.best());
    }

    @Test
    void smallTablesRepayVectorsOnlyInAProcessThatKeepsBuildingThem() {
        assertThat(Kernel.repaysVectors(Kernel.LEAST_VECTOR_CELLS - 1, 0)).isFalse();
        assertThat(Kernel.repaysVectors(0, Kernel.MOST_COLD_CHOICES)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 63, 65, 507})
    void bothKernelsGiveTheSameBitsAtAwkwardLengths(int length) {
        Random random = new Random(length);
        float[] xs = floats(random, length);
        float[] ys = floats(random, length);
        float[] expected = new float[length + 3];
        float[] actual = new float[length + 3];

        for (float rounder : new float[] {0, 0x1p23f}) {
            scalar.euclidean(xs, ys, length / 2, rounder, expected, 3);
            vector.euclidean(xs, ys, length / 2, rounder, actual, 3);
            assertThat(actual).isEqualTo(expected);
        }

        scalar.manhattan(xs, ys, length - 1, expected, 1);
        vector.manhattan(xs, ys, length - 1, actual, 1);
        assertThat(actual).isEqualTo(expected);

        for (float bound : new float[] {-1000, -950, 0, 1000}) {
            assertThat(vector.nextBelow(xs, ys, 1, length, bound))
                    .isEqualTo(scalar.nextBelow(xs, ys, 1, length, bound));
        }

        double[] rest = random.doubles(length).toArray();
        double[] relaxed = random.doubles(length + 3).toArray();
        double[] relaxedByVectors = relaxed.clone();
        scalar.relax(0.1, rest, relaxed, 3);
        vector.relax(0.1, rest, relaxedByVectors, 3);
        assertThat(relaxedByVectors).isEqualTo(relaxed);
    }

    private static float[] floats(Random random, int length) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = random.nextFloat(-1000, 1000);
        }
        return values;
    }
}
