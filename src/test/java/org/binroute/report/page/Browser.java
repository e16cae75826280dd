package org.binroute.report.page;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The Chromium on the PATH, with its background traffic off. Its headless shell does the same in a third less time. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    private Browser(Path chromium, Path chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, Level.WARNING.getName()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
    }

    /** Skips the calling test, with a notice, where there is none. */
    public static Browser start() {
        return onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(chromium -> onPath("chromedriver").map(chromedriver -> new Browser(chromium, chromedriver)))
                .orElseGet(() -> {
                    String notice = "The pages are not tested: Chromium and chromedriver are not both on the PATH.";
                    System.err.println(notice);
                    return abort(notice);
                });
    }

    private static Optional<Path> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void open(Path page, int width, int height) {
        open(page.toUri(), width, height);
    }

    public void open(URI page, int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        // Otherwise a page of the same name would only change its address.
        driver.get("about:blank");
        driver.get(page.toString());
    }

    public void reload() {
        driver.navigate().refresh();
    }

    /** Visits a page in a second tab, and comes back. The first keeps its focus, as if it were on another desk. */
    public void inAnotherTab(String address, Runnable visit) {
        driver.executeCdpCommand("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB).get(address);
        visit.run();
        driver.close();
        driver.switchTo().window(first);
    }

    /** Waits for an element to appear. */
    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** What an element shows, on one line. */
    public String text(String selector) {
        return find(selector).getText().replaceAll("\\s+", " ");
    }

    /** The value of a JavaScript expression, as text. */
    public String evaluate(String expression) {
        return Objects.toString(driver.executeScript("return " + expression));
    }

    /** A figure of an element's box in the window, such as its top or its width. */
    public double edge(String selector, String edge) {
        find(selector);
        return Double.parseDouble(
                evaluate("document.querySelector('" + selector + "').getBoundingClientRect()." + edge));
    }

    public void press(CharSequence key) {
        driver.switchTo().activeElement().sendKeys(key);
    }

    /** For the mouse, and for keys that are held. */
    public Actions hand() {
        return new Actions(driver, Duration.ZERO);
    }

    public int count(String selector) {
        return Integer.parseInt(evaluate("document.querySelectorAll('" + selector + "').length"));
    }

    /** Switches to the print style, and tells the page as a print dialogue would. */
    public void previewPrint(boolean on) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", on ? "print" : ""));
        evaluate("dispatchEvent(new Event('" + (on ? "beforeprint" : "afterprint") + "'))");
    }

    /** Script errors and refused requests since the last call. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
