package org.binroute.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.binroute.model.Objective;
import org.junit.jupiter.api.Test;

class PairedDifferenceTest {
    @Test
    void followsStudentsDistribution() {
        PairedDifference difference = PairedDifference.of(-1, -2, -3);

        // The standard error is 1 / sqrt(3); with two degrees of freedom, p = 1 - |t| / sqrt(t * t + 2).
        assertThat(difference.mean()).isEqualTo(-2);
        assertThat(difference.margin()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
        assertThat(difference.twoSidedP()).isCloseTo(1 - Math.sqrt(12.0 / 14), within(1e-9));
        assertThat(difference.isBetter(0.05)).isTrue();
        assertThat(difference.isBetter(0.025)).isFalse();
        assertThat(difference.isWorse(0.05)).isFalse();
    }

    @Test
    void findsNothingInTiesRoundingOrOnePair() {
        assertThat(PairedDifference.of(0, 0, 0).isBetter(0.25)).isFalse();
        assertThat(PairedDifference.of(-1e-13, -1e-13, -1e-13).isBetter(0.25)).isFalse();
        assertThat(PairedDifference.of(-50).isBetter(0.25)).isFalse();
    }

    @Test
    void saysHowManyMoreSeedsADifferenceNeeds() {
        // Mean 1 and deviation 2: the margin is 1.028 with 17 pairs, and 0.995 with 18.
        PairedDifference difference = new PairedDifference(0, 0, 6, 1, 2);

        assertThat(difference.moreSeedsToTellFrom(0, 6)).hasValue(12);
        assertThat(difference.moreSeedsToTellFrom(0, 2))
                .as("on three instances")
                .hasValue(4);
        assertThat(difference.moreSeedsToTellFrom(-5, 6)).hasValue(0);
        assertThat(difference.moreSeedsToTellFrom(1, 6)).isEmpty();
    }

    @Test
    void comparesCostsOnlyBetweenPlansThatServeAlikeAndRanksByPriority() {
        Objective twoMinor = Objective.of(new int[] {0}, new int[] {2}, 100);
        Objective oneUrgent = Objective.of(new int[] {9}, new int[] {1}, 10);

        PairedDifference difference = PairedDifference.ofObjectives(
                List.of(oneUrgent, twoMinor.withCost(90), twoMinor.withCost(90)),
                List.of(twoMinor, twoMinor, twoMinor));

        assertThat(difference).isEqualTo(new PairedDifference(1, 0, 2, -10, 0));
        assertThat(difference.isBetter(0.25)).isFalse();
        assertThat(new PairedDifference(0, 5, 2, 30, 0).chanceIfNoBetter()).isCloseTo(1 / 32.0, within(1e-12));
    }

    @Test
    void isSureOfADifferenceThatNeverVaries() {
        assertThat(PairedDifference.of(1, 1, 1).isWorse(0.001)).isTrue();
    }
}
