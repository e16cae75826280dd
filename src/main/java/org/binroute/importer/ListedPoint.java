package org.binroute.importer;

import java.util.List;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Side;
import org.binroute.importer.visit.VisitRules;
import org.binroute.importer.waste.Share;
import org.binroute.model.Point;

/** A point of the problem, with the rows that it was made of and what they say of its visits. */
record ListedPoint(Point point, Table table, List<Bin> bins, VisitRules visits) {
    String id() {
        return point.id();
    }

    List<Share> shares() {
        return bins.stream().flatMap(bin -> bin.waste().stream()).toList();
    }

    /** One bin that must be lifted from the kerb binds the whole point. */
    Side side() {
        return bins.stream().anyMatch(bin -> bin.side() == Side.KERB) ? Side.KERB : Side.EITHER;
    }
}
