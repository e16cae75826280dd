package org.binroute;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.RandomDistribution;

/** Seeds of random problems. */
final class Seeds implements ArbitrarySupplier<Integer> {
    @Override
    public Arbitrary<Integer> get() {
        return Arbitraries.integers().between(0, 1_000_000).withDistribution(RandomDistribution.uniform());
    }
}
