package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.binroute.importer.table.Column;
import org.binroute.importer.table.NumberColumn;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.table.TableOptions;

class NumbersTest {
    @Property(seed = "1", tries = 300)
    void readsAmountsAsAnyCountryWritesThem(
            @ForAll @IntRange(max = 2_000_000_000) int cents, @ForAll @IntRange(max = 3) int country) {
        Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
                .get(country);
        Row row = new Row("line 2", List.of(Row.Cell.of(String.format(locale, "%,.2f", cents / 100.0))));
        Column column = new Column("amount", 0);
        Table table = new Table(Path.of("bins.csv"), List.of(column), List.of(row), false, null);
        TableOptions options = new TableOptions(Map.of(), List.of(), null, false, null, null, null, null, false);
        assertThat(new NumberColumn(table, column, options).read(row)).contains(cents / 100.0);
    }
}
