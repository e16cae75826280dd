package org.binroute.study.campaign;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Files for the tests of campaigns. */
public final class Samples {
    /** Its optimum drives 3 + 4 + 5. */
    private static final String TRIANGLE = """
            {"format": "binroute-problem/1", "name": "%s", "wasteTypes": ["glass"],
             "depots": [{"id": "d", "x": 0, "y": 0}],
             "vehicleTypes": [{"id": "truck", "depot": "d", "capacity": [2]}],
             "points": [{"id": "a", "x": 3, "y": 0, "waste": [1]}, {"id": "b", "x": 3, "y": 4, "waste": [1]}]}
            """;

    private Samples() {}

    public static Path triangle(Path directory, String name) throws IOException {
        return Files.writeString(directory.resolve(name + ".json"), TRIANGLE.formatted(name));
    }

    /** The files of one format in {@code tuning}. */
    public static List<Path> projectFiles(String format) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("tuning"), "*.yaml")) {
            for (Path file : files) {
                if (Files.readString(file).contains("format: " + format)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    public static List<Map<String, String>> rows(Path csv) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Files.readString(csv), format)) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    /** The text of each run's plan, in the order of a benchmark's {@code runs.csv}. */
    public static Map<String, String> plans(Path results) throws IOException {
        Map<String, String> plans = new LinkedHashMap<>();
        for (Map<String, String> row : rows(results.resolve("runs.csv"))) {
            String run = row.get("instance") + ", " + row.get("variant") + ", seed " + row.get("seed");
            plans.put(run, Files.readString(results.resolve(row.get("plan"))));
        }
        return plans;
    }

    /** The names of the measurements that a campaign has kept so far. */
    public static List<String> storedRuns(Path results) {
        String[] names = results.resolve("runs").toFile().list((directory, name) -> name.endsWith(".run.json"));
        return names == null ? List.of() : List.of(names);
    }
}
