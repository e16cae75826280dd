package org.binroute.study.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** Rows under column headings. Columns of numbers are aligned to the right. */
public final class Table {
    private final List<Cell> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    public Table(String... headings) {
        this(List.of(headings));
    }

    public Table(List<String> headings) {
        this.headings = headings.stream().map(Cell::text).toList();
    }

    public Table add(Cell... row) {
        return add(List.of(row));
    }

    public Table add(List<Cell> row) {
        if (row.size() != headings.size()) {
            throw new IllegalArgumentException(row.size() + " cells under " + headings.size() + " headings");
        }
        rows.add(List.copyOf(row));
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** For a terminal. */
    public String toText() {
        int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
        List<Boolean> numeric = numericColumns();
        StringBuilder text = new StringBuilder();
        for (List<Cell> row : allRows()) {
            String line = join("  ", column -> pad(row.get(column).toString(), widths[column], numeric.get(column)));
            text.append(line.stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public String toCsv() {
        StringBuilder csv = new StringBuilder();
        for (List<Cell> row : allRows()) {
            Object[] fields = row.stream().map(Cell::forSpreadsheet).toArray();
            csv.append(CSVFormat.DEFAULT.format(fields)).append('\n');
        }
        return csv.toString();
    }

    String toHtml() {
        List<Boolean> numeric = numericColumns();
        return "<div class=\"scroll\"><table>\n<thead>" + htmlRow("th", headings, numeric) + "</thead>\n<tbody>\n"
                + rows.stream().map(row -> htmlRow("td", row, numeric)).collect(joining("\n"))
                + "\n</tbody></table></div>\n";
    }

    private String htmlRow(String tag, List<Cell> row, List<Boolean> numeric) {
        IntFunction<String> cell = column -> "<" + tag + (numeric.get(column) ? " class=\"number\">" : ">")
                + Html.escape(row.get(column).toString()) + "</" + tag + ">";
        return "<tr>" + join("", cell) + "</tr>";
    }

    private String join(String separator, IntFunction<String> ofColumn) {
        return IntStream.range(0, headings.size()).mapToObj(ofColumn).collect(joining(separator));
    }

    private List<List<Cell>> allRows() {
        List<List<Cell>> all = new ArrayList<>(rows);
        all.add(0, headings);
        return all;
    }

    private int width(int column) {
        return allRows().stream()
                .mapToInt(row -> row.get(column).toString().length())
                .max()
                .orElse(0);
    }

    private List<Boolean> numericColumns() {
        return IntStream.range(0, headings.size())
                .mapToObj(
                        column -> rows.stream().allMatch(row -> row.get(column).isNumeric()))
                .toList();
    }

    private static String pad(String text, int width, boolean toTheRight) {
        String blanks = " ".repeat(width - text.length());
        return toTheRight ? blanks + text : text + blanks;
    }
}
