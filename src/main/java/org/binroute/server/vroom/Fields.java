package org.binroute.server.vroom;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.TimeWindow;
import org.binroute.server.http.Value;

/** The kinds of value that VROOM's jobs and vehicles share. */
final class Fields {
    /** VROOM's times, distances and costs are unsigned numbers of 32 bits. */
    static final long LARGEST = 0xFFFF_FFFFL;

    static final TimeWindow ALWAYS = new TimeWindow(0, LARGEST);

    private Fields() {}

    static long id(Value owner) {
        return owner.get("id").whole(0, Long.MAX_VALUE);
    }

    static void requireOwnIds(List<Value> owners) {
        Set<Long> seen = new HashSet<>();
        for (Value owner : owners) {
            if (!seen.add(id(owner))) {
                throw owner.error("the id " + id(owner) + " is used twice");
            }
        }
    }

    static long number(Value owner, String field, long otherwise) {
        return owner.find(field).map(given -> given.whole(0, LARGEST)).orElse(otherwise);
    }

    static List<Long> amounts(Value owner, String field) {
        return atMost(Limits.MAX_WASTE_TYPES, owner, field).stream()
                .map(amount -> amount.whole(0, (long) Limits.MAX_MAGNITUDE))
                .toList();
    }

    /** The items of a list that a problem has room for only so many of. */
    static List<Value> atMost(int most, Value owner, String field) {
        List<Value> items = owner.items(field);
        if (items.size() > most) {
            throw unsupported(owner.get(field), "more than " + most + " of these");
        }
        return items;
    }

    static Set<Long> skills(Value owner) {
        return owner.items("skills").stream()
                .map(skill -> skill.whole(0, LARGEST))
                .collect(Collectors.toSet());
    }

    static TimeWindow window(Value pair) {
        if (pair.items().size() != 2) {
            throw pair.error("must be [start, end]");
        }
        long start = pair.item(0).whole(0, LARGEST);
        return new TimeWindow(start, pair.item(1).whole(start, LARGEST));
    }

    /** Refuses those of these fields that say anything. */
    static void refuse(Value owner, String... fields) {
        for (String field : fields) {
            Value given = owner.find(field).orElse(null);
            if (given != null
                    && !(given.node().isContainerNode() && given.node().isEmpty())) {
                throw unsupported(given, "this field");
            }
        }
    }

    static InputException unsupported(Value at, String what) {
        return at.error("binroute cannot express " + what);
    }
}
