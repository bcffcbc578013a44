package dev.gavel.governance;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.gavel.governance.accounts.Passwords;
import dev.gavel.governance.platform.Actor;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;

/** The console in the installed Chromium. A script error or a breach of the content security policy fails the test. */
public abstract class BrowserTest extends ServiceTest {
    protected static final String PASSWORD = "a long enough password";
    private static final int PATIENCE_MILLIS = 30_000;
    private static @Nullable Browser browser;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    @Autowired
    private Passwords passwords;

    @AfterEach
    void closeThePages() {
        contexts.forEach(BrowserContext::close);
        contexts.clear();
        assertThat(faults).as("script errors and policy violations").isEmpty();
    }

    /** A page in a browser profile of its own, which takes paths such as {@code /imports}. */
    protected Page newPage() {
        BrowserContext context = browser()
                .newContext(
                        new Browser.NewContextOptions().setBaseURL(baseUrl()).setViewportSize(1366, 768));
        context.setDefaultTimeout(PATIENCE_MILLIS);
        contexts.add(context);
        Page page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return page;
    }

    protected Page signIn(Actor actor) {
        passwords.reset(Actor.SYSTEM, actor.name(), PASSWORD);
        Page page = newPage();
        page.navigate("/login");
        page.getByLabel("Account name").fill(actor.name());
        page.getByLabel("Password").fill(PASSWORD);
        press(page, "Sign in");
        page.locator(".who").waitFor();
        return page;
    }

    /** Clicks the button with just this name. */
    protected static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    /** Says yes to the question that a {@code data-confirm} asks. */
    protected static void confirm(Page page) {
        page.locator("dialog button[value=yes]").click();
    }

    /** Fails on anything that axe rates serious or critical. */
    protected static void assertAccessible(Page page) {
        page.waitForLoadState();
        List<String> violations = new AxeBuilder(page)
                .setLegacyMode(true).analyze().getViolations().stream()
                        .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                        .flatMap(rule -> rule.getNodes().stream().map(node -> rule.getId() + ": " + node.getHtml()))
                        .toList();
        assertThat(violations).as("accessibility of %s", page.url()).isEmpty();
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium())
                            .setArgs(List.of("--disable-background-networking", "--disable-gpu")));
        }
        return browser;
    }

    private static Path chromium() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome", "chrome.exe")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The browser tests need Chromium on PATH."));
    }
}
