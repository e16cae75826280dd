package org.binroute.search;

import org.binroute.network.Detours;
import org.binroute.network.Network;

/**
 * The trips of a few routes of one truck type, as cards. A <em>card</em> is a trip in one direction: twice the trip's
 * number as it is driven now, and one more turned round.
 */
final class Deck {
    static final int MOST_CARDS = 192;

    /** By card, without the legs to and from its sites. The time includes one unloading. */
    final double[] value = new double[MOST_CARDS];

    final double[] time = new double[MOST_CARDS];
    final double[] waste = new double[MOST_CARDS];

    /** By card: the way from the depot, and the way home through a site. */
    final double[] wayOut = new double[MOST_CARDS];

    final double[] wayHome = new double[MOST_CARDS];

    /** The points of all cards, one card after the other. */
    final int[] row;

    /** By position in the row: the mandatory washes before it, and the detour of a refill before the next. */
    final int[] mandatoryBefore;

    final double[] refillDetour;

    Truck truck;
    int cards;

    /** The time for a unit of distance: the routes' mean, where roads differ. */
    double pace;

    private final Solution solution;
    private final Instance instance;
    private final Network network;
    private final LinkLengths lengths;
    private final Filling filling;
    private final double unloadingTime;
    private final int[] starts = new int[MOST_CARDS + 1];
    private final float[] links = new float[MOST_CARDS * MOST_CARDS];
    private double distance;
    private double driving;

    Deck(Workbench bench) {
        solution = bench.solution;
        instance = bench.instance;
        network = instance.network;
        lengths = bench.lengths;
        truck = instance.trucks[0];
        filling = new Filling(instance);
        unloadingTime = Instance.least(instance.serviceTime, network.firstSite, network.firstStation);
        row = new int[2 * instance.points];
        mandatoryBefore = new int[row.length + 1];
        refillDetour = new double[row.length];
    }

    void clear(Truck driver) {
        truck = driver;
        cards = 0;
        distance = 0;
        driving = 0;
    }

    /** Takes in a route's trips and lists their cards, unless there would be too many. */
    boolean take(Route route, IntList taken) {
        int before = cards;
        taken.clear();
        for (int opener = route.start; opener != route.end; opener = solution.trip(opener).closer) {
            if (solution.trip(opener).points == 0) {
                continue;
            }
            if (cards == MOST_CARDS) {
                cards = before;
                return false;
            }
            taken.add(cards);
            list(solution.trip(opener));
        }
        distance += route.distance;
        driving += route.driving;
        return true;
    }

    /** Works out the figures of all cards taken, at the prices of the moment. */
    void price() {
        pace = network.hasOnePace() || distance <= 0 ? network.pace() : driving / distance;
        for (int card = 0; card < cards; card++) {
            price(card);
            for (int next = 0; next < cards; next++) {
                boolean mirrored = network.isSymmetric() && (next ^ 1) < card;
                links[card * cards + next] =
                        (float) (mirrored ? link(next ^ 1, card ^ 1) : between(card, next, Detours.UNLOAD));
            }
        }
    }

    int points() {
        return starts[cards] / 2;
    }

    /** The positions in the row of a card's first and last point. */
    int first(int card) {
        return starts[card];
    }

    int last(int card) {
        return starts[card + 1] - 1;
    }

    /** The way from one card to another through the best site. */
    double link(int card, int next) {
        return links[card * cards + next];
    }

    /** What that way is longer with a refill. */
    double refillDetour(int card, int next) {
        return between(card, next, Detours.BOTH) - link(card, next);
    }

    private double between(int card, int next, int services) {
        return instance.detours.length(row[last(card)], row[first(next)], services);
    }

    private void list(Trip trip) {
        int forwards = starts[cards];
        starts[++cards] = forwards + trip.points;
        starts[++cards] = forwards + 2 * trip.points;
        int backwards = starts[cards];
        for (int node = trip.opener; node != trip.closer; node = solution.nodes.next[node]) {
            if (solution.isPoint(node)) {
                row[forwards++] = node;
                row[--backwards] = node;
            }
        }
    }

    private void price(int card) {
        double length = 0;
        double work = unloadingTime;
        waste[card] = 0;
        filling.empty();
        for (int at = first(card); at <= last(card); at++) {
            int point = row[at];
            filling.add(point);
            work += solution.timeline.work(point);
            waste[card] += instance.totalWaste[point];
            mandatoryBefore[at + 1] = mandatoryBefore[at] + (instance.mustWash[point] ? 1 : 0);
            if (at < last(card)) {
                length += lengths.of(point, row[at + 1], Detours.DIRECT);
                refillDetour[at] = lengths.detour(point, row[at + 1], Detours.DIRECT, Detours.REFILL);
            }
        }
        filling.weigh(truck);
        value[card] = truck.perDistance * length
                + truck.compactionCost * filling.compactions
                + solution.prices.load * filling.overload;
        time[card] = work + pace * length + truck.compactionTime * filling.compactions;
        wayOut[card] = network.distance(truck.depot, row[first(card)]);
        wayHome[card] = instance.detours.length(row[last(card)], truck.depot, Detours.UNLOAD);
    }
}
