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
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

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
        awaitWork();
    }

    /** Starts the service anew, with a token or none, and opens the same work there. */
    void restart(String token) throws IOException {
        String place = browser.evaluate("location.search + location.hash");
        server.close();
        Server.Settings was = Server.Settings.local(store);
        server = Server.start(
                new Server.Settings(was.host(), 0, token, store, was.threads(), was.quota(), null, was.log()));
        browser.open(URI.create(address() + place), WIDTH, HEIGHT);
    }

    /** Waits until her work is open. */
    void awaitWork() {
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
        drag(browser.hand(), from, to);
    }

    void tap(String selector) {
        finger().click(browser.find(selector)).perform();
    }

    void swipe(String from, String to) {
        drag(finger(), from, to);
    }

    private Actions finger() {
        return browser.hand().setActivePointer(PointerInput.Kind.TOUCH, "finger");
    }

    private void drag(Actions hand, String from, String to) {
        hand.clickAndHold(browser.find(from))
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
