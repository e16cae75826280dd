package org.binroute.study.generate;

import java.util.Locale;

/** What can be {@link Planted} round a plan. {@link #ALL} keeps this order: times are fixed after the breaks. */
public enum StreetRule {
    BREAKS,
    WINDOWS,
    TWO_WINDOWS,
    HOURS,
    ACCESS,
    SELECTIVE,
    WAGES,
    FIXED,
    NAMED,
    ALL;

    Planted plant(Planted given, Draws draws) {
        return switch (this) {
            case BREAKS -> TimeRules.lunchBreak(given);
            case WINDOWS -> TimeRules.pointWindows(given, draws, false);
            case TWO_WINDOWS -> TimeRules.pointWindows(given, draws, true);
            case HOURS -> TimeRules.siteHours(given);
            case ACCESS -> FleetRules.restrictedAccess(given, draws);
            case SELECTIVE -> SelectiveSites.plant(given, draws);
            case WAGES -> FleetRules.wages(given);
            case FIXED -> FleetRules.fixedCosts(given);
            case NAMED -> FleetRules.namedTrucks(given);
            case ALL -> plantAll(given, draws);
        };
    }

    private static Planted plantAll(Planted given, Draws draws) {
        Planted planted = given;
        for (StreetRule rule : values()) {
            planted = rule == ALL ? planted : rule.plant(planted, draws);
        }
        return planted;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
