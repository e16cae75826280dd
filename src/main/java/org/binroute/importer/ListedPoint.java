package org.binroute.importer;

import java.util.List;
import org.binroute.importer.value.Side;
import org.binroute.importer.visit.Call;
import org.binroute.importer.waste.Share;
import org.binroute.model.Point;

/** A point of the problem, with the rows that it was made of and the visits that it gets today. */
record ListedPoint(Point point, List<Bin> bins, List<Call> calls) {
    List<Share> shares() {
        return bins.stream().flatMap(bin -> bin.waste().stream()).toList();
    }

    /** One bin that must be lifted from the kerb binds the whole point. */
    Side side() {
        return bins.stream().anyMatch(bin -> bin.side() == Side.KERB) ? Side.KERB : Side.EITHER;
    }
}
