package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.binroute.report.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The background map, against a tile server of the test's own. */
class TilesTest extends PageFixture {
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;

    /** Here the page is meant to fetch, and the browser logs each refusal. */
    @Override
    @AfterEach
    void thePageRanCleanlyAndFetchedNothing() {
        server.stop(0);
        assertThat(browser.complaints()).noneMatch(text -> text.matches(".*(Uncaught|Content Security Policy).*"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void showsTheTilesOnlyOnceAskedTo(boolean readable) throws IOException {
        openWithServer(200, readable, false);
        assertThat(requests).hasValue(0);

        browser.find("#background").click();
        browser.find("#map.tiled .leaflet-tile-loaded");
        assertThat(browser.text("#tile-trouble")).isEmpty();
        assertThat(browser.text(".leaflet-control-attribution")).contains("<b>Town survey</b>, after OpenStreetMap");
        assertThat(browser.text(".leaflet-control-attribution a[href='https://www.openstreetmap.org/copyright']"))
                .isEqualTo("OpenStreetMap");
    }

    @ParameterizedTest
    @CsvSource({"403,true,false", "403,false,false", "429,false,true", "200,true,true"})
    void aRefusalPictureIsNoMap(int status, boolean readable, boolean onePicture) throws IOException {
        openWithServer(status, readable, onePicture);
        browser.find("#background").click();

        assertThat(browser.text("#tile-trouble:not(:empty)")).contains("127.0.0.1", "refused");
        assertThat(browser.count("#map.tiled, #map img[src]")).isZero();
    }

    private void openWithServer(int status, boolean readable, boolean onePicture) throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            if (readable) {
                exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
            }
            sendPicture(
                    exchange, status, onePicture ? 0 : exchange.getRequestURI().hashCode());
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.png";
        TileServer tiles = TileServer.of(address, "<b>Town survey</b>, after OpenStreetMap");
        browser.open(
                Sample.streets().writeTo(folder.resolve("plan.html"), reports -> reports.withTiles(tiles)), 600, 600);
    }

    private static void sendPicture(HttpExchange exchange, int status, int colour) throws IOException {
        BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, colour);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", png);
        exchange.getResponseHeaders().add("Content-Type", "image/png");
        exchange.sendResponseHeaders(status, png.size());
        png.writeTo(exchange.getResponseBody());
        exchange.close();
    }
}
