package org.binroute.report.content;

import java.util.List;
import java.util.Locale;

/** Something about a stop or a route that a reader must not miss. */
public record Remark(Kind kind, String text) {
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

    public static List<String> texts(List<Remark> remarks) {
        return remarks.stream().map(Remark::text).toList();
    }

    public static List<String> texts(List<Remark> remarks, Kind kind) {
        return texts(remarks.stream().filter(remark -> remark.kind == kind).toList());
    }
}
