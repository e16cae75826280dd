package org.binroute.search;

import org.binroute.network.Detours;
import org.binroute.network.Network;

/** Estimates what a draft would add to the value, so that hopeless ones are never written. It ignores windows. */
final class Appraisal {
    /** The washes that the last draft leaves out of choice, and against the rules. */
    int skips;

    private int dry;

    /** How long the last valued draft takes. */
    double duration;

    private final Instance instance;
    private final Prices prices;
    private final Filling filling;
    private final double unloadingTime;
    private final double refillTime;

    Appraisal(Instance instance, Prices prices) {
        this.instance = instance;
        this.prices = prices;
        filling = new Filling(instance);
        Network network = instance.network;
        unloadingTime = Instance.least(instance.serviceTime, network.firstSite, network.firstStation);
        refillTime = Instance.least(instance.serviceTime, network.firstStation, network.size);
    }

    /** The value of the draft as a route, without the price of missed washes. */
    double value(Draft draft) {
        Truck truck = draft.truck;
        double distance = draft.length(Detours.BOTH);
        double value = draft.size == 0 ? 0 : truck.fixedCost + truck.perDistance * distance;
        double time = instance.network.hasOnePace() ? distance * instance.network.pace() : 0;
        filling.empty();
        for (int i = 0; i < draft.size; i++) {
            int point = draft.points[i];
            time += instance.serviceTime[point] + instance.washTime[point];
            filling.add(point);
            if (draft.has(i, Detours.UNLOAD) || i + 1 == draft.size) {
                filling.weigh(truck);
                value += truck.compactionCost * filling.compactions + prices.load * filling.overload;
                time += truck.compactionTime * filling.compactions + unloadingTime;
                filling.empty();
            }
            if (draft.has(i, Detours.REFILL)) {
                value += instance.cheapestRefill;
                time += refillTime;
            }
        }
        duration = time;
        return value + prices.ofTime(truck, time, 0);
    }

    /** The cost of the draft's refills with their detours. Also counts its missed washes. */
    double water(Draft draft) {
        skips = 0;
        dry = 0;
        double cost = 0;
        for (int i = 0, washes = 0, mandatory = 0; i < draft.size; i++) {
            washes++;
            mandatory += instance.mustWash[draft.points[i]] ? 1 : 0;
            if (draft.has(i, Detours.REFILL)) {
                cost += instance.cheapestRefill + draft.truck.perDistance * draft.detour(i, Detours.REFILL);
            }
            if (draft.has(i, Detours.REFILL) || i + 1 == draft.size) {
                skips += Tank.skips(washes, mandatory, draft.truck.washes);
                dry += Tank.dry(mandatory, draft.truck.washes);
                washes = 0;
                mandatory = 0;
            }
        }
        return cost;
    }

    /** The washes that the last draft misses beyond a budget of skips. */
    int thirst(int budget) {
        return dry + Math.max(0, skips - budget);
    }
}
