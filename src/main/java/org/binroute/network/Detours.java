package org.binroute.network;

import java.util.Arrays;

/**
 * The cheapest way between two places through a station, a site, or one of each in either order.
 *
 * <p>A link's services are a bit set of {@link #REFILL} and {@link #UNLOAD}. A station that is dearer than others
 * counts as farther, by its toll.
 */
public final class Detours {
    public static final int DIRECT = 0;
    public static final int REFILL = 1;
    public static final int UNLOAD = 2;
    public static final int BOTH = REFILL | UNLOAD;

    private final Network network;
    private final double[] tolls;

    /** By services, then first facility, then destination: the rest of the way from reaching that facility. */
    private final double[][][] onward = new double[BOTH + 1][][];

    /** By services, then origin times size plus destination; empty where not stored. */
    private final double[][] tables = {{}, {}, {}, {}};

    /** Takes the toll of each place, in units of distance. */
    public Detours(Network network, double[] tolls, Kernel kernel) {
        this.network = network;
        this.tolls = tolls.clone();
        double[][] single = new double[network.size - network.firstSite][network.size];
        for (int facility = network.firstSite; facility < network.size; facility++) {
            double[] row = single[facility - network.firstSite];
            network.row(kernel, facility, row);
            for (int to = 0; to < row.length; to++) {
                row[to] += tolls[facility];
            }
        }
        onward[REFILL] = single;
        onward[UNLOAD] = single;
        onward[BOTH] = throughOtherKind(single, kernel);
        for (int services = REFILL; services <= BOTH; services++) {
            if (network.size <= Network.MOST_TABULATED && offers(services)) {
                tables[services] = tabulate(services, kernel);
            }
        }
    }

    /** Whether the problem has the facilities for these services. */
    public boolean offers(int services) {
        return ((services & UNLOAD) == 0 || network.firstSite < network.firstStation)
                && ((services & REFILL) == 0 || network.firstStation < network.size);
    }

    /** The length of the cheapest link with these services, tolls included. */
    public double length(int from, int to, int services) {
        if (services == DIRECT) {
            return network.distance(from, to);
        }
        double[] table = tables[services];
        return table.length > 0 ? table[from * network.size + to] : via(from, first(from, to, services), to, services);
    }

    /** The first facility on the cheapest link with these services. */
    public int first(int from, int to, int services) {
        int best = firstCandidate(services);
        double shortest = Double.POSITIVE_INFINITY;
        for (int facility = best; facility < endOfCandidates(services); facility++) {
            double length = via(from, facility, to, services);
            if (length < shortest) {
                shortest = length;
                best = facility;
            }
        }
        return best;
    }

    private double via(int from, int facility, int to, int services) {
        return network.distance(from, facility) + onward[services][facility - network.firstSite][to];
    }

    private int firstCandidate(int services) {
        return services == REFILL ? network.firstStation : network.firstSite;
    }

    private int endOfCandidates(int services) {
        return services == UNLOAD ? network.firstStation : network.size;
    }

    private double[][] throughOtherKind(double[][] single, Kernel kernel) {
        double[][] rows = new double[offers(BOTH) ? single.length : 0][network.size];
        for (int row = 0; row < rows.length; row++) {
            int facility = network.firstSite + row;
            int other = network.isSite(facility) ? REFILL : UNLOAD;
            Arrays.fill(rows[row], Double.POSITIVE_INFINITY);
            for (int second = firstCandidate(other); second < endOfCandidates(other); second++) {
                double between = tolls[facility] + network.distance(facility, second);
                kernel.relax(between, single[second - network.firstSite], rows[row], 0);
            }
        }
        return rows;
    }

    private double[] tabulate(int services, Kernel kernel) {
        double[] table = new double[network.size * network.size];
        Arrays.fill(table, Double.POSITIVE_INFINITY);
        for (int from = 0; from < network.size; from++) {
            for (int facility = firstCandidate(services); facility < endOfCandidates(services); facility++) {
                double[] rest = onward[services][facility - network.firstSite];
                kernel.relax(network.distance(from, facility), rest, table, from * network.size);
            }
        }
        return table;
    }
}
