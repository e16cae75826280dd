package org.binroute.network;

import java.util.Arrays;

/**
 * The cheapest way between two places through a station, a site, or one of each in either order.
 *
 * <p>A link's services are a bit set of {@link #REFILL} and {@link #UNLOAD}. A station that is dearer than others
 * counts as farther, by its toll.
 *
 * <p>Each kind of detour is kept as two thin tables, to each facility and onward from it. The full table of all pairs
 * is built only where looking a link up beats taking the least of a few sums.
 */
public final class Detours {
    public static final int DIRECT = 0;
    public static final int REFILL = 1;
    public static final int UNLOAD = 2;
    public static final int BOTH = REFILL | UNLOAD;

    /** Up to this many places, the full tables stay in the cache. */
    private static final int MOST_CACHED = 100;

    /** Up to this many sums are quicker than a read from outside the cache. */
    private static final int MOST_SUMMED = 8;

    private final PlaceNetwork network;
    private final Places places;

    /** By facility, then origin. */
    private final double[][] toward;

    /** By services, then first facility, then destination: the rest of the way from reaching that facility. */
    private final double[][][] onward = new double[BOTH + 1][][];

    /** By services, then origin times size plus destination; empty where not stored. */
    private final double[][] tables = {{}, {}, {}, {}};

    /** With no tolls, and sites that each empty a truck. */
    public Detours(PlaceNetwork network, Kernel kernel) {
        this(network, new double[network.places.size], new int[0][], kernel);
    }

    /**
     * Takes the toll of each place, in units of distance, and for the first sites the sites that an unloading from
     * there goes through, starting with their own.
     */
    public Detours(PlaceNetwork network, double[] tolls, int[][] unloadings, Kernel kernel) {
        this.network = network;
        places = network.places;
        toward = new double[places.size - places.firstSite][places.size];
        double[][] single = new double[toward.length][places.size];
        for (int row = 0; row < toward.length; row++) {
            int facility = places.firstSite + row;
            int last = facility;
            double within = tolls[facility];
            for (int i = 1; row < unloadings.length && i < unloadings[row].length; i++) {
                within += network.distance(last, unloadings[row][i]);
                last = unloadings[row][i];
            }
            for (int place = 0; place < places.size; place++) {
                toward[row][place] = network.distance(place, facility);
                single[row][place] = within + network.distance(last, place);
            }
        }
        onward[REFILL] = single;
        onward[UNLOAD] = single;
        onward[BOTH] = throughOtherKind(single, kernel);
        for (int services = REFILL; services <= BOTH; services++) {
            boolean few = endOfRows(services) - firstRow(services) <= MOST_SUMMED;
            if (offers(services) && places.size <= (few ? MOST_CACHED : PlaceNetwork.MOST_TABULATED)) {
                tables[services] = tabulate(services, kernel);
            }
        }
    }

    /** About how many sums the full tables of these places take. */
    public static long cells(Places places) {
        int facilities = places.size - places.firstSite;
        return facilities > MOST_SUMMED && places.size <= PlaceNetwork.MOST_TABULATED
                ? 2L * facilities * places.size * places.size
                : 0;
    }

    /** Whether the problem has the facilities for these services. */
    public boolean offers(int services) {
        return ((services & UNLOAD) == 0 || places.firstSite < places.firstStation)
                && ((services & REFILL) == 0 || places.firstStation < places.size);
    }

    /** The length of the cheapest link with these services, tolls included. */
    public double length(int from, int to, int services) {
        if (services == DIRECT) {
            return network.distance(from, to);
        }
        if (tables[services].length > 0) {
            return tables[services][from * places.size + to];
        }
        double shortest = Double.POSITIVE_INFINITY;
        double[][] rest = onward[services];
        for (int row = firstRow(services), end = endOfRows(services); row < end; row++) {
            double length = toward[row][from] + rest[row][to];
            shortest = length < shortest ? length : shortest;
        }
        return shortest;
    }

    /** The length of the link whose unloading starts at this site. */
    public double lengthVia(int from, int site, int to) {
        return toward[site - places.firstSite][from] + onward[UNLOAD][site - places.firstSite][to];
    }

    /** The first facility on the cheapest link with these services. */
    public int first(int from, int to, int services) {
        double shortest = length(from, to, services);
        int row = firstRow(services);
        while (toward[row][from] + onward[services][row][to] > shortest) {
            row++;
        }
        return places.firstSite + row;
    }

    /** The full table of one kind of detour. */
    double[] tabulate(int services, Kernel kernel) {
        double[] table = new double[places.size * places.size];
        for (int from = 0; from < places.size; from++) {
            Arrays.fill(table, from * places.size, (from + 1) * places.size, Double.POSITIVE_INFINITY);
            for (int row = firstRow(services); row < endOfRows(services); row++) {
                kernel.relax(toward[row][from], onward[services][row], table, from * places.size);
            }
        }
        return table;
    }

    private int firstRow(int services) {
        return services == REFILL ? places.firstStation - places.firstSite : 0;
    }

    private int endOfRows(int services) {
        return services == UNLOAD ? places.firstStation - places.firstSite : toward.length;
    }

    private double[][] throughOtherKind(double[][] single, Kernel kernel) {
        double[][] rows = new double[offers(BOTH) ? single.length : 0][places.size];
        for (int row = 0; row < rows.length; row++) {
            int other = places.isSite(places.firstSite + row) ? REFILL : UNLOAD;
            Arrays.fill(rows[row], Double.POSITIVE_INFINITY);
            for (int second = firstRow(other); second < endOfRows(other); second++) {
                kernel.relax(single[row][places.firstSite + second], single[second], rows[row], 0);
            }
        }
        return rows;
    }
}
