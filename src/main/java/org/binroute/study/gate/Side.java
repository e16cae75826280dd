package org.binroute.study.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.study.campaign.CsvRow;
import org.binroute.study.campaign.StoredRun;
import org.jspecify.annotations.Nullable;

/** The runs of one variant, before or after the change, by their instance and seed. */
record Side(String label, Map<String, Entry> runs) {
    private static final String LIST = "runs.csv";
    private static final Pattern PLAN = Pattern.compile("(runs/\\p{XDigit}+)\\.plan\\.json");

    /**
     * @param content the digest of the instance; empty in the folders of release 0.1.0
     * @param stored null for a run that failed
     */
    record Entry(String content, @Nullable StoredRun stored) {}

    static boolean areIn(Path folder) {
        return Files.isRegularFile(folder.resolve(LIST));
    }

    /** Goes by the list of the folder's last campaign, which names the failed runs too, and no outdated ones. */
    static Map<String, Side> readAll(Path folder) {
        Map<String, Side> sides = new LinkedHashMap<>();
        for (CsvRow row : CsvRow.readAll(folder.resolve(LIST), "instance", "variant", "seed", "plan", "failure")) {
            Side side = sides.computeIfAbsent(row.get("variant"), label -> new Side(label, new LinkedHashMap<>()));
            StoredRun stored = row.get("failure").isEmpty() ? storedRun(folder, row) : null;
            side.runs.put(
                    row.get("instance") + ", seed " + row.get("seed"), new Entry(row.get("instance_content"), stored));
        }
        return sides;
    }

    private static StoredRun storedRun(Path folder, CsvRow row) {
        Matcher plan = PLAN.matcher(row.get("plan"));
        if (!plan.matches()) {
            throw row.error("'" + row.get("plan") + "' is not the plan of a stored run");
        }
        Path file = folder.resolve(plan.group(1) + ".run.json");
        return StoredRun.read(file).orElseThrow(() -> row.error(file + " is missing or damaged; run that bench again"));
    }
}
