package org.binroute.model;

/** Where a truck starts and ends its route. Its hours are the shift of the vehicle type. */
public final class Depot extends Place {

    private Depot(Builder builder) {
        super(builder);
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return copyInto(builder(id()));
    }

    /** Collects the fields of a {@link Depot}, whose accessors describe them. */
    public static final class Builder extends Place.Builder<Builder> {

        private Builder(String id) {
            super(id);
        }

        @Override
        Builder self() {
            return this;
        }

        public Depot build() {
            return new Depot(this);
        }
    }
}
