package org.binroute.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where trucks unload. */
public final class SeparationSite extends Place {
    private final @Nullable List<String> accepts;

    private SeparationSite(Builder builder) {
        super(builder);
        accepts = builder.accepts;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return copyInto(builder(id())).accepts(accepts);
    }

    /** The only waste types that it takes; absent means all. */
    public Optional<List<String>> accepts() {
        return Optional.ofNullable(accepts);
    }

    /** Collects the fields of a {@link SeparationSite}, whose accessors describe them. */
    public static final class Builder extends Place.Builder<Builder> {
        private @Nullable List<String> accepts;

        private Builder(String id) {
            super(id);
        }

        public Builder accepts(@Nullable List<String> accepts) {
            this.accepts = accepts == null ? null : List.copyOf(accepts);
            return this;
        }

        @Override
        Builder self() {
            return this;
        }

        public SeparationSite build() {
            return new SeparationSite(this);
        }
    }
}
