package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The page of --html in headless Chromium, without a network. Screenshots go to target/. */
@ExtendWith(Installation.class)
class PageIT {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Project.program("chromium", "chromium-browser", "google-chrome").toFile())
            .addArguments("--headless", "--disable-gpu", "--window-size=1280,1000")
            .addArguments("--disable-background-networking", "--disable-component-update")
            .addArguments("--disable-sync", "--disable-quic", "--no-first-run")
            .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    ChromeDriverService driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Project.program("chromedriver").toFile())
            .build();
    browser = new ChromeDriver(driver, options);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** A request that the page's policy refused would show here too. */
  @AfterEach
  void theConsoleIsSilent() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  private void open(String program, String arguments) throws Exception {
    String line = "baton check --html page.html '%s' -- %s";
    Shell.Ended check =
        Shell.run(
            folder, Installation.with(line.formatted(Project.ROOT.resolve(program), arguments)));
    assertThat(folder.resolve("page.html")).as("%s", check).exists();
    browser.get(folder.resolve("page.html").toUri().toString());
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static int count(String selector) {
    return browser.findElements(By.cssSelector(selector)).size();
  }

  private static String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  private static void press(Keys... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void photograph(String name) throws Exception {
    Files.write(Path.of("target", name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void aDeadlockCanBeSteppedThroughToWhoWaitsForWhat() throws Exception {
    open("cases/library/Forks.java", "3 naive");
    int steps = count("#lanes .step");

    assertThat(text("h1")).startsWith("deadlock ");
    assertThat(text("#position")).isEqualTo("Step 1 of " + steps);
    press(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_UP);
    assertThat(text("#position")).isEqualTo("Step 2 of " + steps);
    press(Keys.END, Keys.ARROW_DOWN);
    assertThat(text("#position")).isEqualTo("Step " + steps + " of " + steps);

    assertThat(text("#lines .current")).contains(text("#lanes .current .moves div"));
    assertThat(texts("#queues th")).contains("forks[0]", "forks[1]", "forks[2]");
    assertThat(texts("#waitFor .resource")).contains("forks[0]", "forks[1]", "forks[2]");
    photograph("deadlock");
  }

  @Test
  void aStarvationsCycleIsMarkedAndLitInTheDiagram() throws Exception {
    open("cases/fairness/TestAndSet.java", "");
    String firstOfCycle = text("#lanes .cycle td");

    assertThat(texts("#lanes .cycle-mark"))
        .containsExactly("From here the run repeats for ever", "Back to step " + firstOfCycle);
    press(Keys.END, Keys.ARROW_DOWN);
    assertThat(text("#position")).startsWith("Step " + firstOfCycle + " of ");
    assertThat(count("#variables tr")).isPositive();
    assertThat(count("#diagram .link.on_path")).isPositive().isLessThan(count("#diagram .link"));
    photograph("starvation");
  }

  @Test
  void aVerifiedProgramHasADiagramAndNoTrace() throws Exception {
    open("cases/library/Forks.java", "2 ordered");

    assertThat(text("h1")).startsWith("verified ");
    assertThat(browser.findElement(By.id("run")).isDisplayed()).isFalse();
    assertThat(count("#diagram .box")).isGreaterThan(1);
    assertThat(count("#diagram .on_path")).isZero();
    photograph("verified");
  }

  @Test
  void theUsersTextStaysText() throws Exception {
    String shown = "</script><img src=x>\"\\N&lt;\\u001b[2J{{data}}";
    open("baton-tests/src/test/resources/Hostile.java", "'</title><img src=y>'");
    press(Keys.END);

    assertThat(count("img")).isZero();
    assertThat(count("script")).isEqualTo(2);
    assertThat(browser.getTitle()).contains("</title><img src=y>");
    assertThat(texts("#lanes th")).contains(shown);
    assertThat(texts("#outcomes li")).containsExactly(shown);
    assertThat(texts("#waitFor .box")).contains(shown);
    assertThat(text("#lines")).contains("// </pre><!--<script>");
  }
}
