package org.binroute.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A collection point: bins that one truck empties in one visit. */
public final class Point extends Place {
    private final double[] waste;
    private final double washTime;
    private final boolean mustWash;
    private final @Nullable List<String> allowedVehicleTypes;

    private Point(Builder builder) {
        super(builder);
        waste = builder.waste;
        washTime = builder.washTime;
        mustWash = builder.mustWash;
        allowedVehicleTypes = builder.allowedVehicleTypes;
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
                .allowedVehicleTypes(allowedVehicleTypes);
    }

    /** The amount of each waste type, in the order of the problem's types. */
    public double[] waste() {
        return waste.clone();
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

    public double waste(int type) {
        return waste[type];
    }

    /** Collects the fields of a {@link Point}, whose accessors describe them. */
    public static final class Builder extends Place.Builder<Builder> {
        private double[] waste = {};
        private double washTime;
        private boolean mustWash;
        private @Nullable List<String> allowedVehicleTypes;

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

        @Override
        Builder self() {
            return this;
        }

        public Point build() {
            return new Point(this);
        }
    }
}
