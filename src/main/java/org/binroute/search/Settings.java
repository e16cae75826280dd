package org.binroute.search;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The value of every {@link Setting} for one run. Immutable. */
public final class Settings {
    private final boolean paper;
    private final Map<Setting, String> texts = new EnumMap<>(Setting.class);

    /** Takes the changes to the paper's or the default preset, by the settings' names. */
    public Settings(boolean paper, Map<String, String> changes) {
        this.paper = paper;
        for (Setting setting : Setting.values()) {
            texts.put(setting, changes.getOrDefault(setting.label(), setting.preset(paper)));
        }
    }

    public boolean isPaper() {
        return paper;
    }

    public double number(Setting setting) {
        return setting.parse(text(setting));
    }

    public int count(Setting setting) {
        return (int) Math.round(number(setting));
    }

    public boolean isOn(Setting setting) {
        return text(setting).equals("on");
    }

    public String text(Setting setting) {
        return texts.getOrDefault(setting, "");
    }

    /** The settings that the preset reads, by name. */
    public Map<String, String> asText() {
        Map<String, String> named = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            if (!setting.preset(paper).isEmpty()) {
                named.put(setting.label(), text(setting));
            }
        }
        return named;
    }
}
