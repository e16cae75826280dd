package org.binroute.study.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.io.Rounding;
import org.binroute.io.text.TextFiles;
import org.binroute.io.yaml.YamlNode;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.InstanceFiles;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A comparison as a file or flags describe it.
 *
 * @param rounding replaces that of the problems, unless it is null
 * @param today the plan of the rounds that are driven today, to start from and to compare with
 * @param variants each changes the base further; with none, the usual ones are tried
 * @param solver how every scenario is solved
 */
public record Question(
        String name,
        List<Path> problems,
        @Nullable Rounding rounding,
        @Nullable Path today,
        Scenario base,
        List<Scenario> variants,
        Variant solver,
        List<Long> seeds) {
    private static final String FORMAT = "binroute-comparison/1";
    private static final List<String> FIELDS =
            List.of("format", "instances", "rounding", "today", "seeds", "base", "vary", "variants");
    private static final String LABEL = "label";

    /** The defaults. */
    public static Question named(String name) {
        Variant solver = Variant.named("compare").with(Variant.TIME, "2s").with(Variant.PROFILED, "off");
        return new Question(name, List.of(), null, null, Scenario.UNCHANGED, List.of(), solver, Campaign.firstSeeds(3));
    }

    public static Question read(Path file) {
        YamlNode root = YamlNode.read(file);
        root.field("format").filter(given -> !given.text().equals(FORMAT)).ifPresent(given -> {
            throw given.error("this command reads the format " + FORMAT + ", not " + given.text());
        });
        root.field(Variant.COMMAND).ifPresent(command -> {
            throw command.error("an outside solver cannot resume from a plan, which a comparison needs");
        });
        Question defaults = named(TextFiles.stem(file));
        Variant solver = Outline.readVariant(root, defaults.solver, FIELDS);
        List<Scenario> variants = new ArrayList<>();
        root.field("vary").ifPresent(mapping -> variants.addAll(oneAtATime(mapping)));
        root.field("variants").ifPresent(list -> list.items().forEach(item -> variants.add(scenario(item))));
        return new Question(
                defaults.name,
                root.field("instances").map(Question::problems).orElse(List.of()),
                Outline.readRounding(root),
                root.field("today")
                        .map(name -> folderOf(name).resolve(name.text()))
                        .orElse(null),
                root.field("base").map(Question::scenario).orElse(defaults.base),
                variants,
                solver,
                root.field("seeds")
                        .map(count -> count.as(text -> Campaign.firstSeeds(Integer.parseInt(text))))
                        .orElse(defaults.seeds));
    }

    private static List<Path> problems(YamlNode names) {
        return names.items().stream()
                .flatMap(item -> item.as(name -> InstanceFiles.find(folderOf(names), name)).stream())
                .toList();
    }

    private static List<Scenario> oneAtATime(YamlNode mapping) {
        List<Scenario> variants = new ArrayList<>();
        mapping.fields(Factor.labels())
                .forEach((factor, values) ->
                        values.items().forEach(value -> variants.add(Scenario.of(List.of(change(factor, value))))));
        return variants;
    }

    private static Scenario scenario(YamlNode mapping) {
        List<String> known = new ArrayList<>(Factor.labels());
        known.add(LABEL);
        Map<String, YamlNode> fields = mapping.fields(known);
        YamlNode label = fields.remove(LABEL);
        if (fields.isEmpty()) {
            throw mapping.error("expected at least one of " + String.join(", ", Factor.labels()));
        }
        Scenario scenario = Scenario.of(fields.entrySet().stream()
                .map(field -> change(field.getKey(), field.getValue()))
                .toList());
        return label == null ? scenario : scenario.labelled(label.text());
    }

    private static Change change(String name, YamlNode node) {
        Factor factor = Factor.named(name);
        boolean isPath = factor == Factor.MUST_WASH && WashingChanges.namesAFile(node.text());
        String value = isPath ? folderOf(node).resolve(node.text()).toString() : node.text();
        return new Change(factor, value, String.valueOf(node.error("").getMessage()));
    }

    private static Path folderOf(YamlNode node) {
        return Objects.requireNonNullElse(node.file().getParent(), Path.of(""));
    }
}
