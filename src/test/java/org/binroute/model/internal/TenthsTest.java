package org.binroute.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TenthsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "0.05, 0.05, 0",
        "2, 3, 3.6",
        "-1, 5, 5",
        "3, 4, 5",
        "0.3, 0.4, 0.5",
        "0, 0.7, 0.7",
        "3e11, 4e11, 5e11"
    })
    void cutsAndNeverRoundsUp(double dx, double dy, double length) {
        assertThat(Tenths.length(dx, dy)).isEqualTo(length);
    }

    /** In decimals, each is a multiple of 0.1. The values are Python's {@code floor(hypot(dx, dy) * 10) / 10}. */
    @ParameterizedTest
    @CsvSource({
        "8.7, 11.6, 14.5",
        "18.9, 25.2, 31.5",
        "2.94, 3.92, 4.9",
        "3.54, 4.72, 5.8",
        "7.38, -9.84, 12.2",
        "48.54, 64.72, 80.8"
    })
    void takesTheLastBitIntoAccount(double dx, double dy, double length) {
        assertThat(Tenths.length(dx, dy)).isEqualTo(length);
    }
}
