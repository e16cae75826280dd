package org.binroute.io;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Solver options as a file keeps them. A null leaves that choice to the solver.
 *
 * @param preset {@code default} or {@code paper}
 * @param settings search settings by name, with values as {@code --set} takes them
 */
public record Config(
        @Nullable Integer threads,
        @Nullable Integer islands,
        @Nullable String preset,
        Map<String, String> settings) {
    public Config {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
