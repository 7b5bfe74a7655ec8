package org.cotaxi.simulation.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Every step waits for what it needs, so a busy machine only makes it slower. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int POLL_MS = 40;

    private final ChromeDriver driver;

    /** Skips the test if there is no browser. */
    Browser() {
        File chromium = onPath("chromium", "chromium-browser", "google-chrome");
        File chromedriver = onPath("chromedriver");
        assumeTrue(chromium != null && chromedriver != null,
                "chromium and chromedriver are not both on the PATH; on Debian, install chromium and chromium-driver");
        ChromeOptions options = new ChromeOptions().setBinary(chromium).addArguments("--headless", "--disable-gpu",
                "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--disable-dev-shm-usage", "--window-size=1200,800");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setScriptTimeout(PATIENCE);
        driver = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(chromedriver)
                .withTimeout(PATIENCE).build(), options);
    }

    /** Loads a page afresh, and waits for its first frame. */
    void open(String url) {
        leave();
        driver.get(url);
        until("the map is drawn", () -> !find("#loading").isDisplayed());
    }

    void leave() {
        driver.get("about:blank");
    }

    String url() {
        return driver.getCurrentUrl();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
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
        see("#content h2", id);
    }

    /** Runs a script, and awaits its promise if it returns one. */
    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Script errors, failed requests and breaches of the content policy since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream().map(LogEntry::getMessage).toList();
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

    @Override
    public void close() {
        driver.quit();
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (NoSuchElementException | StaleElementReferenceException | ElementNotInteractableException
                | JavascriptException notYet) {
            return false;
        }
    }

    private static File onPath(String... names) {
        return Stream.of(names).flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))).filter(File::canExecute).findFirst().orElse(null);
    }
}
