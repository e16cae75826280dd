package org.binroute.study.page;

import java.util.List;
import java.util.Locale;

/** A titled drawing of a fixed width, in pixels from the top left. */
final class Svg {
    static final int WIDTH = 560;
    static final int TITLE_HEIGHT = 36;
    static final String INK = "#24292f";
    static final String GRID = "#e1e4e8";

    // After Okabe and Ito: colours that colour-blind readers can tell apart.
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555");
    private static final List<String> DASHES = List.of("none", "6 3", "2 3");

    private final StringBuilder markup = new StringBuilder();

    Svg(String title, int height) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\""
                        + " font-family=\"system-ui, sans-serif\" font-size=\"12\" fill=\"%s\">",
                WIDTH, height, Html.escape(title), INK);
        add("<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>");
        add("<text x=\"8\" y=\"20\" font-size=\"14\" font-weight=\"600\">%s</text>", Html.escape(title));
    }

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    /** The anchor is {@code start}, {@code middle} or {@code end}; {@code y} is the middle of the letters. */
    void text(double x, double y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y + 4, anchor, Html.escape(text));
    }

    void upwardText(double x, double y, String text) {
        add(
                "<text transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"middle\">%s</text>",
                x, y, Html.escape(text));
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        add("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour);
    }

    void box(double x, double y, double width, double height, String colour) {
        add("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>", x, y, width, height, colour);
    }

    void dot(double x, double y, int series) {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>", x, y, colour(series));
    }

    /** Draws path data in the colour of a series, dashed once the colours have run out. */
    void path(String data, int series) {
        add(
                "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>",
                data, colour(series), DASHES.get(series / COLOURS.size() % DASHES.size()));
    }

    static String at(double x, double y) {
        return String.format(Locale.ROOT, "%.1f %.1f", x, y);
    }

    String finish() {
        return markup + "</svg>\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private void add(String format, Object... values) {
        markup.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
