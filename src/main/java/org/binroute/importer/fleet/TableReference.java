package org.binroute.importer.fleet;

import java.util.LinkedHashMap;
import java.util.Map;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Words;
import org.binroute.io.text.TextFiles;
import org.binroute.io.yaml.YamlNode;

/** The fields with which a fleet file names a table: the same choices that flags give for the bin list. */
public final class TableReference {
    public static final String FIELDS =
            "table columns where epsg swapLatLon sheet encoding delimiter decimal skipBadRows";

    private TableReference() {}

    public static TableOptions options(YamlNode item) {
        Map<String, String> headings = new LinkedHashMap<>();
        item.field("columns")
                .ifPresent(roles -> roles.fields()
                        .keySet()
                        .forEach(role -> headings.put(
                                role, roles.field(role).map(YamlNode::text).orElse(""))));
        return new TableOptions(
                headings,
                item.items("where").stream().map(YamlNode::text).toList(),
                item.field("epsg", Quantities::whole).orElse(null),
                item.field("swapLatLon", Quantities::yes).orElse(false),
                item.field("sheet").map(YamlNode::text).orElse(null),
                item.field("encoding", TextFiles::charset).orElse(null),
                item.field("delimiter").map(YamlNode::text).orElse(null),
                item.field("decimal", TableReference::decimalMark).orElse(null),
                item.field("skipBadRows", Quantities::yes).orElse(false));
    }

    private static DecimalMark decimalMark(String name) {
        return switch (Words.key(name)) {
            case "point" -> DecimalMark.POINT;
            case "comma" -> DecimalMark.COMMA;
            default -> throw BadValue.expected("point or comma", name);
        };
    }
}
