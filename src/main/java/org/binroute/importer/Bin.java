package org.binroute.importer;

import java.util.List;
import java.util.Optional;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.DailyHours;
import org.binroute.importer.value.Side;
import org.binroute.importer.visit.VisitRules;
import org.binroute.importer.waste.Share;
import org.binroute.model.GeoPosition;

/**
 * What one row of a bin list says. Empty text and lists mean that it is silent.
 *
 * @param group its cell in the column that rows are grouped by
 */
record Bin(
        Row row,
        String id,
        String name,
        String group,
        GeoPosition position,
        List<Share> waste,
        Optional<Double> serviceTime,
        Optional<Double> washTime,
        boolean mustWash,
        Optional<DailyHours> hours,
        List<String> trucks,
        Side side,
        String note,
        VisitRules visits) {

    Bin withVisits(VisitRules others) {
        return new Bin(
                row,
                id,
                name,
                group,
                position,
                waste,
                serviceTime,
                washTime,
                mustWash,
                hours,
                trucks,
                side,
                note,
                others);
    }
}
