package org.binroute.search.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.binroute.model.Overtime;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.network.Detours;
import org.binroute.network.PlaceNetwork;
import org.binroute.network.Places;
import org.binroute.network.Ruler;
import org.jspecify.annotations.Nullable;

/** A kind of truck on one day: the vehicle types that differ only in name, or one truck that must be told apart. */
public final class Truck {
    /** How far a limit may be passed: room for rounding, and a tenth of what the checker allows. */
    public static final double SLACK = 1e-7;

    static final Overtime NO_OVERTIME = new Overtime(0, 0);

    private static final int ENDLESS_WASHES = 1 << 24;

    public final int index;
    public final List<VehicleType> types;
    public final int day;

    /** Its number within its type, from 1, where it is one truck; otherwise 0. */
    public final int number;

    /** Where crews or ownership tie the days together: the same for one truck on all days, from 1. Otherwise 0. */
    public final int crew;

    /** An earlier truck of its day that is alike on every day, and so need be the only idle one to be tried. */
    public final @Nullable Truck twin;

    /** The places where its routes start and end. */
    public final int depot;

    public final int end;

    public final PlaceNetwork network;
    public final Ruler ruler;
    public final Detours detours;
    public final TimeWindows windows;

    /** By place, for its crew. */
    public final double[] serviceTime;

    public final double serviceTimeFactor;

    /** Its route in the plan that moves are counted from, if there is one. */
    public final @Nullable Route today;

    public final int count;

    /** On any trip, and on the first, which differs for a truck that is under way. */
    public final Compartments compartments;

    public final Compartments firstCompartments;

    public final boolean compacts;
    public final double compactionTime;

    /** Whether it compacts, and a trip is as long in either direction. */
    public final boolean isReversible;

    /** The washes in a tank, and in the first. */
    public final int washes;

    public final int firstWashes;

    /** For each day, and once for the week. In a plan of one day, the first has both. */
    public final double fixedCost;

    public final double ownershipCost;
    public final double perDistance;
    public final double perTime;
    public final double compactionCost;
    public final double overtimeAfter;
    public final double perOvertime;

    /** Whether a longer day can cost more. */
    public final boolean paysForTime;

    /** What one more unit of distance costs, with the wages for its time. Screens compare distances at this rate. */
    public final double drivingCost;

    /** About the least that a unit of detour costs, and its inverse. Under windows a detour may only fill a wait. */
    public final double leastDetourCost;

    public final double mostDetourForCost;

    /** Its shift. */
    public final double opens;

    public final double closes;

    /** The shorter of its duration limit and its shift. */
    public final double longestDay;

    /** Whether anything but the clock depends on how long the truck is out. */
    public final boolean mindsDuration;

    public final Breaks breaks;
    public final double maxDistance;
    public final int maxPoints;
    public final double maxDailyLoad;
    public final boolean hasDailyLimits;
    public final boolean isRestricted;
    private final Access access;

