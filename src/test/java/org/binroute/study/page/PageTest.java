package org.binroute.study.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void textStaysTextEverywhere() {
        String text = "\"><script>%s";
        String html = new Page(text)
                .heading(text)
                .paragraph(text)
                .note(text)
                .table(new Table(text).add(Cell.text(text)))
                .chart(new BarChart(text, text).add(text, 1))
                .chart(new LineChart(text, text, text).add(text, new double[] {1}, new double[] {1}))
                .toHtml();

        assertThat(html).doesNotContain("<script").contains("<h2>&quot;&gt;&lt;script&gt;%s</h2>");
    }

    @Test
    void chartsLeaveOutWhatTheyCannotPlace() {
        double[] awkward = {0, Double.NaN, 5, Double.POSITIVE_INFINITY};
        String html = new Page("")
                .chart(new LineChart("", "", "").logX().steps().add("", awkward, awkward))
                .chart(new LineChart("", "", ""))
                .chart(new BarChart("", "").add("", Double.NaN).add("", 0))
                .toHtml();

        assertThat(html).contains("<svg").doesNotContain("NaN", "Infinity");
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.linear(DoubleStream.of(0.03, 0.58), 0, 1).ticks().stream()
                        .map(Axis::label))
                .containsExactly("0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
        assertThat(Axis.logarithmic(DoubleStream.of(1, 6), 0, 1).ticks()).containsExactly(1.0, 2.0, 4.0, 8.0);
    }

    @Property(seed = "1", tries = 200)
    void anAxisHoldsItsValues(
            @ForAll @DoubleRange(min = -1e9, max = 1e9) double a,
            @ForAll @DoubleRange(min = -1e9, max = 1e9) double b) {
        Axis axis = Axis.linear(DoubleStream.of(a, b), 0, 100);

        assertThat(axis.ticks()).hasSizeBetween(2, 9);
        assertThat(axis.pixel(a)).isBetween(-0.01, 100.01);
        assertThat(axis.pixel(b)).isBetween(-0.01, 100.01);
    }
}
