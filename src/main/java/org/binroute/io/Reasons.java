package org.binroute.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.model.Unserved.Reason;

/** Reads why a point is unserved, for every plan format. */
final class Reasons {

    private Reasons() {}

    static Reason parse(String label, Function<String, InputException> error) {
        List<String> known = new ArrayList<>();
        for (Reason reason : Reason.values()) {
            if (reason.label().equals(label)) {
                return reason;
            }
            known.add(reason.label());
        }
        throw error.apply(Spelling.unknown("reason", label, known));
    }
}
