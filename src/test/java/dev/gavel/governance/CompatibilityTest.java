package dev.gavel.governance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gavel.engine.Sha256;
import dev.gavel.governance.platform.Home;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What version 1.0 wrote must still restore, serve, verify and be callable. The fixtures are made once, when that version
 * is released, from {@link ReleaseStory} with {@code -Dgavel.write-fixtures=true}. Their key and password protect nothing.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CompatibilityTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures/1.0");
    private static final Path BACKUP = FIXTURES.resolve("backup.zip");
    private static final Path BUNDLE = FIXTURES.resolve("bundle.zip");
    private static final Path API = FIXTURES.resolve("openapi.json");
    private static final Path MIGRATIONS = FIXTURES.resolve("migrations.sha256");
    private static final String NO_ROUTINES = "--gavel.jobs.recurring=false";

    private static final Map<String, String> SAID_ON = Map.ofEntries(
            entry("/proposals/1", "Cedar 2028"),
            entry("/overrides/1", "Its rating is in dispute."),
            entry("/indices/SMALL/days/2023-04-04", "100.9"),
            entry("/indices/FUTURES/decisions", "2024-12"),
            entry("/indices/INVERSE/decisions", "Restart of INVERSE"),
            entry("/indices/OPTIONS/decisions", "previous close"),
            entry("/indices/SMALL/operations", "Prices are late."),
            entry("/holds/1", "Hold on the level of INVERSE"),
            entry("/holds/2", "SMALL-C"),
            entry("/incidents/1", "It is material."),
            entry("/drafts/1/impact", "SMALL"),
            entry("/drafts/1/backtest", "SMALL"),
            entry("/drafts/1/consultation", "We go ahead."),
            entry("/drafts/2", "Rename the index"),
            entry("/rules/versions/6", "Raise the minimum par"),
            entry("/registers/sanctions/3", "A fictional programme"),
            entry("/meetings/1", "All agreed."),
            entry("/complaints/1", "It came the next morning."),
            entry("/imports", "Evening run"),
            entry("/outbox", "fund@example.com"));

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
        assertThat(gavel(0, "audit", "verify", BUNDLE, "--replay-all", "--trust-rules"))
                .contains(
                        "the proposal of SMALL",
                        "the reweighting of FUTURES",
                        "the publication of SMALL",
                        "the publication of FUTURES",
                        "the publication of INVERSE",
                        "the publication of OPTIONS");
    }

    /** Or the other tests would prove nothing about that table. */
    @Test
    void theOldBackupHasARowOfEveryTable() throws IOException {
        try (ZipFile backup = new ZipFile(BACKUP.toFile())) {
            assertThat(backup.stream().filter(file -> file.getSize() == 0).map(ZipEntry::getName))
                    .isEmpty();
        }
    }

    @Test
    void everyKindOfOldRecordOpens() {
        Crawl crawl = new Crawl();
        crawl.as("analyst", service.withToken("analyst"));
        crawl.as(
                "compliance", compliance, "/audit/story?bond=SMALL-B", "/audit/as-it-stood?index=SMALL&day=2023-04-04");
        for (String name : List.of("author", "chair", "administrator")) {
            crawl.as(name, service.withToken(name));
        }

        assertThat(crawl.failures()).isEmpty();
        SoftAssertions.assertSoftly(each -> SAID_ON.forEach((page, words) ->
                each.assertThat(crawl.pages().get(page)).as(page).contains(words)));
    }

    /** The arithmetic is in {@link ReleaseStory}. */
    @Test
    void oldLevelsReadAsTheyWerePublished() {
        assertThat(levels("/days/2023-04-04")).containsExactly(100.9f, 101.2f);
        assertThat(levels("/days/2023-04-05")).containsExactly(100.9f);
        assertThat(levels("/intraday?day=2023-04-05")).containsExactly(101.8f);
    }

    @Test
    void aJobThatWasWaitingCarriesTheOldLevelsOn() {
        await().atMost(ServiceProcess.PATIENCE)
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> assertThat(levels("/days/2023-04-06")).containsExactly(101.2f));
    }

    @Test
    void theOldDatabaseIsServedIntactAndItsLogGrowsOn(@TempDir Path folder) throws IOException {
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

    private List<Float> levels(String ofSmall) {
        return compliance.get("/api/v1/indices/SMALL" + ofSmall).expect(200).json().findValues("TOTAL_RETURN").stream()
                .map(level -> (float) level.doubleValue())
                .toList();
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
        try (StoryService original = new StoryService(new Home(home).create(), ReleaseStory.START)) {
            ReleaseStory story = new ReleaseStory(original);
            story.tell();
            Client officer = story.compliance();

            Files.createDirectories(FIXTURES);
            Files.write(MIGRATIONS, migrations());
            Files.write(API, officer.get("/v3/api-docs").expect(200).bytes());
            Files.write(BUNDLE, officer.get("/api/v1/audit/export").expect(200).bytes());
            Files.deleteIfExists(BACKUP);
            gavel(0, "backup", BACKUP, "--home", home);
        }
    }
}
