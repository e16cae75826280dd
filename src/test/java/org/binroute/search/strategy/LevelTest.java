package org.binroute.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.binroute.search.StrategyParameters.Crossover;
import org.junit.jupiter.api.Test;

class LevelTest {
    @Test
    void itIsAPlainMeanAtFirstAndThenForgets() {
        Level level = new Level();
        assertThat(level.mean()).isInfinite();

        level.add(10);
        level.add(30);
        assertThat(level.mean()).isEqualTo(20);

        level.clear();
        for (int i = 0; i < 20 * Crossover.LEVEL_MEMORY; i++) {
            level.add(i < 10 * Crossover.LEVEL_MEMORY ? 100 : 5);
        }
        assertThat(level.mean()).isCloseTo(5, within(0.01));
    }
}
