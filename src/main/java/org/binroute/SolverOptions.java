package org.binroute;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Progress;
import org.binroute.search.Setting;
import org.binroute.search.Settings;
import org.jspecify.annotations.Nullable;

/** How to solve: the budget, the parallelism and the search. Immutable. */
public final class SolverOptions {
    /** The budget of the default preset when neither a time nor an iteration limit is given. */
    public static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    /** The most threads, and the most islands, of one run. */
    public static final int MAX_PARALLELISM = 1024;

    private static final Duration LONGEST = Duration.ofDays(3650);

    private final @Nullable Duration time;
    private final long iterations;
    private final List<Long> pace;
    private final @Nullable ThreadBudget threadBudget;
    private final int threads;
    private final int islands;
    private final long seed;
    private final Preset preset;
    private final @Nullable Plan start;
    private final @Nullable Double from;
    private final Set<Integer> retired;
    private final @Nullable String day;
    private final List<Progress> progress;
    private final int maxMoves;
    private final int fewerTrucks;
    private final @Nullable Plan resumed;
    private final boolean isTrial;
    private final boolean areas;
    private final Map<String, String> settings;
    private final boolean profiled;
    private final Consumer<Improvement> listener;

    private SolverOptions(Builder builder) {
        time = builder.time;
        iterations = builder.iterations;
        pace = builder.pace;
        threadBudget = builder.threadBudget;
        int available = threadBudget == null ? Runtime.getRuntime().availableProcessors() : threadBudget.threads();
        threads = builder.threads > 0 ? builder.threads : Math.min(MAX_PARALLELISM, available);
        islands = builder.islands > 0 ? builder.islands : threads;
        seed = builder.seed;
        preset = builder.preset;
        start = builder.start;
        from = builder.from;
        retired = Collections.unmodifiableSet(new TreeSet<>(builder.retired));
        maxMoves = builder.maxMoves;
        areas = builder.areas;
        day = builder.day;
        progress = List.copyOf(builder.progress.values());
        fewerTrucks = builder.fewerTrucks;
        resumed = builder.resumed;
        isTrial = builder.isTrial;
        settings = Collections.unmodifiableMap(new TreeMap<>(builder.settings));
        profiled = builder.profiled;
        listener = builder.listener;
        requireConsistent();
    }

    private void requireConsistent() {
        requireStart(from != null, "re-planning from a time");
        requireStart(maxMoves >= 0, "a limit on moves");
        requireStart(!retired.isEmpty(), "retiring a route");
        requireStart(day != null, "re-planning a day");
        requireStart(!progress.isEmpty(), "the trucks' progress");
        requireStart(fewerTrucks > 0, "doing with fewer trucks");
        if (fewerTrucks > 0 && (maxMoves >= 0 || Replanning.isAskedBy(this))) {
            throw new InputException(
                    maxMoves >= 0
                            ? "doing with fewer trucks finds its own limit on moves"
                            : "doing with fewer trucks changes the whole plan, and not one day of it or a day under way");
        }
    }

