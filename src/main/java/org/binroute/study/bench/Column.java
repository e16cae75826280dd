package org.binroute.study.bench;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** One figure of each row, under its name for programs and its heading for readers. */
record Column<T>(String name, String heading, Function<T, Cell> cell) {
    static <T> Column<T> text(String name, String heading, Function<T, String> text) {
        return new Column<>(name, heading, row -> Cell.text(text.apply(row)));
    }

    static <T> Column<T> number(String name, String heading, int decimals, ToDoubleFunction<T> figure) {
        return new Column<>(name, heading, row -> Cell.number(figure.applyAsDouble(row), decimals));
    }

    static <T> Table forReaders(List<Column<T>> columns, List<T> rows) {
        return table(columns, rows, Column::heading);
    }

    static <T> String csv(List<Column<T>> columns, List<T> rows) {
        return table(columns, rows, Column::name).toCsv();
    }

    private static <T> Table table(List<Column<T>> columns, List<T> rows, Function<Column<T>, String> title) {
        Table table = new Table(columns.stream().map(title).toList());
        rows.forEach(row ->
                table.add(columns.stream().map(column -> column.cell.apply(row)).toList()));
        return table;
    }
}
