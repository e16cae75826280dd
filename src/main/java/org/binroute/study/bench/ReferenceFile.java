package org.binroute.study.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.model.Unserved;
import org.binroute.study.campaign.CsvRow;

/** The {@code reference.csv} beside an instance: columns {@code file}, {@code cost} and perhaps {@code unserved}. */
final class ReferenceFile {
    private ReferenceFile() {}

    static Optional<BestKnown> lookUp(Path instance) {
        Path file = instance.resolveSibling("reference.csv");
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String name = String.valueOf(instance.getFileName());
        return CsvRow.readAll(file, "file", "cost").stream()
                .filter(row -> row.get("file").equalsIgnoreCase(name))
                .findFirst()
                .flatMap(ReferenceFile::bestKnown);
    }

    private static Optional<BestKnown> bestKnown(CsvRow row) {
        String cost = row.get("cost");
        if (row.isWiderThanHeader()) {
            throw row.error("more cells than the header has; write costs like 1234.5");
        }
        if (cost.isEmpty()) {
            return Optional.empty();
        }
        if (!cost.matches("\\d+(\\.\\d*)?([eE][+-]?\\d{1,2})?")) {
            throw row.error("the cost '" + cost + "' is not a number; write it like 1234.5");
        }
        return Optional.of(new BestKnown(Double.parseDouble(cost), count(row.get("unserved")), true));
    }

    /** A number, or one word for each point, such as its reason. A skipped point is paid for in the cost instead. */
    private static int count(String unserved) {
        if (unserved.matches("\\d{1,9}")) {
            return Integer.parseInt(unserved);
        }
        return (int) Stream.of(unserved.split("\\s+", -1))
                .filter(word -> !word.isEmpty() && !word.equals(Unserved.Reason.SKIPPED.label()))
                .count();
    }
}
