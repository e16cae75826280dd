package org.binroute.study.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Labelled horizontal bars that start at zero, each with an optional spread. */
public final class BarChart implements Chart {
    private static final int ROW = 24;
    private static final int BAR = 14;
    private static final int LETTER_WIDTH = 7;
    private static final int LONGEST_LABEL = 40;

    private final String title;
    private final String valueLabel;
    private final List<Bar> bars = new ArrayList<>();

    public BarChart(String title, String valueLabel) {
        this.title = title;
        this.valueLabel = valueLabel;
    }

    public BarChart add(String label, double value) {
        return add(label, value, value, value);
    }

    /** Adds a bar with a whisker from {@code least} to {@code most}. */
    public BarChart add(String label, double value, double least, double most) {
        boolean fits = label.codePointCount(0, label.length()) <= LONGEST_LABEL;
        String shown = fits ? label : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
        bars.add(new Bar(shown, value, least, most));
        return this;
    }

    @Override
    public String toSvg() {
        int letters = bars.stream().mapToInt(bar -> bar.label.length()).max().orElse(0);
        int bottom = Svg.TITLE_HEIGHT + ROW * bars.size();
        DoubleStream values = bars.stream().flatMapToDouble(bar -> DoubleStream.of(0, bar.value, bar.least, bar.most));
        Axis axis = Axis.linear(values, 20 + LETTER_WIDTH * letters, Svg.WIDTH - 24);
        Svg svg = new Svg(title, bottom + 44);
        for (double tick : axis.ticks()) {
            svg.line(axis.pixel(tick), Svg.TITLE_HEIGHT, axis.pixel(tick), bottom, tick == 0 ? Svg.INK : Svg.GRID);
            svg.text(axis.pixel(tick), bottom + 12, "middle", Axis.label(tick));
        }
        svg.text((axis.startPixel() + axis.endPixel()) / 2, bottom + 30, "middle", valueLabel);
        for (int row = 0; row < bars.size(); row++) {
            draw(svg, bars.get(row), axis, Svg.TITLE_HEIGHT + ROW * (row + 0.5));
        }
        return svg.finish();
    }

    private static void draw(Svg svg, Bar bar, Axis axis, double y) {
        svg.text(axis.startPixel() - 8, y, "end", bar.label);
        if (Double.isFinite(bar.value)) {
            double left = axis.pixel(Math.min(0, bar.value));
            double right = axis.pixel(Math.max(0, bar.value));
            svg.box(left, y - BAR / 2.0, right - left, BAR, Svg.colour(bar.value < 0 ? 2 : 5));
        }
        if (bar.least < bar.most && Double.isFinite(bar.most - bar.least)) {
            svg.line(axis.pixel(bar.least), y, axis.pixel(bar.most), y, Svg.INK);
            svg.line(axis.pixel(bar.least), y - 4, axis.pixel(bar.least), y + 4, Svg.INK);
            svg.line(axis.pixel(bar.most), y - 4, axis.pixel(bar.most), y + 4, Svg.INK);
        }
    }

    private record Bar(String label, double value, double least, double most) {}
}
