package org.binroute.report.measure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.binroute.model.Point;

/** A point that a plan gives to other rounds than those that serve it today. The rounds are in the order of days. */
public record Move(Point point, List<Round> today, List<Round> planned) {
    public enum Kind {
        TRUCK("another truck"),
        DAY("another day"),
        ADDED("newly served"),
        DROPPED("no longer served");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Kind kind() {
        if (today.isEmpty() || planned.isEmpty()) {
            return today.isEmpty() ? Kind.ADDED : Kind.DROPPED;
        }
        return daysOf(today).equals(daysOf(planned)) ? Kind.TRUCK : Kind.DAY;
    }

    private static Set<String> daysOf(List<Round> rounds) {
        Set<String> days = new HashSet<>();
        for (Round round : rounds) {
            days.add(round.day());
        }
        return days;
    }
}
