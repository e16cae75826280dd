package org.binroute.study.campaign;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.binroute.io.Rounding;
import org.binroute.io.text.Pipes;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** Finds and reads the problem files of a campaign. */
public final class InstanceFiles {
    private InstanceFiles() {}

    /** The files that a name stands for: itself, the problems in a directory, or those that match its last part. */
    public static List<Path> find(Path base, String name) {
        int lastPart = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        String pattern = name.substring(lastPart);
        try {
            if (pattern.matches(".*[*?].*")) {
                return problemsIn(base.resolve(name.substring(0, lastPart)), pattern);
            }
            Path path = base.resolve(name);
            if (!Files.exists(path) && !Pipes.isPipe(path)) {
                throw new InputException(path + ": no such file or directory");
            }
            return Files.isDirectory(path) ? problemsIn(path, "*") : List.of(path);
        } catch (InvalidPathException | PatternSyntaxException e) {
            throw new InputException("'" + name + "' is neither a path nor a pattern", e);
        }
    }

    /** Reads them all now, so that a bad one is not met hours into the campaign. */
    public static Map<Instance, Path> read(List<Path> files, @Nullable Rounding rounding) {
        if (files.isEmpty()) {
            throw new InputException("no instances: name some as arguments, or under 'instances' in a campaign file");
        }
        Map<String, Path> byName = new LinkedHashMap<>();
        Map<Instance, Path> instances = new LinkedHashMap<>();
        for (Path file : files) {
            Instance instance = Instance.read(file, rounding);
            Path path = file.toAbsolutePath().normalize();
            Path namesake = byName.putIfAbsent(instance.name(), path);
            if (namesake == null) {
                instances.put(instance, path);
            } else if (!namesake.equals(path)) {
                throw new InputException(file + " and " + namesake + " would both be called " + instance.name());
            }
        }
        return instances;
    }

    private static List<Path> problemsIn(Path directory, String pattern) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, pattern)) {
            files.forEach(found::add);
        } catch (IOException e) {
            throw new InputException(directory + ": not a directory that can be read", e);
        }
        found.removeIf(file -> !isProblem(file));
        if (found.isEmpty()) {
            throw new InputException(
                    directory + ": no .json, .vrp, .tsp, .dat or .txt problem matches '" + pattern + "'");
        }
        return found.stream().sorted().toList();
    }

    private static boolean isProblem(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.matches("[^.].*\\.(json|vrp|tsp|dat|txt)")
                && !name.endsWith("plan.json")
                && Files.isRegularFile(file);
    }
}
