package dev.gavel.governance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gavel.engine.audit.SigningKey;
import dev.gavel.governance.platform.Home;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Two processes with one key, on one PostgreSQL that neither of them runs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TwoNodesTest {
    private static final List<String> MEMBERS = List.of("chair", "member1", "member2", "member3");

    private final TestDatabase database = TestDatabase.create();
    private Path folder;
    private ServiceProcess first;
    private ServiceProcess second;
    private Client administrator;
    private Client analyst;
    private Client compliance;
    private List<Client> members;

    @BeforeAll
    void startBothAtOnce(@TempDir Path temporary) throws IOException {
        folder = temporary;
        SigningKey key = SigningKey.generate("example.com/gavel");
        first = start("first", key);
        second = start("second", key);
        second.url();
        administrator = first.createAdministrator();
        analyst = first.createAccount(administrator, "analyst", Role.ANALYST);
        compliance = first.createAccount(administrator, "compliance", Role.COMPLIANCE);
        members = MEMBERS.stream()
                .map(name -> first.createAccount(administrator, name, name.equals("chair") ? Role.CHAIR : Role.MEMBER))
                .toList();
        Desk.formCommittee(administrator, "Index Committee", List.of(), MEMBERS);
    }

    @AfterAll
    void stop() {
        Stream.of(first, second).parallel().forEach(ServiceProcess::close);
    }

    @Test
    void aSessionFromOneNodeIsGoodOnTheOther() {
        Client browser = first.withSession("analyst");
        browser.at(second.url())
                .form("/logout", "_csrf", browser.csrfToken("/profile"))
                .expect(302);
        assertThat(browser.get("/profile").location()).isEqualTo("/login");
        first.withSession("analyst").at(second.url()).get("/profile").expect(200);
    }

    @Test
    void votesThatRaceAcrossNodesDecideOnceAndLeaveALogThatVerifies() throws Exception {
        Desk desk = new Desk("RACE", first::url, analyst);
        desk.defineIndex();
        desk.importMarket();
        desk.propose();
        long motion = desk.submit();
        List<Callable<Integer>> votes = members.stream()
                .flatMap(member -> Stream.of(member, member.at(second.url())))
                .<Callable<Integer>>map(
                        member -> () -> desk.vote(member, motion).status())
                .toList();
        ExecutorService voters = Executors.newFixedThreadPool(votes.size());
        for (Future<Integer> answer : voters.invokeAll(votes)) {
            assertThat(answer.get()).isIn(200, 409);
        }
        voters.shutdown();

        assertThat(count("audit_entry where index_code = 'RACE' and kind = 'motion.voted'"))
                .as("a majority of four")
                .isEqualTo(3);
        assertThat(count("audit_entry where index_code = 'RACE' and kind = 'proposal.approved'"))
                .isOne();
        desk.announce();
        gavel(
                0,
                "audit",
                "verify",
                Files.write(
                        folder.resolve("audit.zip"),
                        compliance.at(second.url()).get("/api/v1/audit/export").bytes()));
    }

    @Test
    void aRuleApprovedOnOneNodeIsInForceOnBoth() {
        Client author = first.createAccount(administrator, "author", Role.AUTHOR);
        LocalDate effective = LocalDate.now(ZoneOffset.UTC).plusDays(2);
        String methodology = "/api/v1/rules/methodology/NEW?on=" + effective;
        Stream.of(first, second)
                .forEach(node -> assertThat(
                                author.at(node.url()).get(methodology).status())
                        .isIn(400, 404));

        Map<String, Object> description =
                Map.of("title", "A new index", "rationale", "Funds asked for it.", "effective", effective);
        String draft = "/api/v1/drafts/"
                + author.post("/api/v1/drafts", description)
                        .expect(201)
                        .json()
                        .path("id")
                        .asLong();
        author.put(draft + "/description", description).expect(200);
        author.put(
                        draft + "/text?path=indices/NEW.yaml",
                        Map.of(
                                "text",
                                "{code: NEW, name: Large bonds, methodology: fixed-income, currency: USD, calendar: USGS, criteria: {min_par: 900000000}}"))
                .expect(200);
        Desk desk = new Desk("NEW", first::url, author);
        desk.finish(author.post(draft + "/impact"));
        long motion =
                author.post(draft + "/submit").expect(200).json().path("motion").asLong();
        members.subList(0, 3).forEach(member -> desk.vote(member, motion).expect(200));

        Stream.of(first, second)
                .forEach(node -> assertThat(author.at(node.url())
                                .get(methodology)
                                .expect(200)
                                .text())
                        .contains("Large bonds"));
    }

    @Test
    void eachJobRunsOnce() {
        IntStream.range(0, 6)
                .parallel()
                .forEach(n -> compliance
                        .at((n % 2 == 0 ? first : second).url())
                        .post("/api/v1/audit/integrity")
                        .expect(202));
        execute("update scheduled_tasks set execution_time = now() where task_name = 'integrity'");
        await().atMost(ServiceProcess.PATIENCE)
                .until(() -> count("job where kind = 'integrity' and state = 'DONE'") == 6
                        && count(
                                        "scheduled_tasks where task_name = 'integrity' and execution_time > now() and not picked")
                                == 1);

        assertThat(count("audit_entry where kind = 'integrity.passed' and actor = 'compliance'"))
                .isEqualTo(6);
        assertThat(count("audit_entry where kind = 'integrity.passed' and actor = 'gavel'"))
                .isOne();
    }

    private ServiceProcess start(String name, SigningKey key) throws IOException {
        Home home = new Home(folder.resolve(name)).create();
        Home.writeSecret(home.signingKey(), key.secretText());
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.putAll(Map.of("gavel.jobs.heartbeat", "500ms", "gavel.integrity.cron", "0 0 0 29 2 *"));
        Files.writeString(home.settings(), JsonMapper.shared().writeValueAsString(settings));
        return ServiceProcess.start(home.folder());
    }

    private long count(String rows) {
        try (Connection connection = database.connect();
                ResultSet count = connection.createStatement().executeQuery("select count(*) from " + rows)) {
            count.next();
            return count.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void execute(String sql) {
        try (Connection connection = database.connect()) {
            assertThat(connection.createStatement().executeUpdate(sql)).isOne();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
