package org.binroute.server.page;

import java.util.List;
import org.binroute.model.Lock;
import org.binroute.server.http.Value;
import org.jspecify.annotations.Nullable;

/** Reads an edit of the page: an {@code action} on some {@code points}, {@code on} one day or on all of theirs. */
final class Edit {
    private static final List<String> FIELDS =
            List.of("action", "points", "on", "day", "vehicleType", "truck", "after", "lock");

    private Edit() {}

    static Draft.Result apply(Value edit, Draft draft) {
        edit.only(FIELDS);
        List<String> points =
                edit.items("points").stream().map(Value::text).distinct().toList();
        String on = text(edit, "on");
        boolean lock = edit.find("lock").map(Value::flag).orElse(false);
        switch (edit.get("action").text()) {
            case "move" -> draft.move(points, on, crew(edit), text(edit, "day"), lock);
            case "reorder" -> draft.reorder(points, on, text(edit, "after"), lock);
            case "lock" -> draft.lock(points, on, Lock.Order.FREE, false);
            case "lock-order" -> draft.lock(points, on, Lock.Order.KEPT, false);
            case "keep" -> draft.lock(points, on, Lock.Order.KEPT, true);
            case "unlock" -> draft.unlock(points, on);
            case "complete" -> draft.redoServices();
            case "price" -> {}
            default -> throw edit.get("action").error("is not known");
        }
        return draft.finish();
    }

    private static @Nullable Crew crew(Value edit) {
        return edit.find("vehicleType")
                .map(type -> new Crew(type.text(), (int) edit.get("truck").whole(1, Integer.MAX_VALUE)))
                .orElse(null);
    }

    private static @Nullable String text(Value edit, String field) {
        return edit.find(field).map(Value::text).orElse(null);
    }
}
