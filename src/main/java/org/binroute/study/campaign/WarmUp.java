package org.binroute.study.campaign;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.binroute.Preset;
import org.binroute.Solver;

/**
 * Unmeasured solves that let the JIT compiler finish, so that the first variant of a campaign is not the slowest. The
 * state is static because what it describes, the compiled code, belongs to the JVM.
 */
final class WarmUp {
    /** A further variant of a preset shares most of its code with the first. */
    private static final int FURTHER_VARIANT_DIVISOR = 4;

    private static final Set<Preset> WARM_PRESETS = EnumSet.noneOf(Preset.class);
    private static final Set<String> WARM_VARIANTS = new HashSet<>();

    private WarmUp() {}

    static synchronized void before(Run run, Duration length) {
        Variant variant = run.variant().without(Variant.TIME).without(Variant.ITERATIONS);
        if (length.isZero() || !WARM_VARIANTS.add(variant.identity())) {
            return;
        }
        boolean first = WARM_PRESETS.add(variant.options().preset());
        Duration time = first ? length : length.dividedBy(FURTHER_VARIANT_DIVISOR);
        new Solver(run.instance().problem(), variant.builder().time(time).build()).solve();
    }
}
