package org.binroute.io.roads;

import java.util.Arrays;

/** The legs between places, by their index. Infinity means that there is no road. */
public final class RoadTable {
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
