package org.binroute.check;

/**
 * One broken rule. Its {@code toString} is a line for users.
 *
 * @param route the route's number, from 1; 0 for a fault of the whole plan
 * @param stop the stop's number within the route, from 1 and counting breaks; 0 for a fault of the whole route
 */
public record Fault(Rule rule, int route, int stop, String message) {
    @Override
    public String toString() {
        String where = route == 0 ? "plan" : "route " + route + (stop == 0 ? "" : ", stop " + stop);
        return where + ": " + message + " [" + rule.label() + "]";
    }
}
