package org.binroute.io.migration;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The search settings that stored files may name, although the solver no longer has them. Configs and new runs lose
 * them. Stored runs keep them, so that the campaigns and tunings that made those runs still report.
 */
public final class RetiredSettings {
    public static final List<String> NAMES = List.of("drafts", "ejection-chains", "or-opt", "swap-star");

    private RetiredSettings() {}

    /** A copy without the retired settings. */
    public static Map<String, String> without(Map<String, String> settings) {
        Map<String, String> kept = new TreeMap<>(settings);
        kept.keySet().removeAll(NAMES);
        return kept;
    }

    /** The retired settings alone. */
    public static Map<String, String> among(Map<String, String> settings) {
        Map<String, String> retired = new TreeMap<>(settings);
        retired.keySet().retainAll(NAMES);
        return retired;
    }
}
