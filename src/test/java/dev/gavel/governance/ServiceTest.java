package dev.gavel.governance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.accounts.Accounts;
import dev.gavel.governance.accounts.Profile;
import dev.gavel.governance.accounts.Tokens;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Jobs;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.ServiceClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * The whole service on a real PostgreSQL, started once for all tests. Each test makes its own accounts, indices and
 * committees, and assumes nothing about what else is there.
 */
@ContextConfiguration(classes = GavelService.class) // In @SpringBootTest, it would give BrowserTest a second context.
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"gavel.jobs.recurring=false", "logging.level.org.testcontainers=off"})
public abstract class ServiceTest {
    private static final AtomicInteger STARTS = new AtomicInteger();
    private static final AtomicInteger COUNTER = new AtomicInteger(1000);
    private static final Map<String, String> TOKENS = new ConcurrentHashMap<>();

    @Autowired
    protected ServiceClock clock;

    @Autowired
    protected JdbcClient jdbc;

    @Autowired
    protected Jobs jobs;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Tokens tokens;

    @Autowired
    private TransactionTemplate transaction;

    @LocalServerPort
    private int port;

    @DynamicPropertySource
    static void settings(DynamicPropertyRegistry registry) throws IOException {
        assertThat(STARTS.incrementAndGet())
                .as("services started: all tests share one")
                .isOne();
        Path home = Files.createTempDirectory("gavel-home");
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(home.toFile()));
        registry.add("gavel.home", home::toString);
        LocalProvider.RUNNING.settings().forEach((name, value) -> registry.add(name, () -> value));
        TestDatabase.create().settings().forEach((name, value) -> registry.add(name, () -> value));
    }

    @AfterEach
    void resetTheClock() {
        clock.reset();
    }

    /** A name that no other test uses, such as {@code IDX-1042}. */
    protected static String unique(String prefix) {
        return prefix + "-" + COUNTER.incrementAndGet();
    }

    /** A new account, named for its first role. */
    protected Actor account(Role... roles) {
        String name = unique(roles.length == 0 ? "visitor" : roles[0].name().toLowerCase(Locale.ROOT));
        return accounts.create(Actor.SYSTEM, name, new Profile(name, name + "@example.com", Set.of(roles), true), null)
                .actor();
    }

    protected Client as(Actor actor) {
        return nobody().withToken(TOKENS.computeIfAbsent(
                actor.name(), name -> tokens.issue(actor, "Test", null).secret()));
    }

    protected Client nobody() {
        return Client.of(baseUrl());
    }

    protected String baseUrl() {
        return "http://127.0.0.1:" + port;
    }

    protected void inTransaction(Runnable work) {
        transaction.executeWithoutResult(status -> work.run());
    }

    /** Runs a test's own tampering with the database's guards off, and then rolls it all back. */
    protected void tampering(Runnable work) {
        transaction.executeWithoutResult(status -> {
            status.setRollbackOnly();
            jdbc.sql("set local session_replication_role = replica").update();
            work.run();
        });
    }
}
