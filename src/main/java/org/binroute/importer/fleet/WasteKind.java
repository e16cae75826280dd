package org.binroute.importer.fleet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.importer.value.Words;

/**
 * A waste type as the fleet file describes it.
 *
 * @param names other headings and labels that mean this type
 * @param amount what one full bin holds, where the bin list does not say
 */
public record WasteKind(String id, List<String> names, Optional<Double> amount, Optional<Double> density) {
    /** The common fractions, each under the names that European open data gives it. */
    private static final List<List<String>> SYNONYMS = Stream.of(
                    "glass glassbottles glas altglas verre vidrio vetro vidro",
                    "greenglass grunglas gruenglas gruen grun",
                    "whiteglass clearglass weissglas weiss",
                    "brownglass braunglas braun",
                    "mixedglass buntglas bunt",
                    "paper paperpackaging newspaper magazines papier altpapier papel carta",
                    "cardboard carton karton pappe cartone",
                    "plastic plasticbottles plasticpackaging plastics plastik kunststoff plastique plastico plastica",
                    "packaging emballages verpackungen leichtverpackungen envases imballaggi",
                    "metal metals metall altmetall cans dosen",
                    "organic organics bio biowaste biomull biomuell bioabfall biodechets organico organica compost food",
                    "residual general restmull restmuell restabfall orduresmenageres resto indifferenziato",
                    "textile textiles clothes altkleider ropa")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    /** Whether the fleet file itself gives this name. */
    public boolean isCalled(String label) {
        String key = Words.key(label);
        return Stream.concat(Stream.of(id), names.stream())
                .anyMatch(name -> Words.key(name).equals(key));
    }

    public boolean isSynonym(String label) {
        String own = Words.key(id);
        String key = Words.key(label);
        return SYNONYMS.stream().anyMatch(group -> group.contains(own) && group.contains(key));
    }

    /** Whether bins are also made of it. */
    public static boolean isAlsoBinMaterial(String label) {
        String key = Words.key(label);
        return SYNONYMS.stream()
                .anyMatch(group -> group.contains(key) && (group.contains("plastic") || group.contains("metal")));
    }

    public static boolean isCommon(String label) {
        String key = Words.key(label);
        return SYNONYMS.stream().anyMatch(group -> group.contains(key));
    }
}
