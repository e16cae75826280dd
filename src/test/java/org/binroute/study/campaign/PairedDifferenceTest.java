package org.binroute.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PairedDifferenceTest {
    @Test
    void followsStudentsDistribution() {
        PairedDifference difference = PairedDifference.of(-1, -2, -3);

        // The standard error is 1 / sqrt(3); with two degrees of freedom, p = 1 - |t| / sqrt(t * t + 2).
        assertThat(difference.mean()).isEqualTo(-2);
        assertThat(difference.margin()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
        assertThat(difference.twoSidedP()).isCloseTo(1 - Math.sqrt(12.0 / 14), within(1e-9));
        assertThat(difference.isCheaper(0.05)).isTrue();
        assertThat(difference.isCheaper(0.025)).isFalse();
        assertThat(difference.isDearer(0.05)).isFalse();
    }

    @Test
    void findsNothingInTiesRoundingOrOnePair() {
        assertThat(PairedDifference.of(0, 0, 0).isCheaper(0.25)).isFalse();
        assertThat(PairedDifference.of(-1e-13, -1e-13, -1e-13).isCheaper(0.25)).isFalse();
        assertThat(PairedDifference.of(-50).isCheaper(0.25)).isFalse();
    }

    @Test
    void isSureOfADifferenceThatNeverVaries() {
        assertThat(PairedDifference.of(1, 1, 1).isDearer(0.001)).isTrue();
    }
}
