package org.binroute.study.campaign;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.study.process.Subprocess;

/**
 * An outside solver's command line, such as {@code hgs {problem} {sol} -t {seconds}}. It is split into words before
 * the blanks are filled and no shell sees it, so a file's name is always one argument.
 */
record CommandTemplate(List<String> words) {
    private static final List<String> BLANKS =
            List.of("problem", "plan", "sol", "seconds", "iterations", "seed", "threads", "islands");
    private static final Pattern BLANK = Pattern.compile("(?<!\\$)\\{([a-z]+)}");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
    private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|[^\\s\"']++)++");

    static CommandTemplate parse(String text) {
        if (!WORD.matcher(text).replaceAll("").isBlank()) {
            throw new InputException("command has a quote that is not closed: " + text);
        }
        List<String> used = BLANK.matcher(text).results().map(m -> m.group(1)).toList();
        for (String blank : used) {
            if (!BLANKS.contains(blank)) {
                throw new InputException(
                        "command has an unknown {" + blank + "}; known are {" + String.join("}, {", BLANKS) + "}");
            }
        }
        if (used.contains("plan") == used.contains("sol")) {
            throw new InputException("command needs either {plan} or {sol}, the file that the solver is to write");
        }
        return new CommandTemplate(WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
                .toList());
    }

    boolean uses(String blank) {
        return words.stream().anyMatch(word -> word.contains("{" + blank + "}"));
    }

    /** The program, and every other word that names a file, such as a script or a jar. */
    List<Path> files() {
        return Stream.concat(
                        Subprocess.onPath(words.get(0)).stream(),
                        words.stream().map(File::new).filter(File::isFile).map(File::toPath))
                .toList();
    }

    List<String> fill(Map<String, String> values) {
        return words.stream()
                .map(word -> BLANK.matcher(word)
                        .replaceAll(blank -> Matcher.quoteReplacement(values.getOrDefault(blank.group(1), ""))))
                .toList();
    }
}
