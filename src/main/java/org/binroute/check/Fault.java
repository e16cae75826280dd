package org.binroute.check;

import org.jspecify.annotations.Nullable;

/**
 * One broken rule. Its {@code toString} is a line for users.
 *
 * @param route the route's number, from 1; 0 for a fault of the whole plan
 * @param stop the stop's number within the route, from 1 and counting breaks; 0 for a fault of the whole route
 * @param place the id of the place that it concerns, if there is one
 * @param amount by how much a limit is passed, in the limit's own unit; 0 for a rule that has no measure
 */
public record Fault(
        Rule rule, int route, int stop, @Nullable String place, double amount, String message) {
    @Override
    public String toString() {
        String where = route == 0 ? "plan" : "route " + route + (stop == 0 ? "" : ", stop " + stop);
        return where + ": " + message + " [" + rule.label() + "]";
    }
}
