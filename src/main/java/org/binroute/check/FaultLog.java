package org.binroute.check;

import java.util.ArrayList;
import java.util.List;

/** Collects faults, and knows which route and stop are being checked. */
final class FaultLog {
    private final List<Fault> faults = new ArrayList<>();
    private int route;
    private int stop;

    /** Numbers count from 1; route 0 is the whole plan. */
    void atRoute(int number) {
        route = number;
        stop = 0;
    }

    /** Numbers count from 1; stop 0 is the whole route. */
    void atStop(int number) {
        stop = number;
    }

    void add(Rule rule, String message) {
        faults.add(new Fault(rule, route, stop, message));
    }

    /** Reports "{@code what} 12, over the limit of 10". */
    void addExcess(Rule rule, String what, double value, double limit) {
        add(rule, what + " " + Figures.show(value) + ", over the limit of " + Figures.show(limit));
    }

    List<Fault> faults() {
        return faults;
    }
}
