package org.binroute.study.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private final Table table = new Table("variant", "change")
            .add(Cell.text("a|b, c"), Cell.change(1.25, 1))
            .add(Cell.text("d"), Cell.change(-12, 1))
            .add(Cell.text("e"), Cell.change(-0.01, 1))
            .add(Cell.text("f"), Cell.change(Double.NaN, 1));

    @Test
    void textAlignsNumbersToTheRight() {
        assertThat(table.toText().lines())
                .containsExactly(
                        "variant  change", "a|b, c     +1.3", "d         -12.0", "e           0.0", "f             -");
    }

    @Test
    void csvQuotesTextAndLeavesNumbersAsNumbers() {
        assertThat(table.toCsv().lines())
                .containsExactly("variant,change", "\"a|b, c\",+1.3", "d,-12.0", "e,0.0", "f,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1"})
    void textNeverBecomesAFormula(String text) {
        assertThat(new Table(text).add(Cell.text(text)).toCsv().lines()).containsExactly("'" + text, "'" + text);
    }

    @Test
    void textCannotSteerATerminal() {
        assertThat(new Table("id").add(Cell.text("a\033[2J\nb")).toText()).isEqualTo("id\na [2J b\n");
    }

    @Test
    void refusesARowOfTheWrongLength() {
        assertThatIllegalArgumentException().isThrownBy(() -> table.add(Cell.MISSING));
    }
}
