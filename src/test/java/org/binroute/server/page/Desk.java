package org.binroute.server.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binroute.report.page.Browser;
import org.binroute.server.Server;
import org.openqa.selenium.Keys;

/** A planner at her page: a browser, and a service of its own on loopback. */
final class Desk implements AutoCloseable {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 768;

    final Browser browser = Browser.start();
    private final Path store;
    private Server server;

    Desk(Path store) throws IOException {
        this.store = store;
        server = Server.start(Server.Settings.local(store));
    }

    URI address() {
        return server.address();
    }

    /** Opens the home page, and hands it files. */
    void begin(Path... files) {
        browser.open(address(), WIDTH, HEIGHT);
        browser.find("#choose-files-input")
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        browser.find("#tabs [aria-current]");
        settle();
    }

    /** Starts the service anew, and opens the same work there. */
    void restart() throws IOException {
        String place = browser.evaluate("location.search + location.hash");
        server.close();
        server = Server.start(Server.Settings.local(store));
        browser.open(URI.create(address() + place), WIDTH, HEIGHT);
        browser.find("#tabs [aria-current]");
        settle();
    }

    /** Waits until the page has done and saved all that it was asked. */
    void settle() {
        browser.find("body:not([aria-busy])");
    }

    void click(String selector) {
        browser.find(selector).click();
        settle();
    }

    void type(String selector, CharSequence... keys) {
        browser.find(selector).clear();
        browser.find(selector).sendKeys(keys);
        settle();
    }

    void press(CharSequence... keys) {
        browser.press(Keys.chord(keys));
        settle();
    }

    /** Presses a button that solves, and stops at the first plan that is drawn. */
    void solve(String button) {
        browser.find(button).click();
        browser.find("#curve > *");
        browser.evaluate("document.getElementById('stop').click()");
        browser.find("#panel fieldset:enabled");
        settle();
        assertThat(browser.count("#status.alarm")).as(status()).isZero();
    }

    /** Picks a point by its name, which also brings it to the middle of the map. */
    void pick(String name) {
        type("#finder input", name, Keys.ENTER);
    }

    void drag(String from, String to) {
        browser.hand()
                .clickAndHold(browser.find(from))
                .moveByOffset(0, 8)
                .moveToElement(browser.find(to), 0, 2)
                .release()
                .perform();
        settle();
    }

    String status() {
        return browser.text("#status");
    }

    @Override
    public void close() throws IOException {
        browser.close();
        server.close();
    }
}
