package org.binroute.study.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Named curves over two axes, with a legend below. */
public final class LineChart implements Chart {
    private static final int LEFT = 72;
    private static final int RIGHT = Svg.WIDTH - 24;
    private static final int BOTTOM = 280;
    private static final int LEGEND_TOP = BOTTOM + 54;
    private static final int LEGEND_ROW = 18;
    private static final int MOST_DOTS = 24;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> curves = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();
    private boolean logX;
    private boolean steps;

    public LineChart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Spaces x by ratio; values of zero or less are left out. */
    public LineChart logX() {
        logX = true;
        return this;
    }

    /** Holds each y until the next x, as a best cost or a performance profile does. */
    public LineChart steps() {
        steps = true;
        return this;
    }

    public LineChart add(String name, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y values");
        }
        curves.add(new Series(
                name,
                Arrays.stream(x).boxed().toList(),
                Arrays.stream(y).boxed().toList()));
        return this;
    }

    /** Gives each point of the last curve a whisker. */
    public LineChart withIntervals(double[] low, double[] high) {
        int curve = curves.size() - 1;
        for (int i = 0; i < low.length; i++) {
            if (Double.isFinite(low[i]) && Double.isFinite(high[i])) {
                intervals.add(new Interval(curve, curves.get(curve).x.get(i), low[i], high[i]));
            }
        }
        return this;
    }

    @Override
    public String toSvg() {
        DoubleStream allX = curves.stream().flatMap(curve -> curve.x.stream()).mapToDouble(value -> value);
        DoubleStream allY = curves.stream().flatMap(curve -> curve.y.stream()).mapToDouble(value -> value);
        DoubleStream ends = intervals.stream().flatMapToDouble(each -> DoubleStream.of(each.low, each.high));
        Axis x = logX ? Axis.logarithmic(allX, LEFT, RIGHT) : Axis.linear(allX, LEFT, RIGHT);
        Axis y = Axis.linear(DoubleStream.concat(allY, ends), BOTTOM, Svg.TITLE_HEIGHT + 4);
        Svg svg = new Svg(title, LEGEND_TOP + LEGEND_ROW * curves.size());
        drawAxes(svg, x, y);
        for (Interval each : intervals) {
            svg.line(x.pixel(each.x), y.pixel(each.low), x.pixel(each.x), y.pixel(each.high), Svg.colour(each.curve));
        }
        for (int index = 0; index < curves.size(); index++) {
            drawCurve(svg, index, x, y);
            int row = LEGEND_TOP + LEGEND_ROW * index;
            svg.path("M" + Svg.at(LEFT, row) + "h24", index);
            svg.text(LEFT + 32, row, "start", curves.get(index).name);
        }
        return svg.finish();
    }

    private void drawAxes(Svg svg, Axis x, Axis y) {
        for (double tick : x.ticks()) {
            svg.line(x.pixel(tick), BOTTOM, x.pixel(tick), y.endPixel(), Svg.GRID);
            svg.text(x.pixel(tick), BOTTOM + 14, "middle", Axis.label(tick));
        }
        for (double tick : y.ticks()) {
            svg.line(LEFT, y.pixel(tick), RIGHT, y.pixel(tick), Svg.GRID);
            svg.text(LEFT - 6, y.pixel(tick), "end", Axis.label(tick));
        }
        svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 32, "middle", xLabel);
        svg.upwardText(16, (BOTTOM + y.endPixel()) / 2, yLabel);
    }

    private void drawCurve(Svg svg, int index, Axis x, Axis y) {
        Series curve = curves.get(index);
        StringBuilder path = new StringBuilder();
        double lastY = Double.NaN;
        for (int i = 0; i < curve.x.size(); i++) {
            double pixelX = x.pixel(curve.x.get(i));
            double pixelY = y.pixel(curve.y.get(i));
            if (!Double.isFinite(pixelX) || !Double.isFinite(pixelY)) {
                continue;
            }
            if (steps && !path.isEmpty()) {
                path.append('L').append(Svg.at(pixelX, lastY));
            }
            path.append(path.isEmpty() ? 'M' : 'L').append(Svg.at(pixelX, pixelY));
            lastY = pixelY;
            if (curve.x.size() <= (steps ? 1 : MOST_DOTS)) {
                svg.dot(pixelX, pixelY, index);
            }
        }
        svg.path(path.toString(), index);
    }

    private record Interval(int curve, double x, double low, double high) {}

    private record Series(String name, List<Double> x, List<Double> y) {}
}
