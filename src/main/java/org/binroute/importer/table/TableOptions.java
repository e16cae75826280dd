package org.binroute.importer.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.binroute.importer.value.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What a user can settle about any table of places; whatever is null is found from the file.
 *
 * @param columns headings by role; an empty heading switches the role off
 * @param where conditions such as {@code district=3,4} or {@code status!=removed}, which must all hold
 */
public record TableOptions(
        Map<String, String> columns,
        List<String> where,
        @Nullable Integer epsg,
        boolean swapLatLon,
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable String delimiter,
        @Nullable DecimalMark decimal,
        boolean skipBadRows) {

    public static final TableOptions NONE =
            new TableOptions(Map.of(), List.of(), null, false, null, null, null, null, false);
}
