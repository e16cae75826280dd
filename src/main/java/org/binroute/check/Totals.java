package org.binroute.check;

/**
 * What a route or a plan adds up to.
 *
 * @param duration the time from departure to return, summed over trucks
 * @param points how many points are served
 * @param unloadings how many calls are made at separation sites
 * @param compactions how many times a compartment is compacted
 * @param unwashed how many served points are not washed; 0 for a problem without washing
 */
public record Totals(
        double distance,
        double duration,
        int trucks,
        int points,
        int unloadings,
        int compactions,
        int refills,
        int unwashed) {
    static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0);

    Totals plus(Totals other) {
        return new Totals(
                distance + other.distance,
                duration + other.duration,
                trucks + other.trucks,
                points + other.points,
                unloadings + other.unloadings,
                compactions + other.compactions,
                refills + other.refills,
                unwashed + other.unwashed);
    }
}
