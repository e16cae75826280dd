package org.binroute.io.roads;

import java.util.Arrays;

/** The legs between places, by their index. Infinity means that there is no road. */
public final class RoadTable {
    /** A place further than this from any road is off the map. */
    static final double REACH_METRES = 2_000;

    private final int size;
    private final double[] metres;
    private final double[] seconds;
    private final double[] metresFromRoad;

    /** Starts with no road anywhere. Threads may fill different rows at once. */
    RoadTable(int size) {
        this.size = size;
        metres = infinite(size * size);
        seconds = infinite(size * size);
        metresFromRoad = infinite(size);
        for (int place = 0; place < size; place++) {
            setLeg(place, place, 0, 0);
        }
    }

    private static double[] infinite(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.POSITIVE_INFINITY);
        return values;
    }

    void setLeg(int from, int to, double legMetres, double legSeconds) {
        metres[from * size + to] = legMetres;
        seconds[from * size + to] = legSeconds;
    }

    void setMetresFromRoad(int place, double gap) {
        metresFromRoad[place] = gap;
    }

    /** Takes away the legs of places that are off the map, which a server snaps to its edge however far that is. */
    void cutOffPlacesOutOfReach() {
        for (int place = 0; place < size; place++) {
            if (metresFromRoad[place] > REACH_METRES) {
                metresFromRoad[place] = Double.POSITIVE_INFINITY;
                for (int other = 0; other < size; other++) {
                    double leg = other == place ? 0 : Double.POSITIVE_INFINITY;
                    setLeg(place, other, leg, leg);
                    setLeg(other, place, leg, leg);
                }
            }
        }
    }

    public double metres(int from, int to) {
        return metres[from * size + to];
    }

    public double seconds(int from, int to) {
        return seconds[from * size + to];
    }

    /** How far a place is from the spot where the truck stops for it. */
    public double metresFromRoad(int place) {
        return metresFromRoad[place];
    }
}
