package org.binroute.importer.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;

/** Refuses a download that says of itself that it is only a part, as one page of a portal's answer does. */
final class PartialFiles {
    private static final String CUT =
            "exceededtransferlimit|has(more|next|previous)(page)?|(is)?truncated" + "|incompleteresults";
    private static final String TOTAL = "(number)?matched|nhits|odatacount|(row|record)count"
            + "|total(count|features|results|records|rows|items|elements|hits|size|rowcount)";
    private static final String PAGING =
            ".*(page|paging|pagination).*|limit|offset|skip|start|next|prev|previous|links|meta";
    private static final String OTHER_PAGE = "(odata)?(next|prev|previous)(link|url|page|pageurl|pagetoken|cursor)?";

    /** A field of the wrapping around the list. */
    private record Field(String name, JsonNode value) {
        boolean is(String keys) {
            return Words.key(name).matches(keys);
        }

        boolean leadsOn() {
            return value.isContainerNode()
                    ? !value.isEmpty()
                    : !value.isNull() && !value.asText().matches("|0|false");
        }
    }

    private PartialFiles() {}

    /** @param list the array within the root that holds the rows */
    static void check(Path file, JsonNode root, JsonNode list) {
        List<Field> fields = new ArrayList<>();
        collect(root, fields);
        for (Field field : fields) {
            if (field.is(CUT) && field.value().asBoolean()) {
                throw refusal(file, '"' + field.name() + "\" is true");
            }
        }
        // "total" and "count" may as well add up litres, unless the file speaks of pages too.
        boolean paged = fields.stream().anyMatch(field -> field.is(PAGING));
        Optional<Field> total = number(fields, TOTAL)
                .or(() -> number(fields, "total").filter(field -> paged))
                .or(() -> number(fields, "count")
                        .filter(field -> paged && field.value().asLong() > list.size()));
        if (total.isPresent() && total.get().value().asLong() > list.size()) {
            throw refusal(
                    file,
                    "it has " + list.size() + " rows, but \"" + total.get().name() + "\" is "
                            + total.get().value().asText());
        }
        // Some servers link to a next page even from the last, so a total has the last word.
        for (Field field : total.isPresent() ? List.<Field>of() : fields) {
            if ((field.is(OTHER_PAGE) && field.leadsOn())
                    || (field.is("totalpages|pagecount|lastpage")
                            && field.value().asLong() > 1)) {
                throw refusal(file, '"' + field.name() + "\" points to another page");
            }
        }
    }

    private static Optional<Field> number(List<Field> fields, String keys) {
        return fields.stream()
                .filter(field -> field.is(keys) && field.value().asText().matches("\\d{1,18}"))
                .findFirst();
    }

    private static void collect(JsonNode wrapping, List<Field> fields) {
        wrapping.forEachEntry((name, value) -> {
            fields.add(new Field(name, value));
            collect(value, fields);
            if (value.isArray() && name.matches("_?links")) {
                value.forEach(link -> fields.add(new Field(link.path("rel").asText(), link.path("href"))));
            }
        });
    }

    /** Overpass ends its answer with such a remark when it runs out of time or memory. */
    static void checkRemark(Path file, String remark) {
        if (remark.contains("runtime error")) {
            throw refusal(file, Words.oneLine(remark));
        }
    }

    static InputException refusal(Path file, String sign) {
        return new InputException(file, "says that it is only a part (" + sign + "); export the whole list");
    }
}
