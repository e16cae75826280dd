package org.binroute.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A collection point: bins that one truck empties in one visit. */
public final class Point extends Place {
    private final double[] waste;
    private final double washTime;
    private final boolean mustWash;
    private final @Nullable List<String> allowedVehicleTypes;
    private final int priority;
    private final @Nullable Double skipCost;
    private final @Nullable List<List<String>> patterns;
    private final @Nullable Integer frequency;
    private final double[] wastePerDay;
    private final double[] binCapacity;
    private final int washFrequency;
    private final @Nullable String note;
    private final int[] bins;
    private final @Nullable Stretch stretch;

    private Point(Builder builder) {
        super(builder);
        waste = builder.waste;
        washTime = builder.washTime;
        mustWash = builder.mustWash;
        allowedVehicleTypes = builder.allowedVehicleTypes;
        priority = builder.priority;
        skipCost = builder.skipCost;
        patterns = builder.patterns;
        frequency = builder.frequency;
        wastePerDay = builder.wastePerDay;
        binCapacity = builder.binCapacity;
        washFrequency = builder.washFrequency;
        note = builder.note;
        bins = builder.bins;
        stretch = builder.stretch;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return copyInto(builder(id()))
                .waste(waste)
                .washTime(washTime)
                .mustWash(mustWash)
                .allowedVehicleTypes(allowedVehicleTypes)
                .priority(priority)
                .skipCost(skipCost)
                .patterns(patterns)
                .frequency(frequency)
                .wastePerDay(wastePerDay)
                .binCapacity(binCapacity)
                .washFrequency(washFrequency)
                .note(note)
                .bins(bins)
                .stretch(stretch);
    }

    /**
     * The amount of each waste type, in the order of the problem's types. Where waste builds up, this is one day's;
     * {@link Week#waste} says what a visit finds.
     */
    public double[] waste() {
        return buildsUp() ? wastePerDay.clone() : waste.clone();
    }

    /** How long washing its bins takes. */
    public double washTime() {
        return washTime;
    }

    /** Whether a plan may never leave it unwashed. */
    public boolean mustWash() {
        return mustWash;
    }

    /** The only vehicle types that may serve it; absent means all. */
    public Optional<List<String>> allowedVehicleTypes() {
        return Optional.ofNullable(allowedVehicleTypes);
    }

    /** Where not all can be served, points of a higher priority come first. */
    public int priority() {
        return priority;
    }

    /** What leaving it out costs; present only if the point is optional. */
    public OptionalDouble skipCost() {
        return skipCost == null ? OptionalDouble.empty() : OptionalDouble.of(skipCost);
    }

    /** The sets of days on which it may be visited, as they were given; see {@link Week#patterns}. */
    public Optional<List<List<String>>> patterns() {
        return Optional.ofNullable(patterns);
    }

    /** How many evenly spread visits it gets in a cycle; by default one, or any number with a bin capacity. */
    public OptionalInt frequency() {
        return frequency == null ? OptionalInt.empty() : OptionalInt.of(frequency);
    }

    /** What builds up in a day, by waste type; empty if every visit finds the same. */
    public double[] wastePerDay() {
        return wastePerDay.clone();
    }

    /** The most that a visit may find, by waste type; empty for no limit. */
    public double[] binCapacity() {
        return binCapacity.clone();
    }

    /** At least this many of its visits wash it. */
    public int washFrequency() {
        return washFrequency;
    }

    /** For the driver: the planner's remark. */
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    /** For the driver: how many bins there are to lift, by waste type; empty if that is not known. */
    public int[] bins() {
        return bins.clone();
    }

    /** For the driver: the piece of street that it stands for, if it is collected along one. */
    public Optional<Stretch> stretch() {
        return Optional.ofNullable(stretch);
    }

    public double waste(int type) {
        return buildsUp() ? wastePerDay[type] : waste[type];
    }

    /** Whether what a visit finds depends on the days since the last. */
    public boolean buildsUp() {
        return wastePerDay.length > 0;
    }

    boolean hasFixedWaste() {
        return waste.length > 0;
    }

    /** Collects the fields of a {@link Point}, whose accessors describe them. */
    public static final class Builder extends Place.Builder<Builder> {
        private double[] waste = {};
        private double washTime;
        private boolean mustWash;
        private @Nullable List<String> allowedVehicleTypes;
        private int priority;
        private @Nullable Double skipCost;
        private @Nullable List<List<String>> patterns;
        private @Nullable Integer frequency;
        private double[] wastePerDay = {};
        private double[] binCapacity = {};
        private int washFrequency;
        private @Nullable String note;
        private int[] bins = {};
        private @Nullable Stretch stretch;

        private Builder(String id) {
            super(id);
        }

        public Builder waste(double... waste) {
            this.waste = waste.clone();
            return this;
        }

        public Builder washTime(double washTime) {
            this.washTime = washTime;
            return this;
        }

        public Builder mustWash(boolean mustWash) {
            this.mustWash = mustWash;
            return this;
        }

        public Builder allowedVehicleTypes(@Nullable List<String> allowedVehicleTypes) {
            this.allowedVehicleTypes = allowedVehicleTypes == null ? null : List.copyOf(allowedVehicleTypes);
            return this;
        }

        public Builder priority(int priority) {
            this.priority = priority;
            return this;
        }

        public Builder skipCost(@Nullable Double skipCost) {
            this.skipCost = skipCost;
            return this;
        }

        public Builder patterns(@Nullable List<List<String>> patterns) {
            this.patterns = patterns == null ? null : copyOf(patterns);
            return this;
        }

        public Builder frequency(@Nullable Integer frequency) {
            this.frequency = frequency;
            return this;
        }

        public Builder wastePerDay(double... wastePerDay) {
            this.wastePerDay = wastePerDay.clone();
            return this;
        }

        public Builder binCapacity(double... binCapacity) {
            this.binCapacity = binCapacity.clone();
            return this;
        }

        public Builder washFrequency(int washFrequency) {
            this.washFrequency = washFrequency;
            return this;
        }

        public Builder note(@Nullable String note) {
            this.note = note;
            return this;
        }

        public Builder bins(int... bins) {
            this.bins = bins.clone();
            return this;
        }

        public Builder stretch(@Nullable Stretch stretch) {
            this.stretch = stretch;
            return this;
        }

        private static List<List<String>> copyOf(List<List<String>> patterns) {
            List<List<String>> copies = new ArrayList<>();
            for (List<String> pattern : patterns) {
                copies.add(List.copyOf(pattern));
            }
            return List.copyOf(copies);
        }

        @Override
        Builder self() {
            return this;
        }

        public Point build() {
            return new Point(this);
        }
    }
}
