package org.binroute.check;

/**
 * What a route or a plan adds up to.
 *
 * @param duration the time from departure to return, summed over trucks
 * @param trucks how many routes there are; in a week, a truck counts for each day that it is out
 * @param points how many points are served, each counted once however often it is visited
 * @param unloadings how many calls are made at separation sites
 * @param compactions how many times a compartment is compacted
 * @param unwashed how many visits do not wash their point; 0 for a problem without washing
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

    Totals withPoints(int served) {
        return new Totals(distance, duration, trucks, served, unloadings, compactions, refills, unwashed);
    }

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
