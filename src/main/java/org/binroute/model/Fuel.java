package org.binroute.model;

/**
 * What a truck burns and emits. It is reported, and has no part in the cost.
 *
 * @param unit what the fuel is measured in, such as {@code l} or {@code kWh}
 * @param perDistance for a unit of the problem's distance
 * @param perTime on top of that, for a unit of the problem's time from departure to return
 * @param co2PerUnit kilograms of CO2 for a unit of fuel
 */
public record Fuel(String unit, double perDistance, double perTime, double co2PerUnit) {
    /** What a route of this length and duration burns. */
    public double used(double distance, double duration) {
        return perDistance * distance + perTime * duration;
    }
}
