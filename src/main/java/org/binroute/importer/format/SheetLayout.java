package org.binroute.importer.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What fastexcel does not tell of a sheet.
 *
 * @param merged the ranges whose cells are shown as one
 * @param uncomputed the formulas that were saved without a result, unlike those whose result is ""
 */
record SheetLayout(List<CellRangeAddress> merged, Set<CellAddress> uncomputed) {
    /** Also refuses a sheet of too many rows. */
    static SheetLayout read(Source sheet, RowLimit limit) {
        SheetLayout layout = new SheetLayout(new ArrayList<>(), new HashSet<>());
        Xml.forEach(sheet, Set.of("row", "mergeCell"), element -> {
            if (element.name().equals("mergeCell")) {
                layout.merged.add(CellRangeAddress.valueOf(element.attribute("ref")));
                return;
            }
            List<Xml> cells = element.all("c");
            if (cells.stream().anyMatch(SheetLayout::hasValue)) {
                limit.count();
            }
            cells.stream()
                    .filter(cell -> cell.child("f").isPresent() && !hasValue(cell))
                    .filter(cell -> !cell.attribute("t").equals("str")
                            && !cell.attribute("r").isEmpty())
                    .forEach(cell -> layout.uncomputed.add(new CellAddress(cell.attribute("r"))));
        });
        return layout;
    }

    private static boolean hasValue(Xml cell) {
        return cell.child("v")
                .or(() -> cell.child("is"))
                .filter(value -> !value.text().isEmpty())
                .isPresent();
    }
}
