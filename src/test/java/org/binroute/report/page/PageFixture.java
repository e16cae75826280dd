package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.binroute.report.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** One browser for all tests of the page, since starting it takes longer than most of them. */
abstract class PageFixture {
    static Browser browser;

    @TempDir
    Path folder;

    /** JUnit closes what its root store holds when all tests have run. */
    @RegisterExtension
    static final BeforeAllCallback SHARED_BROWSER = context -> browser = context.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Browser.class, key -> Browser.start(), Browser.class);

    @AfterEach
    void thePageRanCleanlyAndFetchedNothing() {
        browser.previewPrint(false);
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.evaluate("performance.getEntriesByType('resource').length"))
                .isEqualTo("0");
    }

    /** Presses a button that prints, with a preview in place of the browser's dialogue. */
    static void printWith(String button) {
        browser.evaluate("window.print = () => {}");
        browser.find(button).click();
        browser.previewPrint(true);
    }

    void open(Sample sample) {
        browser.open(sample.writeTo(folder.resolve("plan.html")), 1280, 900);
    }

    /** Not the visible text: a card fades in. */
    static String card() {
        return String.valueOf(browser.find(".place-card").getDomProperty("textContent"));
    }

    static boolean scrollsSideways() {
        return Boolean.parseBoolean(browser.evaluate("document.documentElement.scrollWidth > innerWidth"));
    }
}