    /** The instance is still being built, and has all but its trucks. */
    Truck(Instance instance, List<VehicleType> types, Duty duty, Roads roads, Access access, double[] serviceTime) {
        Problem problem = instance.problem;
        Places places = instance.places;
        double origin = instance.windows.origin;
        VehicleType type = types.get(0);
        this.types = List.copyOf(types);
        this.access = access;
        this.serviceTime = serviceTime;
        serviceTimeFactor = type.serviceTimeFactor();
        index = duty.index;
        day = duty.day;
        number = duty.number;
        crew = duty.crew;
        twin = duty.twin;
        today = duty.today;
        windows = instance.windowsOn[day];
        depot = places.indexOf(type.depot());
        end = type.openEnd() ? places.openEnd : places.indexOf(type.endDepot().orElse(type.depot()));
        network = roads.network(type);
        ruler = roads.ruler(type);
        detours = roads.detours(type, instance.tollsOn[day]);
        long all = 0;
        for (VehicleType each : types) {
            all += each.count();
        }
        count = (int) Math.min(all, instance.points);
        isRestricted = !access.barred.isEmpty();

        compartments = new Compartments(type, instance.demand, null);
        firstCompartments = duty.state == null ? compartments : new Compartments(type, instance.demand, duty.state);
        compacts = !Arrays.equals(compartments.shrink, instance.demand.nothing);
        compactionTime = type.compactionTime();
        isReversible = compacts && network.isSymmetric();
        Washing washing = problem.washing().orElse(null);
        washes = washing == null || washing.waterPerWash() <= 0
                ? ENDLESS_WASHES
                : (int) Math.min(ENDLESS_WASHES, (type.tank() + SLACK) / washing.waterPerWash());

        // The visit that stands for the past takes one wash.
        firstWashes = duty.state == null ? washes : Math.min(washes, duty.state.washesLeft) + 1;

        ownershipCost = crew > 0 ? type.ownershipCost() : 0;
        fixedCost = type.fixedCost() + (crew > 0 ? 0 : type.ownershipCost());
        perDistance = type.costPerDistance();
        perTime = type.costPerTime();
        compactionCost = type.compactionCost();
        overtimeAfter = type.overtime().orElse(NO_OVERTIME).after();
        perOvertime = type.overtime().orElse(NO_OVERTIME).costPerTime();
        paysForTime = perTime > 0 || perOvertime > 0 || problem.longestRouteCost() > 0;
        drivingCost = perDistance + perTime * network.pace();

        double leastWithWages = network.hasOnePace() ? drivingCost : (perDistance + drivingCost) / 2;
        leastDetourCost = windows.atPoints || windows.atFacilities ? perDistance : leastWithWages;
        mostDetourForCost = 1 / leastDetourCost;
        opens = type.shift().open() - origin;
        closes = type.shift().close() - origin + SLACK;
        double shift = type.shift().close() - type.shift().open();
        longestDay = Math.min(type.maxDuration(), shift) + SLACK;
        mindsDuration = paysForTime || type.maxDuration() < shift;
        breaks = new Breaks(type, origin);
        maxDistance = type.maxDistance() + SLACK;
        maxPoints = type.maxPoints();
        maxDailyLoad = type.maxDailyLoad() + SLACK;
        hasDailyLimits = maxPoints < instance.points || Double.isFinite(maxDailyLoad);
    }

    /** The vehicle type of the route with this number, from 0, among those of this kind. */
    public VehicleType type(int route) {
        int type = 0;
        for (int left = route; left >= types.get(type).count(); type++) {
            left -= types.get(type).count();
        }
        return types.get(type);
    }

    public boolean isCalled(String id) {
        for (VehicleType type : types) {
            if (type.id().equals(id)) {
                return true;
            }
        }
        return false;
    }

    public boolean isBarredFrom(int visit) {
        return access.barred.get(visit);
    }

    /** Whether it is barred from a visit whatever the locks say. */
    public boolean isUnfitFor(int visit) {
        return access.unfit.get(visit);
    }

    /** Whether only other crews serve a visit's point on the days that are not being planned. */
    public boolean isUnusualFor(int visit) {
        return access.unusual.get(visit);
    }

    /** Whether a trip is as long and as slow on either truck, and may pass from one to the other. */
    public boolean drivesLike(Truck other) {
        return day == other.day && network == other.network && serviceTime == other.serviceTime;
    }

    /** What sets a truck apart from others of its types. */
    record Duty(
            int index,
            int day,
            int number,
            int crew,
            @Nullable Truck twin,
            @Nullable Route today,
            @Nullable TruckState state) {}

    /** By visit: those that its type may not make; with them, those that locks keep from it; and those of other crews. */
    record Access(BitSet unfit, BitSet barred, BitSet unusual) {
        boolean isLike(Access other) {
            return unfit.equals(other.unfit) && barred.equals(other.barred) && unusual.equals(other.unusual);
        }
    }
}
