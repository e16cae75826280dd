package org.binroute.report.content;

import java.util.List;
import java.util.Locale;
import org.binroute.report.measure.Breach;

/** Something about a stop or a route that a reader must not miss. */
public record Remark(Kind kind, String text) {
    static final String BREAKS_A_RULE = "Breaks a rule: ";

    public enum Kind {
        /** The plan breaks a rule here. */
        FAULT,
        /** What has already happened broke a rule here. */
        BROKEN,
        DETOUR,
        WALK;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Remark of(Breach breach) {
        return breach.past()
                ? new Remark(Kind.BROKEN, "Broke a rule: " + breach.text())
                : new Remark(Kind.FAULT, BREAKS_A_RULE + breach.text());
    }

    public static List<String> texts(List<Remark> remarks) {
        return remarks.stream().map(Remark::text).toList();
    }

    public static List<String> texts(List<Remark> remarks, Kind kind) {
        return texts(remarks.stream().filter(remark -> remark.kind == kind).toList());
    }
}
