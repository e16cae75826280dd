package org.binroute.importer.streets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.binroute.model.GeoPosition;

/**
 * The streets along which one row is collected.
 *
 * @param blocks empty for a house that stands at no street
 * @param kerb for a house, where it stands
 * @param counted whether the list gives the houses, or they are estimated from the length
 * @param isItsKerb is asked only where a kerb is collected at a time
 */
public record Frontage(
        GeoPosition position,
        List<Block> blocks,
        Optional<Pass> kerb,
        double houses,
        boolean counted,
        Predicate<Pass> isItsKerb) {
    /** In the order of a truck that drives up one kerb and back down the other. */
    public List<Pass> passes(boolean kerbAtATime) {
        if (kerbAtATime && kerb.isPresent()) {
            return List.of(kerb.get());
        }
        List<Pass> passes = new ArrayList<>();
        for (int at = 0; at < blocks.size(); at++) {
            passes.addAll(
                    at,
                    blocks.get(at).passes(kerbAtATime).stream()
                            .filter(pass -> !kerbAtATime || isItsKerb.test(pass))
                            .toList());
        }
        return passes;
    }
}
