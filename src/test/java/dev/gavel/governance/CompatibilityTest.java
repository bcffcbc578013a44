package dev.gavel.governance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.Sha256;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What version 1.0 wrote must still restore, serve, verify and be callable. The fixtures are made once, when that version
 * is released, with {@code -Dgavel.write-fixtures=true}. Their key and password protect nothing.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CompatibilityTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures/1.0");
    private static final Path BACKUP = FIXTURES.resolve("backup.zip");
    private static final Path BUNDLE = FIXTURES.resolve("bundle.zip");
    private static final Path API = FIXTURES.resolve("openapi.json");
    private static final Path MIGRATIONS = FIXTURES.resolve("migrations.sha256");
    private static final String NO_ROUTINES = "--gavel.jobs.recurring=false";

    private ServiceProcess service;
    private Client compliance;

    /** Into a server that Gavel does not run, which is the other way to restore. */
    @BeforeAll
    void restoreAndServe(@TempDir Path folder) throws IOException {
        if (Boolean.getBoolean("gavel.write-fixtures")) {
            writeFixtures(folder.resolve("original"));
        }
        Home home = new Home(folder.resolve("restored")).create();
        Files.writeString(
                home.settings(),
                JsonMapper.shared().writeValueAsString(TestDatabase.create().settings()));
        gavel(0, "restore", BACKUP, "--home", home.folder());
        service = ServiceProcess.start(home.folder(), NO_ROUTINES);
        compliance = service.withToken("compliance");
    }

    @AfterAll
    void stop() {
        Optional.ofNullable(service).ifPresent(ServiceProcess::close);
    }

    @Test
    void theOldBundleVerifiesAndReplays() {
        assertThat(gavel(0, "audit", "verify", BUNDLE, "--replay", "--trust-rules"))
                .contains("the proposal of SMALL", "gives the same result");
    }

    @Test
    void theOldDatabaseIsServedIntactAndItsLogGrowsOn(@TempDir Path folder) throws IOException {
        assertThat(compliance.get("/proposals/1").expect(200).text()).contains("Cedar 2028");
        new Desk("SMALL", service::url, compliance).finish(compliance.post("/api/v1/audit/integrity"));
        JsonNode report = compliance.get("/api/v1/audit/integrity").json();
        assertThat(report.path("passed").asBoolean()).as("%s", report).isTrue();
        gavel(
                0,
                "audit",
                "verify",
                Files.write(
                        folder.resolve("new.zip"),
                        compliance.get("/api/v1/audit/export").bytes()),
                "--since",
                BUNDLE);
    }

    @Test
    void noRouteParameterOrFieldOfTheOldApiHasGone() throws IOException {
        Set<String> gone = promises(JsonMapper.shared().readTree(Files.readAllBytes(API)));
        assertThat(gone).contains("get /api/v1/audit/export?index");
        gone.removeAll(promises(compliance.get("/v3/api-docs").expect(200).json()));
        assertThat(gone).isEmpty();
    }

    @Test
    void noOldRouteRequiresANewParameter() throws IOException {
        JsonNode now = compliance.get("/v3/api-docs").expect(200).json().path("paths");
        JsonMapper.shared()
                .readTree(Files.readAllBytes(API))
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, then) -> assertThat(required(now.path(path).path(method)))
                                .as("%s %s", method, path)
                                .isSubsetOf(required(then))));
    }

    /** A restore runs today's files, so it would not notice. A user's database would refuse to start. */
    @Test
    void noReleasedMigrationHasChanged() throws IOException {
        assertThat(migrations()).containsAll(Files.readAllLines(MIGRATIONS));
    }

    private static List<String> migrations() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("db"))) {
            for (Path file : files.sorted().toList()) {
                byte[] text = Files.readString(file).replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
                lines.add(Sha256.of(text) + "  " + file.getFileName());
            }
        }
        return lines;
    }

    private static List<String> required(JsonNode operation) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("required").asBoolean(false))
                .map(parameter -> parameter.path("name").asString())
                .toList();
    }

    private static Set<String> promises(JsonNode api) {
        Set<String> promises = new TreeSet<>();
        api.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    promises.add(method + " " + path);
                    operation
                            .path("parameters")
                            .forEach(parameter -> promises.add(method + " " + path + "?"
                                    + parameter.path("name").asString()));
                }));
        api.at("/components/schemas")
                .forEachEntry((name, schema) ->
                        schema.path("properties").propertyNames().forEach(field -> promises.add(name + "#" + field)));
        return promises;
    }

    private static void writeFixtures(Path home) throws IOException {
        try (ServiceProcess original = ServiceProcess.start(home, NO_ROUTINES)) {
            Client administrator = original.createAdministrator();
            Client officer = original.createAccount(administrator, "compliance", Role.COMPLIANCE);
            List<Client> voters = List.of(
                    original.createAccount(administrator, "chair", Role.CHAIR),
                    original.createAccount(administrator, "member", Role.MEMBER));
            Desk.formCommittee(administrator, "Index Committee", List.of(), List.of("chair", "member"));
            Desk desk =
                    new Desk("SMALL", original::url, original.createAccount(administrator, "analyst", Role.ANALYST));
            desk.defineIndex();
            desk.importMarket();
            desk.propose();
            long motion = desk.submit();
            voters.forEach(voter -> desk.vote(voter, motion).expect(200));
            desk.announce();

            Files.createDirectories(FIXTURES);
            Files.write(MIGRATIONS, migrations());
            Files.write(API, officer.get("/v3/api-docs").expect(200).bytes());
            Files.write(BUNDLE, officer.get("/api/v1/audit/export").expect(200).bytes());
            Files.deleteIfExists(BACKUP);
            gavel(0, "backup", BACKUP, "--home", home);
        }
    }
}
