package org.binroute.study.campaign;

import java.io.Serializable;
import java.util.Map;
import org.binroute.model.Plan;
import org.binroute.study.process.Digests;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a campaign.
 *
 * @param start the text of a plan file to resume from; see {@link #startingFrom}
 * @param pace what a simulated run needs; the {@link CampaignRunner} measures it
 */
public record Run(
        Instance instance,
        Variant variant,
        long seed,
        @Nullable String start,
        @Nullable Pace pace) implements Serializable {
    public Run(Instance instance, Variant variant, long seed) {
        this(instance, variant, seed, null);
    }

    public Run(Instance instance, Variant variant, long seed, @Nullable String start) {
        this(instance, variant, seed, start, null);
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
        return Digests.of(content);
    }

    Run as(Variant other) {
        return new Run(instance, other, seed, start);
    }

    Run at(Pace measured) {
        return new Run(instance, variant, seed, start, measured);
    }

    @Override
    public String toString() {
        return instance.name() + ", " + variant.label() + ", seed " + seed;
    }
}
