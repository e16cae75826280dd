package org.binroute.importer.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.io.text.Spelling;

/** Finds things by the name of their street, as people write it: "high st" is "High Street". */
public final class StreetNames<T> {
    /** Words that mean the same in a name. The first of each stands for the others. */
    private static final Map<String, String> SHORT = Stream.of(
                    "st street saint sant",
                    "rd road",
                    "av ave avenue avinguda avenida avda",
                    "ln lane",
                    "dr drive doctor doktor",
                    "cl close",
                    "ct court",
                    "cres crescent",
                    "gdns gardens",
                    "gr grove",
                    "ter terr terrace",
                    "sq square",
                    "pl place plaza placa platz piazza",
                    "bd blvd boulevard",
                    "hwy highway",
                    "pkwy parkway",
                    "cir circle",
                    "c carrer calle",
                    "ctra carretera",
                    "pg passeig paseo",
                    "ptge passatge pasaje",
                    "r rue rua",
                    "ch chem chemin",
                    "rte route",
                    "imp impasse",
                    "n north",
                    "s south",
                    "e east",
                    "w west")
            .map(words -> List.of(words.split(" ")))
            .flatMap(words -> words.stream().map(word -> Map.entry(word, words.get(0))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> PARTICLES =
            Set.of("the de del dels des du d la le les l el els los las di da do dos".split(" "));

    private final Map<String, List<T>> byKey = new HashMap<>();
    private final Map<String, Set<String>> keysByGist = new HashMap<>();
    private final Map<String, Set<String>> pairsOfName = new TreeMap<>();

    public StreetNames(List<T> things, Function<T, String> name) {
        Map<String, List<T>> byName =
                things.stream().collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()));
        byName.remove("");
        byName.forEach((written, named) -> {
            pairsOfName.put(written, pairs(written));
            byKey.computeIfAbsent(Words.key(written), key -> new ArrayList<>()).addAll(named);
            keysByGist.computeIfAbsent(gist(written), gist -> new HashSet<>()).add(Words.key(written));
        });
    }

    /** None if the name is not known, or if it is short for several. */
    public List<T> find(String name) {
        List<T> exact = byKey.get(Words.key(name));
        if (exact != null) {
            return exact;
        }
        Set<String> keys = keysByGist.getOrDefault(gist(name), Set.of());
        return keys.size() == 1 ? byKey.getOrDefault(keys.iterator().next(), List.of()) : List.of();
    }

    /** The nearest of the names that share over half their pairs of letters with it. */
    public Optional<String> similar(String name) {
        Set<String> own = pairs(name);
        List<String> alike = new ArrayList<>();
        pairsOfName.forEach((known, pairs) -> {
            if (4 * own.stream().filter(pairs::contains).count() > own.size() + pairs.size()) {
                alike.add(known);
            }
        });
        return Spelling.nearest(name, alike);
    }

    /** Neighbours in either order, since typists swap them. */
    private static Set<String> pairs(String name) {
        int[] letters = gist(name).codePoints().toArray();
        return IntStream.range(1, letters.length)
                .mapToObj(at -> Character.toString(Math.min(letters[at - 1], letters[at]))
                        + Character.toString(Math.max(letters[at - 1], letters[at])))
                .collect(Collectors.toSet());
    }

    /** What is left of a name without its particles, and with its usual words and umlauts made short. */
    private static String gist(String name) {
        return Words.of(name).stream()
                .filter(word -> !PARTICLES.contains(word))
                .map(word -> SHORT.getOrDefault(word, word)
                        .replaceFirst("(strasse|straat)$", "str")
                        .replaceAll("([aou])e", "$1"))
                .collect(Collectors.joining());
    }
}
