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
        assertThat(Kernel.best()).isInstanceOf(VectorKernel.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 63, 65, 507})
    void bothKernelsGiveTheSameBitsAtAwkwardLengths(int length) {
        Random random = new Random(length);
        double[] xs = random.doubles(length, -1e3, 1e3).toArray();
        double[] ys = random.doubles(length, -1e3, 1e3).toArray();
        double[] expected = new double[length + 3];
        double[] actual = new double[length + 3];

        scalar.euclidean(xs, ys, length / 2, expected);
        vector.euclidean(xs, ys, length / 2, actual);
        assertThat(actual).isEqualTo(expected);

        scalar.relax(0.1, ys, expected, 3);
        vector.relax(0.1, ys, actual, 3);
        assertThat(actual).isEqualTo(expected);

        scalar.manhattan(xs, ys, length - 1, expected);
        vector.manhattan(xs, ys, length - 1, actual);
        assertThat(actual).isEqualTo(expected);

        for (int from = 0; from <= length; from++) {
            double bound = xs[random.nextInt(length)];
            assertThat(vector.firstAtMost(xs, from, length, bound))
                    .isEqualTo(scalar.firstAtMost(xs, from, length, bound));
        }
    }
}
