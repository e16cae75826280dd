package org.binroute.search.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import org.binroute.search.util.Operator;
import org.junit.jupiter.api.Test;

class SuccessOrderTest {
    @Test
    void onlyTheImprovementsOfThePresentRoundCount() {
        Operator first = new Operator("first") {};
        Operator second = new Operator("second") {};
        SuccessOrder<Operator> order = new SuccessOrder<>(new Operator[] {first, second}, true);
        second.earnings.improvements = 5;
        order.reorder();
        assertThat(order.get(0)).isSameAs(second);

        order.reset();
        first.earnings.improvements = 1;
        order.reorder();

        assertThat(order.get(0)).isSameAs(first);
    }
}
