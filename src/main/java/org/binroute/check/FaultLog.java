package org.binroute.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects faults, and knows which route, stop and place are being checked, and whether they are past. */
final class FaultLog {
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> pastFaults = new ArrayList<>();
    private int route;
    private int stop;
    private @Nullable String place;
    private boolean past;

    /** Numbers count from 1; route 0 is the whole plan. */
    void atRoute(int number) {
        route = number;
        atStop(0, null);
    }

    /** Numbers count from 1; stop 0 is the whole route. */
    void atStop(int number, @Nullable String id) {
        stop = number;
        place = id;
        past = false;
    }

    /** Until the next stop, what is broken is only listed. */
    void excuse(boolean happened) {
        past = happened;
    }

    void add(Rule rule, String message) {
        add(rule, 0, message);
    }

    /** What the problem does not know cannot be followed, so even the past is no excuse for it. */
    void add(Rule rule, double amount, String message) {
        (past && rule != Rule.UNKNOWN_NAME ? pastFaults : faults)
                .add(new Fault(rule, route, stop, place, amount, message));
    }

    /** Reports "{@code what} 12, over the limit of 10". */
    void addExcess(Rule rule, String what, double value, double limit) {
        add(rule, value - limit, what + " " + Figures.show(value) + ", over the limit of " + Figures.show(limit));
    }

    List<Fault> faults() {
        return faults;
    }

    List<Fault> pastFaults() {
        return pastFaults;
    }
}
