package org.cotaxi.simulation.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser from the PATH. Every step waits for what it needs, so a busy machine only makes it slower. */
public final class Browser {
    public enum Kind { CHROMIUM, FIREFOX }

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("cotaxi.patience", 60));
    private static final int POLL_MS = 40;
    private static final Map<Kind, Browser> STARTED = new EnumMap<>(Kind.class);

    private final RemoteWebDriver driver;
    private final Supplier<List<String>> errors;

    private Browser(RemoteWebDriver driver, Supplier<List<String>> errors) {
        this.driver = driver;
        this.errors = errors;
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        driver.manage().timeouts().scriptTimeout(PATIENCE);
    }

    /** All tests share one of each kind, as starting takes seconds. Skips the test if it is not installed. */
    public static synchronized Browser of(Kind kind, int widthPx) {
        Browser browser = STARTED.computeIfAbsent(kind, any -> kind == Kind.CHROMIUM ? chromium() : firefox());
        browser.driver.manage().window().setSize(new Dimension(widthPx, 800));
        return browser;
    }

    private static Browser chromium() {
        File chromium = onPath("chromium", "chromium-browser", "google-chrome");
        File chromedriver = onPath("chromedriver");
        assumeTrue(chromium != null && chromedriver != null,
                "chromium and chromedriver are not both on the PATH; on Debian, install chromium and chromium-driver");
        ChromeOptions options = new ChromeOptions().setBinary(chromium).addArguments("--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriver driver = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(chromedriver)
                .withTimeout(Duration.ofMinutes(1)).build(), options);
        return new Browser(driver, () ->
                driver.manage().logs().get(LogType.BROWSER).getAll().stream().map(LogEntry::getMessage).toList());
    }

    private static Browser firefox() {
        File firefox = onPath("firefox-esr", "firefox");
        File geckodriver = onPath("geckodriver");
        assumeTrue(firefox != null && geckodriver != null,
                "firefox and geckodriver are not both on the PATH; Debian has firefox-esr, conda-forge geckodriver");
        Firefox started = new Firefox(firefox, geckodriver, Duration.ofMinutes(1));
        return new Browser(started.driver(), started::errors);
    }

    public void visit(String url) {
        driver.get(url);
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** Moves the pointer to some pixels from an element's centre. */
    void hover(String selector, int right, int down) {
        new Actions(driver, Duration.ZERO).moveToElement(find(selector), right, down).perform();
    }

    /** Loads a page afresh, and waits for its first frame. */
    void open(String url) {
        leave();
        driver.get(url);
        until("the map is drawn", () -> run("return document.getElementById('loading').hidden").equals(true));
    }

    public void leave() {
        driver.get("about:blank");
    }

    String url() {
        return driver.getCurrentUrl();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public String text(String selector) {
        return find(selector).getText();
    }

    void see(String selector, String text) {
        until(selector + " shows " + text, () -> text(selector).contains(text));
    }

    void press(String label) {
        until("a button " + label + " is pressed", () -> {
            driver.findElement(By.xpath("//button[not(@disabled)][.='" + label + "' or @aria-label='" + label + "']"))
                    .click();
            return true;
        });
    }

    /** Clicks at some pixels from an element's centre. */
    void click(String selector, int right, int down) {
        new Actions(driver, Duration.ZERO).moveToElement(find(selector), right, down).click().perform();
    }

    void search(String id) {
        find("#search").sendKeys(id, Keys.ENTER);
        see("#content h2", id.strip());
    }

    /** Runs a script, and awaits its promise if it returns one. */
    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Script errors since the last call and, in Chromium, failed requests and breaches of the content policy. */
    public List<String> complaints() {
        return errors.get();
    }

    void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Gave up waiting until " + what + ". The page says:\n" + text("body") + "\n"
                        + complaints());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MS));
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (NoSuchElementException | StaleElementReferenceException | ElementNotInteractableException
                | JavascriptException notYet) {
            return false;
        } catch (WebDriverException failure) {
            // Chromium has no type of exception for a look at a page that is just being replaced.
            if (String.valueOf(failure.getRawMessage()).contains("aborted by navigation")) {
                return false;
            }
            throw failure;
        }
    }

    private static File onPath(String... names) {
        return Stream.of(names).flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))).filter(File::canExecute).findFirst().orElse(null);
    }
}
