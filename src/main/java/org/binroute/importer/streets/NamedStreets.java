package org.binroute.importer.streets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.value.Notes;
import org.binroute.model.GeoPosition;

/** Finds the streets that a list names. Villages share names, so of streets far apart the one among the others is meant. */
final class NamedStreets {
    private static final double APART_METRES = 1000;
    private static final String NUMBER = "\\d+(?:\\h?(?:bis|ter)|[a-z]|/\\d+)?";
    private static final String NUMBERS = NUMBER + "(\\h*[-–]\\h*" + NUMBER + ")?";
    private static final Pattern HOUSE_NUMBER = Pattern.compile("(?i)^" + NUMBERS + ",?\\h+|,?\\h+" + NUMBERS + "$");

    private final StreetMap map;
    /** By a street's name, without a house number. */
    private final Map<String, List<Block>> found = new LinkedHashMap<>();

    NamedStreets(StreetMap map, List<String> names, List<GeoPosition> landmarks, Notes notes) {
        this.map = map;
        Map<String, List<List<Block>>> parts = new LinkedHashMap<>();
        names.forEach(name -> parts.computeIfAbsent(street(name), street -> parts(map.named(street))));
        List<GeoPosition> sure = parts.values().stream()
                .filter(some -> some.size() == 1)
                .map(some -> some.get(0).get(0).middle())
                .toList();
        List<GeoPosition> around = sure.isEmpty() ? landmarks : sure;
        Set<String> chosen = new LinkedHashSet<>();
        parts.forEach((name, some) -> {
            if (some.size() > 1 && !around.isEmpty()) {
                GeoPosition middle = Globe.median(around);
                List<Block> nearest = Collections.min(
                        some,
                        Comparator.comparingDouble(
                                part -> Globe.metres(middle, part.get(0).middle())));
                chosen.add(nearest.get(0).street() + " ("
                        + Globe.text(nearest.get(0).middle()) + ")");
                found.put(name, nearest);
            } else {
                found.put(name, some.stream().flatMap(List::stream).toList());
            }
        });
        // Only now, so that a street which is shut does not give way to its namesake in another village.
        Set<Block> open = Set.copyOf(map.drivable(
                found.values().stream().flatMap(List::stream).distinct().toList()));
        found.replaceAll(
                (name, blocks) -> blocks.stream().filter(open::contains).toList());
        if (!chosen.isEmpty()) {
            notes.warn(
                    "the map has these names in several places, and the one nearest to the rest of the list is taken; draw"
                            + " the street as a line if another is meant: " + String.join(", ", chosen));
        }
    }

    /** Empty if the map has no such street that a truck can drive. */
    List<Block> blocks(String name) {
        return found.getOrDefault(street(name), List.of());
    }

    /** Whether it has one house's number, rather than a range or none. */
    boolean isAddress(String name) {
        Matcher number = HOUSE_NUMBER.matcher(name);
        return !street(name).equals(name) && number.find() && number.group(1) == null && number.group(2) == null;
    }

    /** A number may be a part of the street's own name. */
    String street(String name) {
        return map.named(name).isEmpty() ? HOUSE_NUMBER.matcher(name).replaceFirst("") : name;
    }

    /** The blocks in groups that no long gap parts. */
    private static List<List<Block>> parts(List<Block> blocks) {
        List<List<Block>> parts = new ArrayList<>();
        List<Block> left = new ArrayList<>(blocks);
        while (!left.isEmpty()) {
            List<Block> part = new ArrayList<>(List.of(left.remove(0)));
            for (int at = 0; at < part.size(); at++) {
                Block block = part.get(at);
                Predicate<Block> near = other -> Globe.metres(block.middle(), other.middle())
                        < APART_METRES + (block.metres() + other.metres()) / 2;
                part.addAll(left.stream().filter(near).toList());
                left.removeIf(near);
            }
            parts.add(blocks.stream().filter(Set.copyOf(part)::contains).toList());
        }
        return parts;
    }
}
