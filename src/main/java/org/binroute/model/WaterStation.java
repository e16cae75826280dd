package org.binroute.model;

/** Where trucks fill their tank. */
public final class WaterStation extends Place {
    private final double refillCost;

    private WaterStation(Builder builder) {
        super(builder);
        refillCost = builder.refillCost;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return copyInto(builder(id())).refillCost(refillCost);
    }

    /** The price of one visit. */
    public double refillCost() {
        return refillCost;
    }

    /** Collects the fields of a {@link WaterStation}, whose accessors describe them. */
    public static final class Builder extends Place.Builder<Builder> {
        private double refillCost;

        private Builder(String id) {
            super(id);
        }

        public Builder refillCost(double refillCost) {
            this.refillCost = refillCost;
            return this;
        }

        @Override
        Builder self() {
            return this;
        }

        public WaterStation build() {
            return new WaterStation(this);
        }
    }
}
