package org.binroute.search.shake;

import java.util.Arrays;
import org.binroute.network.Neighbours;
import org.binroute.network.Ruler;
import org.binroute.search.Parameters.LongTrips;
import org.binroute.search.data.Visits;
import org.binroute.search.solution.Solution;
import org.binroute.search.solution.Trip;
import org.binroute.search.util.IntList;
import org.binroute.search.util.Rng;
import org.binroute.search.util.Tally;

/**
 * Shortens a long run of visits by double-bridge kicks, each followed by {@link LinKernighan} (Martin, Otto and Felten,
 * 1991). It works on distances, off the solution. Stops and visits with windows bound the run, and stay where they are.
 */
public final class ChainedLinKernighan extends Shake {
    private final LinKernighan search;
    private final Tour tour;
    private final Tally tally;

    /** By visit: its city in the present run, if it is in it. */
    private final int[] cityOf;

    /** By point, made on first use: its nearest neighbours, then those in directions that the nearer ones leave open. */
    private final int[][] candidates;

    private final int[] cuts = new int[4];
    private final IntList places = new IntList();
    private int cities;

    public ChainedLinKernighan(Solution solution, Rng random, Tally tally) {
        super("Lin-Kernighan", solution, random);
        search = new LinKernighan(instance, Math.min(instance.visits, LongTrips.LONGEST_RUN) + 2);
        this.tally = tally;
        tour = search.tour;
        cityOf = new int[instance.visits];
        candidates = new int[instance.points][];
    }

    @Override
    public boolean descends() {
        return false;
    }

    @Override
    public boolean apply(double tolerance) {
        int seed = coverage.anyRoutedVisit(random);
        if (seed == Visits.NONE || !isFree(seed)) {
            return false;
        }
        Trip trip = solution.trip(seed);
        int before = readRun(trip, solution.position(trip, seed));
        if (cities < LongTrips.SHORTEST_RUN) {
            return false;
        }
        for (int kicks = (int) (cities * LongTrips.KICKS_A_POINT); kicks >= 0; kicks--) {
            tour.mark();
            if (kick() + search.optimise() < 0) {
                tour.undoTo(0);
            }
        }
        tally.evaluatedMoves += search.steps;
        writeRun(trip, before);
        return true;
    }

    private boolean isFree(int place) {
        return solution.isVisit(place)
                && instance.windows.isAlwaysOpen(place)
                && !instance.locks.isOrdered(instance.calendar.point[place]);
    }

    /** Numbers the run around a visit, with the places at its ends, and returns the position of the first. */
    private int readRun(Trip trip, int seed) {
        int before = seed;
        int longest = search.place.length - 2;
        for (int reach = longest < instance.visits ? longest / 2 : longest;
                reach > 0 && isFree(trip.places[before]);
                reach--) {
            before--;
        }
        cities = 0;
        search.place[cities++] = trip.places[before];
        for (; cities <= longest && isFree(trip.places[before + cities]); cities++) {
            cityOf[trip.places[before + cities]] = cities;
            search.place[cities] = trip.places[before + cities];
        }
        search.place[cities] = trip.places[before + cities];
        cities++;
        search.reset(cities);
        for (int city = 1; city < cities - 1; city++) {
            int visit = search.place[city];
            for (int point : candidatesOf(instance.calendar.point[visit])) {
                int other = coverage.visitOn(instance.calendar.day[visit], point);
                if (other != Visits.NONE && cityOf[other] < cities - 1 && search.place[cityOf[other]] == other) {
                    search.addCandidate(city, cityOf[other]);
                }
            }
        }
        return before;
    }

    private void writeRun(Trip trip, int before) {
        boolean forwards = tour.next(0, true) != cities - 1;
        places.clear();
        trip.list(places);
        for (int city = tour.next(0, forwards), at = before; city != cities - 1; city = tour.next(city, forwards)) {
            places.set(at++, search.place[city]);
        }
        solution.rewrite(trip, places);
    }

    /** Cuts four legs near one another, so that A B C D becomes A D C B, and returns the length saved. */
    private double kick() {
        int city = 1 + random.below(cities - 2);
        for (int i = 0; i < cuts.length; i++) {
            for (int step = 0; step < LongTrips.KICK_WALK; step++) {
                city = random.coin() ? search.anyCandidate(city, random) : tour.next(city, random.coin());
            }
            cuts[i] = tour.position(city);
        }
        Arrays.sort(cuts);
        for (int i = 0; i < cuts.length; i++) {
            int cut = tour.at(cuts[i]);
            if ((i > 0 && cuts[i] == cuts[i - 1]) || search.isTied(cut, tour.next(cut, true))) {
                return 0;
            }
        }
        return doubleBridge(tour.at(cuts[0]), tour.at(cuts[1]), tour.at(cuts[2]), tour.at(cuts[3]));
    }

    /** Takes the last cities of the four parts. */
    private double doubleBridge(int lastA, int lastB, int lastC, int lastD) {
        int firstB = tour.next(lastA, true);
        int firstC = tour.next(lastB, true);
        int firstD = tour.next(lastC, true);
        int firstA = tour.next(lastD, true);
        tour.exchange(lastA, firstB, firstA, lastD);
        tour.exchange(lastA, lastD, lastC, firstD);
        tour.exchange(lastD, lastC, lastB, firstC);
        tour.exchange(lastC, lastB, firstA, firstB);
        return relink(lastA, firstB, firstD)
                + relink(lastB, firstC, firstA)
                + relink(lastC, firstD, firstB)
                + relink(lastD, firstA, firstC);
    }

    private double relink(int city, int formerNext, int next) {
        search.activate(city);
        search.activate(next);
        return (double) search.length(city, formerNext) - search.length(city, next);
    }

    private int[] candidatesOf(int point) {
        if (candidates[point] == null) {
            Neighbours nearest = instance.neighbours.nearest;
            Ruler ruler = instance.ruler;
            int[] chosen = new int[nearest.count];
            int count = 0;
            for (int rank = 0; rank < nearest.count; rank++) {
                int other = nearest.of(point, rank);
                boolean isHidden = false;
                for (int i = 0; i < count && rank >= LongTrips.NEAREST_CANDIDATES && !isHidden; i++) {
                    isHidden = ruler.between(chosen[i], other) <= LongTrips.HIDING * ruler.between(point, other);
                }
                if (!isHidden) {
                    chosen[count++] = other;
                }
            }
            candidates[point] = Arrays.copyOf(chosen, count);
        }
        return candidates[point];
    }
}
