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
import org.binroute.io.migration.RetiredSettings;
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

    /** {@code cold} for a process of its own, or {@code warm} for the campaign's JVM. */
    public static final String JVM = "jvm";

    /** Holds a cold run to so many cores, with a thread on each. */
    public static final String CORES = "cores";

    /** Simulates the {@link #CORES}, at the pace of a real run on so many. */
    public static final String FORECAST_FROM = "forecast-from";

    /** Another build of binroute, which runs cold. */
    public static final String LAUNCHER = "launcher";

    /** Makes the variant an outside solver; see {@link CommandTemplate}. */
    public static final String COMMAND = "command";

    /** What may be set beside the {@link SolverOptions#knownSettings()}. */
    public static final List<String> OPTIONS =
            List.of(TIME, ITERATIONS, THREADS, ISLANDS, PRESET, PROFILED, JVM, CORES, FORECAST_FROM, LAUNCHER, COMMAND);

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
        names.addAll(settingNames());
        return names;
    }

    /** The solver's settings, and the retired ones, which only serve to find stored runs. */
    static List<String> settingNames() {
        List<String> names = new ArrayList<>(SolverOptions.knownSettings().keySet());
        names.addAll(RetiredSettings.NAMES);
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
        return has(THREADS) || has(CORES) ? this : with(THREADS, Integer.toString(threads));
    }

    public Variant without(String name) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.remove(name);
        return new Variant(label, changed);
    }

    public Variant withoutRetiredSettings() {
        return new Variant(label, RetiredSettings.without(values));
    }

    public Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The value of an option that counts, such as {@link #CORES}; 0 where it is not set. */
    public int count(String name) {
        return value(name).map(Integer::parseInt).orElse(0);
    }

    public boolean isOutside() {
        return has(COMMAND);
    }

    /** Whether the clock ends its runs, so that speed decides their plans. */
    public boolean isTimed() {
        return has(TIME) || (!has(ITERATIONS) && options().preset() == Preset.DEFAULT);
    }

    /** Whether it is an outside solver that can be told this option. */
    public boolean isToldOf(String option) {
        return value(COMMAND)
                .filter(text -> CommandTemplate.parse(text).uses(option))
                .isPresent();
    }

    public Way way() {
        if (isOutside()) {
            return Way.OUTSIDE;
        }
        if (has(FORECAST_FROM)) {
            return Way.SIMULATED;
        }
        return has(CORES) || has(LAUNCHER) || is(JVM, "cold") ? Way.COLD : Way.WARM;
    }

    /** Settles what depends on the machine, so that it does not depend on the one that gets the run. */
    public Variant on(int cores) {
        boolean lacksCores = count(CORES) > cores && !has(FORECAST_FROM);
        Variant settled = lacksCores ? with(FORECAST_FROM, Integer.toString(cores)) : withThreadsUnlessSet(cores);
        settled.requireSound(cores);
        return settled;
    }

    /** The real run that sets a simulated one's pace. */
    Variant pacemaker() {
        int cores = count(FORECAST_FROM);
        String name = (label.replaceAll(CORES + "=\\d+( from \\d+)? ?", "") + " " + CORES + "=" + cores).strip();
        return without(FORECAST_FROM).with(CORES, Integer.toString(cores)).labelled(name);
    }

    private void requireSound(int cores) {
        refuseIf(has(CORES) && has(THREADS), "cores sets the threads too, so give only one of them");
        refuseIf(way() == Way.COLD && is(JVM, "warm"), "cores and launcher need a process of its own, not a warm JVM");
        if (has(FORECAST_FROM)) {
            refuseIf(!has(CORES), "forecast-from needs cores");
            refuseIf(count(FORECAST_FROM) > cores, "forecast-from is more than the " + cores + " that a run has here");
            String simulated = count(CORES) + " cores are simulated here, ";
            refuseIf(!isTimed() || has(ITERATIONS), simulated + "which needs a time and no iterations");
            refuseIf(has(ISLANDS), simulated + "each with one island, so leave islands out");
            refuseIf(isOutside() || has(LAUNCHER), simulated + "which only this build can do");
        }
    }

    private void refuseIf(boolean wrong, String cause) {
        if (wrong) {
            throw new InputException("variant '" + label + "': " + cause);
        }
    }

    private boolean is(String name, String word) {
        return word.equalsIgnoreCase(values.get(name));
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
        if (has(CORES)) {
            options.threads(count(has(FORECAST_FROM) ? FORECAST_FROM : CORES));
            options.islands(count(has(ISLANDS) ? ISLANDS : CORES));
        }
        return options;
    }

    public boolean solvesLike(Variant other) {
        return identity().equals(other.identity());
    }

    /** What it does in this build, whatever its label. */
    String identity() {
        Map<String, String> settings = settingsInForce();
        settings.putAll(RetiredSettings.among(values));
        return identityWith(settings);
    }

    /** Stored runs are found by this text, so for the values of earlier releases it must never change. */
    String identityWith(Map<String, String> settings) {
        SolverOptions options = options();
        String process = has(CORES) || way() == Way.COLD
                ? "|" + way() + "|" + count(CORES) + "|" + value(LAUNCHER).orElse("")
                : "";
        return String.join(
                "|",
                options.time().map(Duration::toString).orElse(""),
                Long.toString(options.iterations().orElse(-1)),
                options.threads() + "/" + options.islands(),
                options.preset().name(),
                Boolean.toString(options.profiled()),
                new TreeMap<>(settings).toString(),
                value(COMMAND).orElse("") + process);
    }

    private static void apply(String name, String value, SolverOptions.Builder options) {
        switch (name) {
            case TIME -> options.time(Durations.parse(value));
            case ITERATIONS -> options.iterations(wholeNumber(name, value, Long.MAX_VALUE));
            case THREADS -> options.threads((int) wholeNumber(name, value, SolverOptions.MAX_PARALLELISM));
            case ISLANDS -> options.islands((int) wholeNumber(name, value, SolverOptions.MAX_PARALLELISM));
            case PRESET -> options.preset(isFirst(name, value, "default", "paper") ? Preset.DEFAULT : Preset.PAPER);
            case PROFILED -> options.profiled(isFirst(name, value, "on", "off"));
            case JVM -> isFirst(name, value, "cold", "warm");
            case CORES, FORECAST_FROM -> {
                if (wholeNumber(name, value, SolverOptions.MAX_PARALLELISM) == 0) {
                    throw new InputException(name + " must be at least 1");
                }
            }
            case LAUNCHER -> {
                if (value.isEmpty()) {
                    throw new InputException("launcher needs the path of a binroute script");
                }
            }
            case COMMAND -> CommandTemplate.parse(value);
            default -> {
                if (!RetiredSettings.NAMES.contains(name)) {
                    options.set(name, value);
                }
            }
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
