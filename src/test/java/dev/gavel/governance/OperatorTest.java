package dev.gavel.governance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Migrations;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What an operator does with a PostgreSQL of their own, and the mistakes that they can make with it. */
class OperatorTest {
    private static final Path OLD_BACKUP = Path.of("src/test/fixtures/1.0/backup.zip");
    private static final String NO_ROUTINES = "--gavel.jobs.recurring=false";

    @TempDir
    Path folder;

    @Test
    void anOwnerWhoIsNoSuperuserServesBacksUpRestoresAndResetsAPassword() throws IOException {
        TestDatabase original = TestDatabase.forPlainUser("owner %s");
        Home home = home("original", original);
        Path backup = folder.resolve("backup.zip");
        Client compliance;
        try (ServiceProcess service = ServiceProcess.start(home.folder(), NO_ROUTINES)) {
            Client administrator = service.createAdministrator();
            compliance = service.createAccount(administrator, "compliance", Role.COMPLIANCE);
            new Desk("OWN", service::url, service.createAccount(administrator, "analyst", Role.ANALYST)).importMarket();
            original.execute("insert into launch values ('OWN', '2024-01-31', 0.1::float8 + 0.2::float8)");
            original.execute("alter role current_user set extra_float_digits = 0");
            gavel(0, "backup", backup, "--home", home.folder());
        }

        TestDatabase copy = TestDatabase.forPlainUser("owner %s");
        Home restored = home("restored", copy);
        gavel(0, "restore", backup, "--home", restored.folder());
        assertThat(JdbcClient.create(new DriverManagerDataSource(copy.url(), copy.user(), copy.password()))
                        .sql("delete from launch returning base_level")
                        .query(Double.class)
                        .single())
                .isEqualTo(0.1 + 0.2);

        // Our provider answers 404 here, as one does while it is away.
        String client = "--spring.security.oauth2.client.";
        try (ServiceProcess service = ServiceProcess.start(
                restored.folder(),
                NO_ROUTINES,
                "--reset-password=administrator",
                client + "provider.away.issuer-uri=" + LocalProvider.RUNNING.issuer() + "/away",
                client + "registration.away.client-id=gavel")) {
            Client browser = service.nobody().withCookies();
            assertThat(browser.get("/oauth2/authorization/away").location()).isEqualTo("/login");
            assertThat(browser.get("/login").text()).contains("Single sign-on failed");
            assertThat(service.said()).contains("Single sign-on failed: ");

            browser.signIn("administrator", service.find("new password of administrator is (\\w+)"));
            browser.get("/accounts").expect(200);

            Client auditor = compliance.at(service.url());
            assertThat(auditor.get("/api/v1/audit/entries?kind=account.password-reset")
                            .text())
                    .contains("Set a new password for administrator");
            new Desk("OWN", service::url, auditor).finish(auditor.post("/api/v1/audit/integrity"));
            JsonNode report = auditor.get("/api/v1/audit/integrity").json();
            assertThat(report.path("passed").asBoolean()).as("%s", report).isTrue();
        }
    }

    @Test
    void aPortThatIsInUseIsNamed() throws IOException {
        Home home = home("home", TestDatabase.create());
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            assertThat(refusalToServe(home, taken.getLocalPort()))
                    .endsWith("error: Port " + taken.getLocalPort() + " is in use. Choose another with --port.");
        }
    }

    @Test
    void aHomeIsNeverTakenForThatOfAnotherDatabase() throws IOException {
        Home home = home("home", TestDatabase.create());
        gavel(0, "restore", OLD_BACKUP, "--home", home.folder());

        Files.createDirectory(home.database());
        assertThat(gavel(2, "backup", folder.resolve("backup.zip"), "--home", home.folder()))
                .contains("spring.datasource.url names another");

        Files.delete(home.database());
        Files.delete(home.settings());
        assertThat(refusalToServe(home, 0)).contains("has a signing key but no database");
        assertThat(home.database()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                         | select 1              | Make that user its owner
            owner %s encoding 'LATIN1' locale 'C' template template0   | select 1              | is not UTF-8
            owner %s                                                   | create table other () | not Gavel's
            owner %s | alter role current_user set default_transaction_isolation = serializable | not read committed
            """)
    void aDatabaseThatWillNotDoIsRefused(String options, String sql, String problem) throws IOException {
        TestDatabase database = TestDatabase.forPlainUser(options);
        database.execute(sql);

        assertThat(gavel(
                        2,
                        "restore",
                        OLD_BACKUP,
                        "--home",
                        home("home", database).folder()))
                .contains("Nothing was restored", problem);
    }

    @Test
    void aDatabaseOfANewerVersionIsRefused() {
        TestDatabase database = TestDatabase.create();
        Flyway flyway = Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .load();
        Migrations.apply(flyway);
        database.execute("insert into flyway_schema_history values "
                + "(9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'gavel', now(), 1, true)");

        assertThatThrownBy(() -> Migrations.apply(flyway)).hasMessageContaining("A newer version of Gavel");
    }

    private Home home(String name, TestDatabase database) throws IOException {
        Home home = new Home(folder.resolve(name)).create();
        Files.writeString(home.settings(), JsonMapper.shared().writeValueAsString(database.settings()));
        return home;
    }

    private String refusalToServe(Home home, int port) throws IOException {
        Path said = folder.resolve("said.log");
        Process process = ServiceProcess.command(
                        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                        List.of("serve", "--home", home.folder().toString(), "--port", String.valueOf(port)))
                .redirectOutput(said.toFile())
                .start();
        try {
            assertThat(process.onExit()).succeedsWithin(ServiceProcess.PATIENCE);
            assertThat(process.exitValue()).as(Files.readString(said)).isEqualTo(2);
            return Files.readString(said).strip();
        } finally {
            process.destroy();
        }
    }
}
