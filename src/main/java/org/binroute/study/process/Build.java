package org.binroute.study.process;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.binroute.io.text.BuildInfo;
import org.binroute.model.InputException;

/**
 * Which solver made a run.
 *
 * @param commit for people; two builds of one modified checkout share it
 * @param digest of the solver's content, which tells any two builds apart
 */
public record Build(String commit, String digest) {
    /** The classes that a solve may run. An edit to a report or a study leaves measurements as good as they were. */
    private static final Pattern SOLVING = Pattern.compile("org/binroute/(?!study/|report/|exact/).*\\.class");

    /** The code in this JVM. */
    public static final Build THIS = new Build(BuildInfo.commit(), digestOfCode(ownCode()));

    /** A program by the content of its files. A binroute launcher among them brings its jar and its commit. */
    public static Build ofFiles(List<Path> files) {
        StringBuilder content = new StringBuilder();
        String commit = "unknown";
        try {
            for (Path file : files) {
                content.append(Digests.of(Files.readAllBytes(file)));
                Optional<Path> jar = Launcher.jarOf(file);
                if (jar.isPresent()) {
                    content.append(digestOfCode(jar.get()));
                    commit = commitOf(jar.get());
                }
            }
        } catch (IOException e) {
            throw new InputException(files + ": cannot be read (" + e.getMessage() + ")", e);
        }
        return new Build(commit, Digests.of(content.toString()));
    }

    static Path ownCode() {
        try {
            return Path.of(Build.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find this program's own code", e);
        }
    }

    /** The same for a jar and for a folder of the same classes, whenever they were made. */
    static String digestOfCode(Path code) {
        try {
            return Digests.of((Files.isDirectory(code) ? checksumsInFolder(code) : checksumsInJar(code)).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Long> checksumsInJar(Path jar) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> SOLVING.matcher(entry.getName()).matches())
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
        return checksums;
    }

    private static Map<String, Long> checksumsInFolder(Path folder) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (SOLVING.matcher(name).matches()) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    checksums.put(name, checksum.getValue());
                }
            }
        }
        return checksums;
    }

    private static String commitOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry("org/binroute/build.properties");
            Properties stamp = new Properties();
            if (entry != null) {
                stamp.load(zip.getInputStream(entry));
            }
            String commit = stamp.getProperty("commit", "");
            return commit.isEmpty() || commit.startsWith("${") ? "unknown" : commit;
        }
    }

    @Override
    public String toString() {
        return "commit " + commit + " (content " + digest + ")";
    }
}
