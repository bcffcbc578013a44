package dev.gavel.governance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gavel.cli.Gavel;
import dev.gavel.governance.platform.EmbeddedDatabase;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Postmaster;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code gavel serve} as a process of its own, on a free loopback port, for tests that kill it or need two. */
public final class ServiceProcess implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(2);
    static final String PASSWORD = "a long enough password";
    private static final Pattern READY = Pattern.compile("running at (http://\\S+)\\R.+\\R");

    private final Home home;
    private final Process process;
    private final Path output;
    private final Thread cleanUp = new Thread(this::stop);

    private ServiceProcess(Path home, List<String> javaOptions, List<String> arguments) throws IOException {
        this.home = new Home(home).create();
        this.output = Files.createTempFile(home.getParent(), "serve", ".log");
        List<String> words = new ArrayList<>(List.of("serve", "--home", home.toString(), "--port", "0"));
        words.addAll(arguments);
        this.process =
                command(javaOptions, words).redirectOutput(output.toFile()).start();
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Returns at once; {@link #url} waits. */
    public static ServiceProcess start(Path home, String... arguments) throws IOException {
        // A short life gains nothing from the optimising compiler.
        return start(home, List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms256m", "-Xmx1g"), arguments);
    }

    public static ServiceProcess start(Path home, List<String> javaOptions, String... arguments) throws IOException {
        return new ServiceProcess(home, javaOptions, List.of(arguments));
    }

    /** Any {@code gavel} command, in a JVM of its own. */
    public static ProcessBuilder command(List<String> javaOptions, List<String> arguments) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(javaOptions);
        words.add(Gavel.class.getName());
        words.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }

    /** Runs a {@code gavel} command in this JVM, and returns what it said. */
    public static String gavel(int status, Object... words) {
        StringWriter said = new StringWriter();
        int actual = Gavel.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.of(words).map(Object::toString).toArray(String[]::new));
        assertThat(actual).as(said::toString).isEqualTo(status);
        return said.toString();
    }

    public String url() {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> !process.isAlive() || READY.matcher(said()).find());
        return find(READY.pattern());
    }

    public Client nobody() {
        return Client.of(url());
    }

    public String said() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of a pattern in what the process has printed. */
    public String find(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(said());
        assertThat(found.find()).as(this::said).isTrue();
        return found.group(1);
    }

    /** Follows the printed link, as the operator would, and returns the new administrator's client. */
    public Client createAdministrator() {
        Client browser = nobody().withCookies();
        String code = find("/setup\\?code=(\\w+)");
        browser.form(
                        "/setup",
                        "_csrf",
                        browser.csrfToken("/setup?code=" + code),
                        "code",
                        code,
                        "name",
                        "administrator",
                        "displayName",
                        "Administrator",
                        "password",
                        PASSWORD,
                        "passwordAgain",
                        PASSWORD)
                .expect(302);
        return withToken("administrator");
    }

    public Client createAccount(Client administrator, String name, Role role) {
        administrator
                .at(url())
                .post(
                        "/api/v1/accounts",
                        Map.of("name", name, "displayName", name, "roles", List.of(role), "password", PASSWORD))
                .expect(201);
        return withToken(name);
    }

    public Client withSession(String name) {
        Client browser = nobody().withCookies();
        assertThat(browser.signIn(name, PASSWORD).location()).isEqualTo("/");
        return browser;
    }

    public Connection database() throws IOException, SQLException {
        return EmbeddedDatabase.source(
                        home, Postmaster.serving(home.database()).orElseThrow().port())
                .getConnection();
    }

    /** {@code kill -9}, which leaves its PostgreSQL running. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** {@code kill -9} of this home's postmaster and all its backends, and of nothing else. */
    public void killDatabase() {
        ProcessHandle postmaster =
                Postmaster.serving(home.database()).orElseThrow().process();
        List<ProcessHandle> backends = postmaster.children().toList();
        postmaster.destroyForcibly();
        backends.forEach(ProcessHandle::destroyForcibly);
    }

    /** Hands a killed process's database on to the next start. */
    public void abandon() {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
    }

    @Override
    public void close() {
        abandon();
        stop();
    }

    private void stop() {
        process.destroy();
        if (process.onExit().completeOnTimeout(null, 30, TimeUnit.SECONDS).join() == null) {
            kill();
        }
        Postmaster.serving(home.database()).ifPresent(left -> killDatabase());
    }

    public Client withToken(String name) {
        Client browser = withSession(name);
        Reply token = browser.with("X-CSRF-TOKEN", browser.csrfToken("/profile"))
                .post("/api/v1/tokens", Map.of("label", "Test"))
                .expect(201);
        return nobody().withToken(token.json().path("secret").asString());
    }
}
