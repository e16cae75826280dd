package org.binroute.server.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times an edit at 2,000 points in a browser, from the drop to the painted frame with its figures. The drop follows
 * the drag at once, so that the page cannot price it beforehand. This is no test, and runs only when it is named:
 * {@code mvn test -Dtest=EditBenchmark}. With {@code -Dfiles=A,B} it takes those files in place of a made-up list;
 * their points must be named b1, b2 and so on.
 */
class EditBenchmark {
    private static final int POINTS = 2000;
    private static final int DROPS = Integer.getInteger("drops", 40);

    /** A timer that is set in a frame's callback runs once that frame is painted; this one, before the page's own. */
    private static final String STOPWATCH = """
            (window.laps = [], addEventListener('pointerup', (drop) => {
              const old = document.querySelector('#totals > *');
              const look = () => requestAnimationFrame(() => old.isConnected
                ? look()
                : setTimeout(() => laps.push(performance.now() - drop.timeStamp)));
              document.getElementById('ghost') && look();
            }, true))""";

    @TempDir
    Path folder;

    @Test
    void dropPointsOnOtherCrews() throws IOException {
        String given = System.getProperty("files");
        Path[] files = given == null
                ? new Path[] {madeUpList()}
                : Arrays.stream(given.split(",")).map(Path::of).toArray(Path[]::new);
        try (Desk desk = new Desk(folder.resolve("store"))) {
            desk.begin(files);
            desk.click("#tab-rounds");
            desk.solve("#solve-afresh");
            desk.browser.evaluate(STOPWATCH);
            Random random = new Random(1);
            for (int drop = 0; drop < DROPS; drop++) {
                desk.pick("b" + (1 + random.nextInt(POINTS - 1)));
                desk.drag("#map", "#board tbody tr:nth-child(" + (1 + drop % 4) + ") th");
                assertThat(desk.status()).startsWith("Moved");
            }
            double[] laps = Arrays.stream(desk.browser.evaluate("laps.join()").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(laps).hasSize(DROPS);
            double first = laps[0];
            Arrays.sort(laps);
            System.out.printf(
                    Locale.ROOT,
                    "From the drop to the new figures, %d drops: median %.0f ms, nine in ten within %.0f ms, the first %.0f ms%n",
                    DROPS,
                    laps[DROPS / 2],
                    laps[DROPS * 9 / 10 - 1],
                    first);
        }
    }

    private Path madeUpList() throws IOException {
        Random random = new Random(1);
        StringBuilder list = new StringBuilder("id,address,lat,lon,paper,glass\n");
        for (int id = 1; id <= POINTS; id++) {
            list.append(String.format(
                    Locale.ROOT,
                    "b%d,Long Street,%.5f,%.5f,%d,%d%n",
                    id,
                    47.3 + 0.05 * random.nextDouble(),
                    2.25 + 0.08 * random.nextDouble(),
                    200 + random.nextInt(400),
                    100 + random.nextInt(200)));
        }
        return Files.writeString(folder.resolve("bins.csv"), list);
    }
}
