package org.binroute.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * On each day, those of these points that are served share one route. Those with the same patterns or frequency take
 * the same days.
 *
 * @param vehicleType that route's type; null for any
 * @param truck that route's truck, from 1, which needs a vehicle type; 0 for any
 * @param day the only day on which the lock holds, and on which each of its served points is visited; null for all
 * @param closed that route serves no other point, nor does the lock's truck on any day on which the lock holds
 */
public record Lock(
        List<String> points,
        @Nullable String vehicleType,
        int truck,
        @Nullable String day,
        Order order,
        boolean closed) {
    /** Sites, stations and breaks may always come between the points. */
    public enum Order {
        FREE,
        /** As they are listed. */
        KEPT,
        /** As they are listed, with no other point between. */
        DIRECT;

        /** How problem files spell it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Lock {
        points = List.copyOf(points);
    }

    /** The points share a route, and nothing more is fixed. */
    public static Lock together(List<String> points) {
        return new Lock(points, null, 0, null, Order.FREE, false);
    }

    public Lock withPoints(List<String> others) {
        return new Lock(others, vehicleType, truck, day, order, closed);
    }

    public Lock withTruck(@Nullable String type, int number) {
        return new Lock(points, type, number, day, order, closed);
    }

    public Lock withDay(@Nullable String other) {
        return new Lock(points, vehicleType, truck, other, order, closed);
    }

    public Lock withOrder(Order other) {
        return new Lock(points, vehicleType, truck, day, other, closed);
    }

    public Lock withClosed(boolean other) {
        return new Lock(points, vehicleType, truck, day, order, other);
    }

    /** Whether it holds on the day that a route names. */
    public boolean holdsOn(@Nullable String routeDay) {
        return day == null || day.equals(routeDay);
    }
}
