package snsim.api.browser;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * One headless Chromium for all tests of a JVM. It uses the browser and driver on the PATH and
 * downloads nothing; without them, a test that opens a page is skipped and says why.
 */
public final class Browser {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /**
   * Selenium warns when it has no DevTools binding for the browser, which these tests never use.
   */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private static @Nullable Browser shared;

  private final ChromeDriver driver;

  private Browser(Path browser, Path chromedriver) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1360,1000");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build();
    driver = new ChromeDriver(service, options);
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
  }

  /** Shows a file, or skips the test if there is no browser. */
  public static Browser open(Path file) {
    return open(file.toUri().toString());
  }

  /** Shows a page, or skips the test if there is no browser. */
  public static synchronized Browser open(String url) {
    if (shared == null) {
      Optional<Path> browser = onPath("chromium", "chromium-browser", "google-chrome");
      Optional<Path> chromedriver = onPath("chromedriver");
      if (browser.isEmpty() || chromedriver.isEmpty()) {
        String reason = "Skipping a browser test: chromium and chromedriver are not on the PATH.";
        System.err.println(reason);
        return abort(reason);
      }
      shared = new Browser(browser.get(), chromedriver.get());
    }
    shared.driver.get("about:blank");
    shared.errors();
    shared.driver.get(url);
    return shared;
  }

  /** Returns the first element that matches a CSS selector. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of every element that matches a CSS selector, visible or not. */
  public List<String> texts(String selector) {
    return strings(
        "[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  /** Returns the value of a JavaScript expression that gives an array. */
  public List<String> strings(String expression, Object... arguments) {
    Object values = driver.executeScript("return " + expression, arguments);
    return ((List<?>) Objects.requireNonNull(values)).stream().map(String::valueOf).toList();
  }

  /** Waits until a JavaScript expression is true, and fails if it does not become so. */
  public void await(String condition) {
    driver.executeAsyncScript(
        "const done = arguments[0];"
            + "(function poll() { if ("
            + condition
            + ") done(); else setTimeout(poll, 50); })();");
  }

  /** Returns the address of everything that the page has fetched. */
  public List<String> requests() {
    return strings("performance.getEntriesByType('resource').map(entry => entry.name)");
  }

  /** Returns the errors on the console since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Clicks a link that opens a new tab, and goes on in that tab alone. */
  public void follow(String selector) {
    String old = driver.getWindowHandle();
    find(selector).click();
    String opened =
        driver.getWindowHandles().stream().filter(tab -> !tab.equals(old)).findAny().orElseThrow();
    driver.close();
    driver.switchTo().window(opened);
  }

  private static Optional<Path> onPath(String... names) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String name : names) {
      for (String folder : path.split(File.pathSeparator, -1)) {
        Path program = Path.of(folder, name);
        if (Files.isRegularFile(program) && Files.isExecutable(program)) {
          return Optional.of(program);
        }
      }
    }
    return Optional.empty();
  }
}
