package org.binroute.search.service;

import org.binroute.search.Parameters;
import org.binroute.search.cost.Scale;
import org.binroute.search.data.Instance;
import org.binroute.search.util.Rng;

/** A skipped wash is worth what another route could do with it. That is unknown, so its price is drawn. */
public final class SkipPrice {
    private SkipPrice() {}

    public static double draw(Instance instance, Scale scale, Rng random) {
        return Parameters.Services.SKIP_PRICE * (instance.cheapestRefill + scale.leg) * random.unit() * random.unit();
    }
}
