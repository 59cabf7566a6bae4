package fe310.tools;

import fe310.tools.internal.process.Tool;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, looking at a report from its file. */
public final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings, which we do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  public Browser() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    var options = new ChromeOptions().setBinary(Tool.CHROMIUM.path().toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1500,950");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Tool.CHROMEDRIVER.path().toFile())
            .withTimeout(Duration.ofMinutes(1))
            .build();
    driver = new ChromeDriver(service, options);
  }

  /** Loads the page afresh at an address such as {@code path=core&tab=ports}. */
  public void open(Path page, String address) {
    driver.get("about:blank");
    driver.get(page.toUri() + "#" + address);
  }

  public WebElement find(String selector) {
    awaitRendering();
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that matches. */
  public List<String> texts(String selector) {
    awaitRendering();
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) run(script, selector)).stream().map(String::valueOf).toList();
  }

  /** Each row of the page's tables, with its cells joined by " | ". */
  public List<String> rows() {
    awaitRendering();
    String script =
        "return [...document.querySelectorAll('tr')]"
            + ".map(row => [...row.cells].map(cell => cell.textContent).join(' | '))";
    return ((List<?>) run(script)).stream().map(String::valueOf).toList();
  }

  public String address() {
    return driver.getCurrentUrl().replaceFirst(".*#", "");
  }

  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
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

  /** A click changes the address at once, and the view in a later task. */
  private void awaitRendering() {
    driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
  }
}
