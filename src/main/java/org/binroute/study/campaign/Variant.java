package org.binroute.study.campaign;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.binroute.Preset;
import org.binroute.SolverOptions;
import org.binroute.io.text.Durations;
import org.binroute.model.InputException;

/**
 * One way of solving, under a label. Its values are text, so that files, flags, grids and races all set them alike.
 *
 * @param values the {@link #OPTIONS} and search settings that are set; {@link #with} checks each
 */
public record Variant(String label, Map<String, String> values) implements Serializable {
    public static final String TIME = "time";
    public static final String ITERATIONS = "iterations";
    public static final String THREADS = "threads";
    public static final String ISLANDS = "islands";
    public static final String PRESET = "preset";
    public static final String PROFILED = "profiled";

    /** Makes the variant an outside solver; see {@link CommandTemplate}. */
    public static final String COMMAND = "command";

    /** What may be set beside the {@link SolverOptions#knownSettings()}. */
    public static final List<String> OPTIONS = List.of(TIME, ITERATIONS, THREADS, ISLANDS, PRESET, PROFILED, COMMAND);

    public Variant {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** The solver's defaults. */
    public static Variant named(String label) {
        return new Variant(label, Map.of());
    }

    /** Every name that {@link #with} takes. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(OPTIONS);
        names.addAll(SolverOptions.knownSettings().keySet());
        return names;
    }

    public Variant labelled(String label) {
        return new Variant(label, values);
    }

    public Variant with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value.strip());
        apply(name, value.strip(), SolverOptions.builder());
        return new Variant(label, changed);
    }

    public Variant withAll(Map<String, String> changes) {
        Variant changed = this;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            changed = changed.with(change.getKey(), change.getValue());
        }
        return changed;
    }

    public Variant withThreadsUnlessSet(int threads) {
        return values.containsKey(THREADS) ? this : with(THREADS, Integer.toString(threads));
    }

    public Variant without(String name) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.remove(name);
        return new Variant(label, changed);
    }

    public Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public boolean isOutside() {
        return values.containsKey(COMMAND);
    }

    /** The values that are search settings. */
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(values);
        OPTIONS.forEach(settings::remove);
        return settings;
    }

    /** Every setting that the preset reads, set or not. */
    public Map<String, String> settingsInForce() {
        Map<String, String> settings =
                new TreeMap<>(SolverOptions.presetSettings(options().preset()));
        settings.replaceAll(values::getOrDefault);
        return settings;
    }

    /** The options that these values come to on this machine. */
    public SolverOptions options() {
        return builder().build();
    }

    SolverOptions.Builder builder() {
        SolverOptions.Builder options = SolverOptions.builder().profiled(true);
        values.forEach((name, value) -> apply(name, value, options));
        return options;
    }

    public boolean solvesLike(Variant other) {
        return identity().equals(other.identity());
    }

    /** What it does in this build, whatever its label. */
    String identity() {
        return identityWith(settingsInForce());
    }

    /** Stored runs are found by this text, so it must never change. */
    String identityWith(Map<String, String> settings) {
        SolverOptions options = options();
        return String.join(
                "|",
                options.time().map(Duration::toString).orElse(""),
                Long.toString(options.iterations().orElse(-1)),
                options.threads() + "/" + options.islands(),
                options.preset().name(),
                Boolean.toString(options.profiled()),
                new TreeMap<>(settings).toString(),
                value(COMMAND).orElse(""));
    }

    private static void apply(String name, String value, SolverOptions.Builder options) {
        switch (name) {
            case TIME -> options.time(Durations.parse(value));
            case ITERATIONS -> options.iterations(wholeNumber(name, value, Long.MAX_VALUE));
            case THREADS -> options.threads((int) wholeNumber(name, value, SolverOptions.MAX_PARALLELISM));
            case ISLANDS -> options.islands((int) wholeNumber(name, value, SolverOptions.MAX_PARALLELISM));
            case PRESET -> options.preset(isFirst(name, value, "default", "paper") ? Preset.DEFAULT : Preset.PAPER);
            case PROFILED -> options.profiled(isFirst(name, value, "on", "off"));
            case COMMAND -> CommandTemplate.parse(value);
            default -> options.set(name, value);
        }
    }

    private static long wholeNumber(String name, String value, long most) {
        if (!value.matches("\\d{1,18}")) {
            throw new InputException(name + " must be a whole number, not '" + value + "'");
        }
        long number = Long.parseLong(value);
        if (number > most) {
            throw new InputException(name + " must be at most " + most + ", but is " + number);
        }
        return number;
    }

    private static boolean isFirst(String name, String value, String first, String second) {
        String word = value.toLowerCase(Locale.ROOT);
        if (!word.equals(first) && !word.equals(second)) {
            throw new InputException(name + " takes " + first + " or " + second + ", not '" + value + "'");
        }
        return word.equals(first);
    }
}
