package org.binroute.study.tune;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.io.text.FileKind;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.ResultFile;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** What a race found: the standings, the confirmation, and the options to use. */
public final class TuneReport {
    private static final double CONFIRM_LEVEL = 0.05;
    private static final ResultFile STANDINGS = new ResultFile("race.csv", FileKind.STANDINGS);
    private static final ResultFile VERDICT = new ResultFile("verdict.txt", FileKind.VERDICT);
    private static final ResultFile CONFIG = new ResultFile("config.json", FileKind.CONFIG);

    private final Race race;
    private final Variant fixed;
    private final Candidate defaults;
    private final Candidate winner;
    private final PairedDifference confirmation;
    private final int budget;
    private final List<String> warnings;

    /** {@code fixed} holds what the user has set, and the defaults also what this machine has settled. */
    TuneReport(
            Race race,
            Variant fixed,
            Candidate defaults,
            Candidate winner,
            PairedDifference confirmation,
            int budget,
            List<String> warnings) {
        this.race = race;
        this.fixed = fixed;
        this.defaults = defaults;
        this.winner = winner;
        this.confirmation = confirmation;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** What the user has set, and the winner's changes if it was confirmed. The rest is left to the solving machine. */
    Config config() {
        Variant chosen = isConfirmed() ? fixed.withAll(winner.changes()) : fixed;
        return new Config(
                chosen.value(Variant.THREADS).map(Integer::valueOf).orElse(null),
                chosen.value(Variant.ISLANDS).map(Integer::valueOf).orElse(null),
                chosen.options().preset().name().toLowerCase(Locale.ROOT),
                chosen.withoutRetiredSettings().settings());
    }

    public String toText() {
        int spent = race.spent() + 2 * confirmation.allPairs();
        List<String> lines = new ArrayList<>();
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        lines.add(standings("Candidate", "Runs", "Serves fewer", "Serves more", "vs defaults %", "+/-", "Fate")
                .toText());
        lines.add(verdict());
        lines.add(parallelism());
        lines.add(defaults.variant().way().explanation());
        defaults.machines().forEach(machine -> lines.add("Measured on " + machine + "."));
        lines.add("This took " + spent + " of the budget's " + budget + " runs.");
        return String.join("\n", lines) + "\n";
    }

    private String parallelism() {
        Config config = config();
        List<String> pinned = new ArrayList<>();
        if (config.threads() != null) {
            pinned.add("threads=" + config.threads());
        }
        if (config.islands() != null) {
            pinned.add("islands=" + config.islands());
        }
        return pinned.isEmpty()
                ? "The config leaves threads and islands to the machine that solves: one for each core."
                : "The config sets " + String.join(" and ", pinned) + ". Remove that for a machine with other cores.";
    }

    /** Refuses a folder in which {@link #writeInto} would replace a file of another kind. */
    public static void requireReplaceable(Path directory) {
        ResultFile.requireReplaceable(directory, STANDINGS, VERDICT, CONFIG);
    }

    /** Returns the path of the file for {@code solve --config}. */
    public Path writeInto(Path directory) {
        Path file = directory.resolve(CONFIG.name());
        Table table = standings(
                "candidate", "runs", "serves_fewer", "serves_more", "difference_percent", "difference_margin", "fate");
        STANDINGS.write(directory, table.toCsv());
        VERDICT.write(directory, toText());
        ConfigFiles.write(config(), file);
        return file;
    }

    private boolean isConfirmed() {
        return searched() && confirmation.isBetter(CONFIRM_LEVEL);
    }

    private boolean searched() {
        return defaults.searched() && winner.searched();
    }

    private String verdict() {
        if (!searched()) {
            return "The race decides nothing: some of its runs made no iteration.";
        }
        if (winner.changes().isEmpty()) {
            return "Nothing beats the defaults: they won the race.";
        }
        String evidence = String.format(
                Locale.ROOT,
                "on %d fresh seeds its difference from them is %s (one-sided p = %.3f).",
                confirmation.allPairs(),
                confirmation.describe(),
                confirmation.chanceIfNoBetter());
        String label = winner.variant().label();
        return isConfirmed()
                ? label + " beats the defaults: " + evidence
                : "Nothing beats the defaults: " + label + " won the race, but " + evidence;
    }

    private Table standings(String... headings) {
        Table table = new Table(headings);
        for (Candidate candidate : race.standings()) {
            PairedDifference difference = candidate.against(defaults);
            boolean won = candidate.changes().equals(winner.changes());
            table.add(
                    Cell.text(candidate.variant().label()),
                    Cell.number(candidate.runs()),
                    Cell.number(difference.fewer()),
                    Cell.number(difference.more()),
                    Cell.change(difference.mean(), 3),
                    Cell.number(difference.margin(), 3),
                    Cell.text(won ? "won" : race.survived(candidate) ? "survived" : "dropped"));
        }
        return table;
    }
}
