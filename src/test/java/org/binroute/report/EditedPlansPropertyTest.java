package org.binroute.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Report;
import org.binroute.report.measure.Space;
import org.binroute.report.page.PageExtras;

/** However a plan was edited, it has a report in every format, and none hides a fault. */
class EditedPlansPropertyTest {
    private static final List<Sample> SAMPLES = List.of(Sample.streets(), Sample.week(), NamedCrews.underWay());

    @Property(tries = 60, seed = "27")
    void theSheetsNameEveryFaultOfTheChecker(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Sample sample = oneOf(SAMPLES, random);
        Problem problem = sample.problem();
        Report report =
                Report.of(problem, edited(sample, random), edited(sample, random), Cartography.straight(problem));
        List<String> faults = report.breaches().stream()
                .filter(breach -> !breach.past())
                .map(breach -> breach.text().replace("\"", ""))
                .toList();

        for (Format format : Format.values()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.content(report, PageExtras.NONE).writeTo(out);
            String text = out.toString(StandardCharsets.UTF_8).replace("\\", "").replace("\"", "");
            assertThat(text).isNotEmpty();
            if (Set.of(Format.CSV, Format.GEOJSON, Format.GPX).contains(format)) {
                assertThat(faults).allMatch(text::contains, "in " + format);
            }
        }
    }

    private static Plan edited(Sample sample, Random random) {
        List<Stop> pool = new ArrayList<>(List.of(new Stop.Rest(0), new Stop.Rest(5), new Stop.Visit("gone")));
        Space.placesOf(sample.problem()).forEach(place -> pool.add(new Stop.Visit(place.id())));
        List<Route> routes = new ArrayList<>();
        for (int count = random.nextInt(4); count > 0; count--) {
            Route like = oneOf(sample.plan().routes(), random);
            routes.add(new Route(
                    random.nextInt(9) == 0 ? "cart" : like.vehicleType(),
                    like.departure(),
                    Stream.generate(() -> oneOf(pool, random))
                            .limit(random.nextInt(5))
                            .toList(),
                    random.nextInt(9) == 0 ? "Sun" : like.day(),
                    random.nextInt(4),
                    random.nextInt(5) == 0,
                    random.nextInt(5) == 0));
        }
        return sample.plan().toBuilder().routes(routes).build();
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
