package org.binroute.importer;

import java.util.List;
import java.util.Map;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * What a user can settle about a list of bins; whatever is null is not done.
 *
 * @param groupBy the heading whose equal values join rows into one point
 * @param groupWithin the metres within which rows join into one point
 * @param days the days to plan, instead of the fleet file's
 * @param streets whether points are houses and polygons districts, which are collected along their streets
 */
public record BinOptions(
        TableOptions table,
        AmountOptions amounts,
        @Nullable String groupBy,
        @Nullable Double groupWithin,
        @Nullable String days,
        boolean streets) {

    /** From the values of {@link BinFlags}, by their names without the dashes. */
    public static BinOptions of(Map<String, List<String>> values) {
        BinFlags flags = new BinFlags();
        try {
            new CommandLine(flags)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .parseArgs(values.entrySet().stream()
                            .flatMap(flag -> flag.getValue().stream().map(value -> "--" + flag.getKey() + "=" + value))
                            .toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        return flags.options();
    }
}
