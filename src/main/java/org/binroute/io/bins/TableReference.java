package org.binroute.io.bins;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;

/** The fields with which a fleet file names a table: the same choices that flags give for the bin list. */
final class TableReference {
    static final String FIELDS = "table columns where epsg swapLatLon sheet encoding delimiter decimal skipBadRows";

    private TableReference() {}

    static TableOptions options(Yaml item) {
        Map<String, String> headings = new LinkedHashMap<>();
        item.get("columns")
                .ifPresent(roles -> roles.fields().forEach((role, heading) -> headings.put(role, heading.text())));
        return new TableOptions(
                headings,
                item.items("where").stream().map(Yaml::text).toList(),
                item.read("epsg", Quantities::whole).orElse(null),
                item.read("swapLatLon", Quantities::yes).orElse(false),
                item.get("sheet").map(Yaml::text).orElse(null),
                item.read("encoding", TableReference::charset).orElse(null),
                item.get("delimiter").map(Yaml::text).orElse(null),
                item.read("decimal", TableReference::decimalMark).orElse(null),
                item.read("skipBadRows", Quantities::yes).orElse(false));
    }

    private static TableOptions.DecimalMark decimalMark(String name) {
        return switch (Words.key(name)) {
            case "point" -> TableOptions.DecimalMark.POINT;
            case "comma" -> TableOptions.DecimalMark.COMMA;
            default -> throw BadValue.expected("point or comma", name);
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw BadValue.expected("an encoding such as windows-1250", name);
        }
    }
}
