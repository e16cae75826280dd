package org.binroute.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;

class DecimalsTest {
    @Property(seed = "1", tries = 300)
    void showsAPlainNumberWithinHalfAStep(
            @ForAll @DoubleRange(min = -1e15, max = 1e15) @Scale(8) double value,
            @ForAll @IntRange(max = 6) int decimals) {
        String shown = Decimals.show(value, decimals);

        assertThat(shown).matches("-?\\d+(\\.\\d*[1-9])?").isNotEqualTo("-0");
        assertThat(Double.parseDouble(shown))
                .isCloseTo(value, within(0.5 / Math.pow(10, decimals) + 4 * Math.ulp(value) + 1e-15));
    }
}