    private void requireStart(boolean isAsked, String what) {
        if (isAsked && start == null) {
            throw new InputException(what + " needs a start plan");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The names that {@link Builder#set} takes, each with a line on what it does. */
    public static Map<String, String> knownSettings() {
        return Setting.descriptions();
    }

    /** The settings that a preset reads, with their values. */
    public static Map<String, String> presetSettings(Preset preset) {
        return Collections.unmodifiableMap(new Settings(preset == Preset.PAPER, Map.of()).asText());
    }

    /** The wall time of {@link Solver#solve()}, set-up and checking included. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** Iterations for each island. Without a time limit, the seed and the island count then decide the plan. */
    public OptionalLong iterations() {
        return iterations < 0 ? OptionalLong.empty() : OptionalLong.of(iterations);
    }

    /** How the {@link #iterations()} are spread over the run; empty for evenly. See {@link Builder#pace}. */
    public List<Long> pace() {
        return pace;
    }

    /** The limit that this solver shares with others. */
    public Optional<ThreadBudget> threadBudget() {
        return Optional.ofNullable(threadBudget);
    }

    /** Unless set, one for each core, or for each thread of the {@link #threadBudget()}. */
    public int threads() {
        return threads;
    }

    /** One for each thread, unless set. */
    public int islands() {
        return islands;
    }

    public long seed() {
        return seed;
    }

    public Preset preset() {
        return preset;
    }

    /**
     * A plan to resume from. A stale one is repaired. The result is never worse than a valid one, except with
     * {@link #areas()} or {@link #retired()} trucks.
     */
    public Optional<Plan> start() {
        return Optional.ofNullable(start);
    }

    /**
     * The time of day from which the {@link #start()} is re-planned. Every stop that is begun or being driven to by then
     * stays as it is, and nothing else begins earlier. Unless set, the time that the start records, if any.
     */
    public OptionalDouble from() {
        return from == null ? OptionalDouble.empty() : OptionalDouble.of(from);
    }

    /** The numbers, from 1, of the start's routes whose trucks get no further points. */
    public Set<Integer> retired() {
        return retired;
    }

    /** The day of a week that is re-planned. Unless set, that of the routes with news, or the one that the start records. */
    public Optional<String> day() {
        return Optional.ofNullable(day);
    }

    /** What is known of the start's trucks at the time {@link #from()}. The others have kept to the plan. */
    public List<Progress> progress() {
        return progress;
    }

    /** How many of the start's trucks to do without. The solver chooses them, and moves as few points as it can. */
    public int fewerTrucks() {
        return fewerTrucks;
    }

    /** How many of the start's points may get another truck or other days. */
    public OptionalInt maxMoves() {
        return maxMoves < 0 ? OptionalInt.empty() : OptionalInt.of(maxMoves);
    }

    /** Whether each truck's points are kept together, at the price of a somewhat dearer plan. */
    public boolean areas() {
        return areas;
    }

    /** The settings that differ from the preset's. */
    public Map<String, String> settings() {
        return settings;
    }

    /** A sentence for each of the {@link #settings()} that the preset does not read, and that so has no effect. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : settings.keySet()) {
            if (!presetSettings(preset).containsKey(name)) {
                warnings.add("the setting " + name + " has no effect under the "
                        + preset.name().toLowerCase(Locale.ROOT) + " preset.");
            }
        }
        return Collections.unmodifiableList(warnings);
    }

    /** Whether latencies and allocation are recorded in the {@link Statistics}. */
    public boolean profiled() {
        return profiled;
    }

    /** The time that the run has, by these options or by default; null for no limit. */
    @Nullable
    Duration timeLimit() {
        if (time == null) {
            return preset == Preset.DEFAULT && iterations < 0 ? DEFAULT_TIME : null;
        }
        return time.compareTo(LONGEST) < 0 ? time : LONGEST;
    }

    /** Where the search begins, if not at the start that moves are counted from. */
    Optional<Plan> resumed() {
        return Optional.ofNullable(resumed);
    }

    /** Whether the run serves another, and so needs no {@link Trials} of its own. */
    boolean isTrial() {
        return isTrial;
    }

    Builder toBuilder() {
        Builder copy = new Builder();
        copy.time = time;
        copy.iterations = iterations;
        copy.pace = pace;
        copy.threadBudget = threadBudget;
        copy.start = start;
        copy.from = from;
        copy.day = day;
        copy.retired.addAll(retired);
        progress.forEach(copy::progress);
        copy.maxMoves = maxMoves;
        copy.settings.putAll(settings);
        return copy.threads(threads)
                .islands(islands)
                .seed(seed)
                .preset(preset)
                .fewerTrucks(fewerTrucks)
                .areas(areas)
                .profiled(profiled)
                .onImprovement(listener);
    }

    Consumer<Improvement> listener() {
        return listener;
    }

    /** Collects {@link SolverOptions}, whose accessors describe them. A bad value throws {@link InputException}. */
    public static final class Builder {
        private @Nullable Duration time;
        private long iterations = -1;
        private List<Long> pace = List.of();
        private @Nullable ThreadBudget threadBudget;
        private int threads;
        private int islands;
        private long seed = 1;
        private Preset preset = Preset.DEFAULT;
        private @Nullable Plan start;
        private @Nullable Double from;
        private final Set<Integer> retired = new TreeSet<>();
        private @Nullable String day;
        private final Map<Integer, Progress> progress = new TreeMap<>();
        private int maxMoves = -1;
        private int fewerTrucks;
        private @Nullable Plan resumed;
        private boolean isTrial;
        private boolean areas;
        private final Map<String, String> settings = new TreeMap<>();
        private boolean profiled;
        private Consumer<Improvement> listener = improvement -> {};

        private Builder() {}

        public Builder time(Duration time) {
            if (time.isNegative()) {
                throw new InputException("time must not be negative");
            }
            this.time = time;
            return this;
        }

        public Builder iterations(long iterations) {
            if (iterations < 0) {
                throw new InputException("iterations must not be negative, but is " + iterations);
            }
            this.iterations = iterations;
            pace = List.of();
            return this;
        }

        /**
         * Limits each island to the work of a timed run, as its {@link SolverResult#pace()} gives it. The search plans
         * its cooling as if it ran at that pace, slow start included, however fast it really runs. So any number of
         * islands on a few threads can stand in for as many cores. This replaces {@link #iterations}.
         */
        public Builder pace(List<Long> pace) {
            long sum = 0;
            for (long count : pace) {
                if (count < 0 || count >= Long.MAX_VALUE - sum) {
                    throw new InputException("a pace holds counts of iterations, but is " + pace);
                }
                sum += count;
            }
            iterations = sum;
            this.pace = List.copyOf(pace);
            return this;
        }

        /** Makes the search take turns with every other solver that has this budget. Waiting counts as time. */
        public Builder threadBudget(ThreadBudget threadBudget) {
            this.threadBudget = threadBudget;
            return this;
        }

        public Builder threads(int threads) {
            this.threads = parallelism("threads", threads);
            return this;
        }

        public Builder islands(int islands) {
            this.islands = parallelism("islands", islands);
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder preset(Preset preset) {
            this.preset = preset;
            return this;
        }

        public Builder start(Plan start) {
            this.start = start;
            return this;
        }

        public Builder from(double time) {
            if (!Double.isFinite(time)) {
                throw new InputException("the time to re-plan from must be a finite number, but is " + time);
            }
            from = time;
            return this;
        }

        /** Adds a route to the {@link SolverOptions#retired()}. */
        public Builder retire(int route) {
            retired.add(route);
            return this;
        }

        public Builder day(String day) {
            this.day = day;
            return this;
        }

        /** Adds one truck's, which must be the first for its route. */
        public Builder progress(Progress truck) {
            if (progress.putIfAbsent(truck.route(), truck) != null) {
                throw new InputException("the progress of route " + truck.route() + " is given twice");
            }
            return this;
        }

        public Builder fewerTrucks(int trucks) {
            if (trucks < 0) {
                throw new InputException("the number of trucks to do without must not be negative, but is " + trucks);
            }
            fewerTrucks = trucks;
            return this;
        }

        Builder anyMoves() {
            maxMoves = -1;
            return this;
        }

        Builder resumed(Plan plan) {
            resumed = plan;
            return this;
        }

        Builder asTrial() {
            isTrial = true;
            return this;
        }

        public Builder maxMoves(int points) {
            if (points < 0) {
                throw new InputException("the limit on moves must not be negative, but is " + points);
            }
            maxMoves = points;
            return this;
        }

        public Builder areas(boolean areas) {
            this.areas = areas;
            return this;
        }

        /** Changes one of the {@link SolverOptions#knownSettings()}. */
        public Builder set(String name, String value) {
            Setting.named(name).parse(value);
            settings.put(name, value);
            return this;
        }

        public Builder profiled(boolean profiled) {
            this.profiled = profiled;
            return this;
        }

        /** Hears of better plans, in order, on the thread that called {@link Solver#solve()}. */
        public Builder onImprovement(Consumer<Improvement> listener) {
            this.listener = listener;
            return this;
        }

        public SolverOptions build() {
            return new SolverOptions(this);
        }

        private static int parallelism(String name, int count) {
            if (count < 1 || count > MAX_PARALLELISM) {
                throw new InputException(name + " must be from 1 to " + MAX_PARALLELISM + ", but is " + count);
            }
            return count;
        }
    }
}
