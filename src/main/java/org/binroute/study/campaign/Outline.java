package org.binroute.study.campaign;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.binroute.io.Rounding;
import org.binroute.io.text.Durations;
import org.binroute.io.text.TextFiles;
import org.binroute.io.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * What a benchmark and a race have in common.
 *
 * @param rounding replaces that of the instances, unless it is null
 * @param base the values that all variants start from
 * @param axes the values to try for each option or setting, in the order given
 * @param givenWarmUp the {@link #warmUp()} if one is named, which asks for warm runs
 */
public record Outline(
        String name,
        List<Path> instances,
        @Nullable Rounding rounding,
        Variant base,
        Map<String, List<String>> axes,
        @Nullable Duration givenWarmUp) {
    /** A campaign holds the measurements of all its runs in memory. */
    public static final int MAX_RUNS = 100_000;

    private static final Duration DEFAULT_WARM_UP = Duration.ofSeconds(3);
    private static final String SETTINGS = "settings";

    public static Outline named(String name) {
        return new Outline(name, List.of(), null, Variant.named("default"), Map.of(), null);
    }

    /**
     * Reads the shared fields of a campaign file, and refuses any that are neither these nor {@code own}.
     *
     * @param axesField what this kind of file calls its axes
     */
    public static Outline read(YamlNode root, String format, String axesField, List<String> own) {
        root.field("format").filter(given -> !given.text().equals(format)).ifPresent(given -> {
            throw given.error("this command reads the format " + format + ", not " + given.text());
        });
        List<String> known = new ArrayList<>(List.of("format", "instances", "rounding", "warm-up", axesField));
        known.addAll(own);
        Outline defaults = named(TextFiles.stem(root.file()));
        return new Outline(
                defaults.name,
                root.field("instances").map(Outline::readInstances).orElse(List.of()),
                readRounding(root),
                readVariant(root, defaults.base, known),
                root.field(axesField).map(Outline::readAxes).orElse(Map.of()),
                root.field("warm-up").map(node -> node.as(Durations::parse)).orElse(null));
    }

    public static @Nullable Rounding readRounding(YamlNode root) {
        return root.field("rounding").map(node -> node.as(Rounding::named)).orElse(null);
    }

    /** Applies a mapping's options and {@code settings}; {@code others} are the further fields that it may have. */
    public static Variant readVariant(YamlNode mapping, Variant base, List<String> others) {
        Map<String, YamlNode> values = mapping.fields(Stream.of(Variant.OPTIONS, List.of(SETTINGS), others)
                .flatMap(List::stream)
                .toList());
        values.keySet().retainAll(Variant.OPTIONS);
        mapping.field(SETTINGS).ifPresent(settings -> values.putAll(settings.fields(Variant.settingNames())));
        Variant variant = withoutBudgetIfAmong(base, values);
        for (Map.Entry<String, YamlNode> value : values.entrySet()) {
            Variant before = variant;
            String single = value.getValue().text();
            variant = value.getValue().as(text -> before.with(value.getKey(), single));
        }
        return variant;
    }

    /** A new budget replaces the old one whole: {@code iterations} does not leave an earlier {@code time} in force. */
    public static Variant withoutBudgetIfAmong(Variant variant, Map<String, ?> changes) {
        return setsBudget(changes) ? variant.without(Variant.TIME).without(Variant.ITERATIONS) : variant;
    }

    /** How long a JVM solves unmeasured before its first warm run. */
    public Duration warmUp() {
        return Objects.requireNonNullElse(givenWarmUp, DEFAULT_WARM_UP);
    }

    /** The variant, cold or warm. */
    public Variant withJvm(Variant variant, CampaignRunner runner) {
        return givenWarmUp == null ? runner.coldIfTimed(variant) : variant;
    }

    public Outline withInstances(List<Path> others) {
        return new Outline(name, others, rounding, base, axes, givenWarmUp);
    }

    public Outline withRounding(@Nullable Rounding other) {
        return new Outline(name, instances, other, base, axes, givenWarmUp);
    }

    public Outline withWarmUp(Duration other) {
        return new Outline(name, instances, rounding, base, axes, other);
    }

    /** Adds axes, or replaces those of the same name. */
    public Outline withAxes(Map<String, List<String>> others) {
        others.forEach((axis, values) -> values.forEach(value -> base.with(axis, value)));
        Map<String, List<String>> merged = new LinkedHashMap<>(axes);
        if (setsBudget(others)) {
            merged.remove(Variant.TIME);
            merged.remove(Variant.ITERATIONS);
        }
        merged.putAll(others);
        return new Outline(name, instances, rounding, base, merged, givenWarmUp);
    }

    private static boolean setsBudget(Map<String, ?> values) {
        return values.containsKey(Variant.TIME) || values.containsKey(Variant.ITERATIONS);
    }

    private static List<Path> readInstances(YamlNode names) {
        Path directory = Objects.requireNonNullElse(names.file().getParent(), Path.of(""));
        return names.items().stream()
                .flatMap(item -> item.as(name -> InstanceFiles.find(directory, name)).stream())
                .toList();
    }

    private static Map<String, List<String>> readAxes(YamlNode mapping) {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        mapping.fields(Variant.names()).forEach((axis, list) -> {
            list.items().forEach(item -> item.as(value -> Variant.named(axis).with(axis, value)));
            axes.put(axis, list.items().stream().map(YamlNode::text).toList());
        });
        return axes;
    }
}
