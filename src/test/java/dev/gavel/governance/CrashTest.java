package dev.gavel.governance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gavel.governance.platform.EmbeddedDatabase;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * The life of one installation with its embedded PostgreSQL: a first start, {@code kill -9} in the middle of its work, a
 * backup and a restore. {@code -Dgavel.crashes=50} asks for more crashes, and {@code -Dgavel.seed} for other moments.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashTest {
    private static final int CRASHES = Integer.getInteger("gavel.crashes", 4);
    private static final String QUICK_REVIVAL = "--gavel.jobs.heartbeat=500ms";

    private final Random random = new Random(Long.getLong("gavel.seed", 9));
    private final List<Desk> desks = new ArrayList<>();
    private Path folder;
    private volatile ServiceProcess service;
    private Client analyst;
    private Client compliance;
    private List<Client> voters;
    private int crashes;
    private int interrupted;

    @BeforeAll
    void install(@TempDir Path temporary) throws IOException {
        folder = temporary;
        service = ServiceProcess.start(folder.resolve("home"), QUICK_REVIVAL);
    }

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    @Order(1)
    void onlyThePrintedLinkCreatesTheFirstAdministrator() {
        Client stranger = service.nobody().withCookies();
        assertThat(stranger.get("/login").text()).contains("Gavel has no accounts yet");
        assertThat(stranger.get("/setup?code=guess").location()).isEqualTo("/login");

        Client administrator = service.createAdministrator();
        assertThat(stranger.get(service.find("(/setup\\?code=\\w+)")).location())
                .isEqualTo("/login");
        administrator
                .put("/api/v1/accounts/administrator", Map.of("displayName", "Nobody left"))
                .expect(409);
        analyst = service.createAccount(administrator, "analyst", Role.ANALYST);
        compliance = service.createAccount(administrator, "compliance", Role.COMPLIANCE);
        voters = List.of(
                service.createAccount(administrator, "chair", Role.CHAIR),
                service.createAccount(administrator, "member", Role.MEMBER));
        Desk.formCommittee(administrator, "Index Committee", List.of(), List.of("chair", "member"));
    }

    @Test
    @Order(2)
    void theEmbeddedDatabaseIsDurablePrivateAndUsedByOneServiceOnly() throws IOException, SQLException {
        assertThat(
                        query(
                                "select string_agg(current_setting(name), ',') from unnest('{fsync,synchronous_commit,listen_addresses,unix_socket_directories}'::text[]) name"))
                .isEqualTo("on,on,127.0.0.1,");
        String url = "jdbc:postgresql://127.0.0.1:" + query("show port") + "/postgres";
        assertThatThrownBy(() -> DriverManager.getConnection(url, "postgres", "postgres"))
                .hasMessageContaining("password authentication failed");
        assertThatThrownBy(() -> EmbeddedDatabase.start(new Home(folder.resolve("home"))))
                .hasMessageContaining("Another Gavel is using");
        assertThat(Files.getPosixFilePermissions(folder.resolve("home/signing-key")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @Order(3)
    void whateverWasAcknowledgedSurvivesAndNothingIsHalfDoneOrDoneTwice() throws IOException {
        while (crashes < CRASHES) {
            Desk desk = new Desk("CRASH-" + desks.size(), () -> service.url(), analyst);
            desks.add(desk);
            rebalance(desk);
        }
        System.out.printf("%d crashes, of which %d broke a request%n", crashes, interrupted);
        desks.forEach(this::assertDoneOnce);
        assertIntact();
    }

    @Test
    @Order(4)
    void aBackupOfTheRunningServiceBringsEverythingBack() throws IOException {
        Path before = assertIntact();
        Path backup = folder.resolve("backup.zip");
        Path restored = folder.resolve("restored");
        gavel(0, "backup", backup, "--home", folder.resolve("home"));
        assertThat(gavel(2, "restore", backup, "--home", folder.resolve("home")))
                .contains("already holds an installation");
        Path cut = Files.write(
                folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), (int) Files.size(backup) / 2));
        assertThat(gavel(2, "restore", cut, "--home", restored)).contains("damaged or cut short");
        assertThat(restored).doesNotExist();

        service.close();
        gavel(0, "restore", backup, "--home", restored);
        service = ServiceProcess.start(restored, "--gavel.jobs.recurring=false");
        desks.forEach(this::assertDoneOnce);
        analyst.at(service.url())
                .post("/api/v1/tokens", Map.of("label", "A new row takes a new id"))
                .expect(201);
        assertThat(gavel(0, "audit", "verify", assertIntact(), "--since", before, "--replay-all"))
                .contains("only grew", "the proposal of CRASH-0", "gives the same result");
    }

    @Test
    @Order(5)
    void aVoteAlteredInTheDatabaseShowsInTheConsoleAndInHealth() {
        service.nobody().get("/actuator/health").expect(200);
        assertThatThrownBy(() -> query("delete from audit_entry returning seq")).hasMessageContaining("append-only");
        query("update ballot set choice = 'AGAINST' where member = 'member' returning choice");

        assertThat(checkIntegrity().path("findings").toString()).contains("member", "AGAINST");
        assertThat(service.nobody()
                        .get("/actuator/health")
                        .expect(503)
                        .json()
                        .at("/components/audit/status")
                        .asString())
                .isEqualTo("DOWN");
        service.nobody().get("/actuator/health/readiness").expect(200);
        assertThat(analyst.at(service.url()).get("/profile").text()).contains("The last integrity check failed");
    }

    private void rebalance(Desk desk) {
        desk.defineIndex();
        crashDuring(600, () -> {
            String draft = persist(desk::sendMarket);
            persist(() -> desk.record(draft));
            assertThat(persist(() -> desk.settled(draft)).path("state").asString())
                    .isEqualTo("RECORDED");
        });
        desk.propose();
        long motion = desk.submit();
        crashDuring(
                250,
                () -> voters.forEach(voter ->
                        persist(() -> desk.vote(voter.at(service.url()), motion).expect(200))));
        crashDuring(150, () -> persist(desk::announce));
        query(
                "update scheduled_tasks set execution_time = now() where task_name = 'daily-publication' returning picked");
        crashDuring(
                900,
                () -> persist(() -> desk.until(
                        "/api/v1/indices/" + desk.index + "/days",
                        days -> days.path("total").asInt() > 0)));
    }

    /** Kills the service or PostgreSQL within so many milliseconds of the work's start. Each meets each kind of work in turn. */
    private void crashDuring(int millis, Runnable work) {
        boolean database = (crashes++ + desks.size()) % 2 == 0;
        CompletableFuture<Void> crash = CompletableFuture.runAsync(
                database ? () -> service.killDatabase() : this::killAndRestart,
                CompletableFuture.delayedExecutor(
                        random.nextInt(millis), TimeUnit.MILLISECONDS, task -> new Thread(task).start()));
        try {
            work.run();
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError(
                    "Crash " + crashes + " was not survived. The service said:\n" + service.said(), failure);
        } finally {
            crash.join();
        }
        // Connections that died with the server are found out at their next use, so ask until a few in a row work.
        await().atMost(ServiceProcess.PATIENCE)
                .during(Duration.ofMillis(700))
                .ignoreExceptions()
                .until(() -> service.nobody().get("/actuator/health").status() == 200);
    }

    private void killAndRestart() {
        service.kill();
        service.abandon();
        try {
            service = ServiceProcess.start(folder.resolve("home"), QUICK_REVIVAL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void persist(Runnable request) {
        persist(() -> {
            request.run();
            return true;
        });
    }

    /** Sends a request again only while its answer is lost or is 503. One that was acknowledged is never repeated. */
    private <T> T persist(Supplier<T> request) {
        Set<Throwable> failures = new HashSet<>();
        T answer = await().atMost(ServiceProcess.PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsMatching(failure -> (failure instanceof UncheckedIOException
                                || String.valueOf(failure.getMessage()).contains("but was: 503"))
                        && failures.add(failure))
                .until(request::get, Objects::nonNull);
        interrupted += failures.isEmpty() ? 0 : 1;
        return answer;
    }

    private void assertDoneOnce(Desk desk) {
        String log = "select count(*) from audit_entry where index_code = '" + desk.index + "' and kind = ";
        Map<String, String> counts = new TreeMap<>(Map.of(
                "select count(*) from fact join recorded_file on id = file_id where subject like '" + desk.index
                                + "-_'",
                        "15",
                log + "'motion.voted'", "2",
                "select count(*) from ballot join motion on id = motion_id where choice = 'FOR' and state = 'CARRIED' and '"
                                + desk.index + "' = any(indices)",
                        "2",
                "select count(*) from publication where index_code = '" + desk.index + "' and day = '2023-03-31'",
                        "1"));
        Stream.of("motion.carried", "proposal.approved", "proposal.announced", "proposal.effective")
                .forEach(kind -> counts.put(log + "'" + kind + "'", "1"));
        service.url();
        counts.forEach((sql, expected) -> assertThat(query(sql)).as(sql).isEqualTo(expected));
        assertThat(desk.analyst()
                        .get("/api/v1/announcements?q=rebalance&index=" + desk.index)
                        .json()
                        .path("total")
                        .asInt())
                .isOne();
    }

    /** The integrity check passes, no job has failed, and an export verifies. Returns the export. */
    private Path assertIntact() throws IOException {
        JsonNode report = checkIntegrity();
        assertThat(report.path("passed").asBoolean()).as("%s", report).isTrue();
        assertThat(query("select string_agg(title, ', ') from job where state = 'FAILED'"))
                .isNull();
        Path bundle = Files.write(
                Files.createTempFile(folder, "audit", ".zip"),
                compliance
                        .at(service.url())
                        .get("/api/v1/audit/export")
                        .expect(200)
                        .bytes());
        gavel(0, "audit", "verify", bundle);
        return bundle;
    }

    private JsonNode checkIntegrity() {
        Desk desk = new Desk("", service::url, compliance);
        desk.finish(desk.analyst().post("/api/v1/audit/integrity"));
        return desk.analyst().get("/api/v1/audit/integrity").json();
    }

    private String query(String sql) {
        try (Connection database = service.database();
                ResultSet row = database.createStatement().executeQuery(sql)) {
            assertThat(row.next()).as(sql).isTrue();
            return row.getString(1);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
