package org.binroute.study.campaign;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a campaign.
 *
 * @param start the text of a plan file to resume from; see {@link #startingFrom}
 */
public record Run(
        Instance instance,
        Variant variant,
        long seed,
        @Nullable String start) implements Serializable {
    public Run(Instance instance, Variant variant, long seed) {
        this(instance, variant, seed, null);
    }

    public Run startingFrom(Plan plan) {
        return new Run(instance, variant, seed, instance.encode(plan));
    }

    /**
     * Equal for runs that ask for the same work, whatever they are called. Settings left at their defaults are no part
     * of it, so it outlasts a build that adds or retunes one.
     */
    public String key() {
        return keyWith(variant.settings());
    }

    String keyWith(Map<String, String> settings) {
        String content = instance.digest() + "\n" + variant.identityWith(settings) + "\n" + seed + "\n" + start;
        return Digests.of(content.getBytes(StandardCharsets.UTF_8));
    }

    /** Settles the thread count here, so that it does not depend on the machine that gets the run. */
    Run withThreadsUnlessSet(int threads) {
        return new Run(instance, variant.withThreadsUnlessSet(threads), seed, start);
    }

    @Override
    public String toString() {
        return instance.name() + ", " + variant.label() + ", seed " + seed;
    }
}
