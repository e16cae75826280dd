package org.binroute.importer.waste;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** OpenStreetMap's {@code recycling:*} tags list what a container takes, so several may stand for one bin. */
final class RecyclingTags {
    static final Pattern TAG = Pattern.compile("(?:\\w+\\.)*recycling:(\\w+)");

    private static final Map<String, String> TAKEN = Map.of(
            "paper", "paper_packaging|cardboard|cartons|magazines|newspapers?",
            "glass", "glass_bottles|glass_jars",
            "plastic", "plastic_(bottles|packaging|bags)|pet|pet_drink_bottles",
            "cans", "aluminium|aluminium_cans|metal_packaging",
            "clothes", "shoes|textiles",
            "organic", "food_waste");

    private RecyclingTags() {}

    /** The kind of container that takes this material. */
    static String container(String material) {
        return TAKEN.entrySet().stream()
                .filter(kind -> material.toLowerCase(Locale.ROOT).matches(kind.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(material);
    }
}
