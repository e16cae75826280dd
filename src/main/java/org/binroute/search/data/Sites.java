package org.binroute.search.data;

import java.util.Arrays;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.network.Places;
import org.binroute.network.Ruler;

/** Which waste types the sites take, as bit sets, and how a truck gets empty from each. */
public final class Sites {
    /** The types that some visit has and some site takes. */
    public final long disposable;

    /** By site, from the first on: that site, then the nearest further ones that it takes to empty a truck. */
    public final int[][] unloadings;

    private final Places places;
    private final Ruler ruler;
    private final long[] accepted;

    Sites(Problem problem, Places places, Ruler ruler, Demand demand) {
        this.places = places;
        this.ruler = ruler;
        accepted = new long[places.size];
        long taken = 0;
        for (int site = places.firstSite; site < places.firstStation; site++) {
            for (String type : ((SeparationSite) places.place(site)).accepts().orElse(problem.wasteTypes())) {
                accepted[site] |= 1L << problem.wasteTypes().indexOf(type);
            }
            taken |= accepted[site];
        }
        long collected = 0;
        for (long types : demand.types) {
            collected |= types;
        }
        disposable = taken & collected;
        unloadings = new int[places.firstStation - places.firstSite][];
        for (int i = 0; i < unloadings.length; i++) {
            unloadings[i] = unloadingFrom(places.firstSite + i);
        }
    }

    /** None at a place that is no site. */
    public long accepted(int place) {
        return accepted[place];
    }

    /** Whether the place is a site that may leave waste aboard. */
    public boolean isSelective(int place) {
        return places.isSite(place) && (disposable & ~accepted[place]) != 0;
    }

    boolean anyIsSelective() {
        for (int[] unloading : unloadings) {
            if (unloading.length > 1) {
                return true;
            }
        }
        return false;
    }

    /** Whether a site takes all that another place does. */
    public boolean covers(int site, int other) {
        return (disposable & accepted[other] & ~accepted[site]) == 0;
    }

    /** The most stops that one link between two visits needs. */
    public int mostStopsALink() {
        int sites = 0;
        for (int[] unloading : unloadings) {
            sites = Math.max(sites, unloading.length);
        }
        return sites + (places.hasStations() ? 1 : 0);
    }

    public int[] unloading(int firstSite) {
        return unloadings[firstSite - places.firstSite];
    }

    private int[] unloadingFrom(int first) {
        int[] chain = new int[unloadings.length];
        int count = 0;
        long aboard = disposable;
        for (int site = first; site >= 0; site = nearestTaker(site, aboard)) {
            chain[count++] = site;
            aboard &= ~accepted[site];
        }
        return Arrays.copyOf(chain, count);
    }

    /** The site with the least distance for each type that it takes off, or -1. */
    private int nearestTaker(int from, long aboard) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int site = places.firstSite; site < places.firstStation; site++) {
            int types = Long.bitCount(aboard & accepted[site]);
            if (types > 0 && ruler.between(from, site) / types < least) {
                least = ruler.between(from, site) / types;
                nearest = site;
            }
        }
        return nearest;
    }
}
