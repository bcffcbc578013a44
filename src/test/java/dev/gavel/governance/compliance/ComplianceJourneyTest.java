package dev.gavel.governance.compliance;

import static dev.gavel.governance.ServiceProcess.gavel;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.gavel.engine.audit.Zips;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.Client;
import dev.gavel.governance.Desk;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** What compliance can show of one rebalance, which had an override and a recusal, and was approved on 28 March 2023. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ComplianceJourneyTest extends BrowserTest {
    private static final String RATIONALE = "<i>Łódź</i> dealers hold the rest 東";

    @Autowired
    private CommitteeFixture committees;

    private final String index = unique("AUDIT");
    private Actor officer;
    private Client compliance;
    private TestCommittee committee;
    private long motion;

    @BeforeAll
    void decideARebalance() {
        officer = account(Role.COMPLIANCE);
        compliance = as(officer);
        committee = committees.governing(index);
        Desk desk = new Desk(index, this::baseUrl, as(committee.analyst()));
        clock.moveTo(Instant.parse("2023-03-28T12:00:00Z"));
        desk.defineIndex();
        desk.importMarket();
        String override = desk.finish(desk.analyst()
                .post(
                        "/api/v1/overrides",
                        Map.of(
                                "index",
                                index,
                                "kind",
                                "SET_PAR",
                                "subject",
                                index + "-C",
                                "value",
                                "300000000",
                                "from",
                                "2023-03-28",
                                "until",
                                "2023-04-30",
                                "ground",
                                "MARKET_DISRUPTION",
                                "rationale",
                                RATIONALE)));
        committees.carry(
                desk.analyst().get("/api/v1" + override).json().path("motionId").asLong());
        desk.propose();
        motion = desk.submit();
        as(committee.member(0))
                .post("/api/v1/motions/" + motion + "/recuse", Map.of("reason", "=My fund holds Cedar"))
                .expect(200);
        compliance.get("/api/v1/audit/decisions/" + motion + ".pdf").expect(409);
        committees.carry(motion);
        clock.moveTo(Instant.parse("2023-04-03T12:00:00Z"));
        desk.announce();
        clock.reset();
    }

    @Test
    void complianceFollowsABondFromTheLogToItsStoryAndExportsABundleThatReplays(@TempDir Path folder) {
        Page page = signIn(officer);
        page.navigate("/audit");
        page.getByLabel("Bond").fill(index + "-B");
        page.getByLabel("Index").selectOption(index);
        press(page, "Search");
        PlaywrightAssertions.assertThat(page.locator("tbody tr"))
                .hasText(new Pattern[] {Pattern.compile("Approved 1 deletion")});
        assertAccessible(page);

        page.locator("tbody th a").click();
        assertAccessible(page);
        link(page, index + "-B");
        PlaywrightAssertions.assertThat(page.locator("tbody"))
                .containsText(Pattern.compile("sp BBB.*15 Mar 2023: sp BB\\+.*Approved 1 deletion", Pattern.DOTALL));
        assertAccessible(page);

        link(page, "Discretion and judgment");
        PlaywrightAssertions.assertThat(page.locator("tbody")).containsText(RATIONALE);
        for (String path : List.of(
                "/audit/decisions",
                "/audit/as-it-stood?day=2023-04-03&index=" + index,
                "/audit/integrity",
                "/audit/bundle")) {
            page.navigate(path);
            assertAccessible(page);
        }
        page.getByLabel("Index").selectOption(index);
        Path bundle = folder.resolve("bundle.zip");
        page.waitForDownload(() -> press(page, "Export the selection")).saveAs(bundle);
        Path key = page.waitForDownload(() -> link(page, "verifier key")).path();
        assertThat(gavel(0, "audit", "verify", bundle, "--key", key, "--replay"))
                .contains("cannot show completeness", "the proposal of " + index, "gives the same result");
    }

    @Test
    void anInputThatOnlyADeterminationNamesIsInTheBundleAndCannotBeChanged(@TempDir Path folder) throws IOException {
        Map<String, byte[]> files = Zips.read(compliance
                .get("/api/v1/audit/export?index=" + index)
                .expect(200)
                .bytes());
        String ratings = files.keySet().stream()
                .filter(name -> name.startsWith("content/")
                        && new String(files.get(name), UTF_8).matches("(?s)date,.*" + index + "-B.*BB\\+.*"))
                .findFirst()
                .orElseThrow();
        files.put(
                ratings,
                new String(files.get(ratings), UTF_8).replace("BB+", "BBB").getBytes(UTF_8));
        assertThat(gavel(1, "audit", "verify", Zips.write(folder, files), "--replay"))
                .contains(ratings, "was changed")
                .doesNotContain("gives the same result");
    }

    @Test
    void theDecisionRecordHasTheChangesVersionsOverridesVotesAndRecusals() throws IOException {
        try (PdfReader pdf = new PdfReader(compliance
                .get("/api/v1/audit/decisions/" + motion + ".pdf")
                .expect(200)
                .bytes())) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
            assertThat(text.toString().replaceAll("\\s+", " "))
                    .contains(
                            "Carried on 28 Mar 2023",
                            committee.member(0).name(),
                            "Stepped aside",
                            "My fund holds Cedar",
                            "Bříza <b>2030</b>",
                            "300,000,000",
                            "Łódź",
                            "[U+6771]",
                            "ratings.csv",
                            "rulebook");
        }
    }

    @Test
    void aPastDayShowsWhatWasKnownThenOrWithHindsight() {
        assertThat(holdings(stood("2023-03-27", false))).as("before the import").isEmpty();
        assertThat(holdings(stood("2023-03-27", true))).containsExactly("A 600000000", "B 400000000");
        assertThat(holdings(stood("2023-03-31", false)))
                .as("in effect, but not yet announced")
                .containsExactly("A 600000000", "B 400000000");
        assertThat(holdings(stood("2023-03-31", true))).containsExactly("A 600000000", "C 300000000");
        assertThat(holdings(stood("2023-04-03", false))).containsExactly("A 600000000", "C 300000000");
        assertThat(stood("2023-04-30", false).path("overrides")).hasSize(1);
        assertThat(stood("2023-05-01", false).path("overrides")).isEmpty();
    }

    @Test
    void eachFilterNarrowsTheLog() {
        assertThat(kinds("kind=motion.recused")).containsExactly("motion.recused");
        assertThat(kinds("kind=motion"))
                .contains("motion.made", "motion.carried")
                .allMatch(kind -> kind.startsWith("motion."));
        assertThat(kinds("q=cedar+FUND")).containsExactly("motion.recused");
        assertThat(kinds("person=" + committee.member(0).name()))
                .contains("motion.recused")
                .doesNotContain("motion.made");
        assertThat(kinds("from=2023-04-03&to=2023-04-03"))
                .contains("proposal.announced")
                .doesNotContain("proposal.approved");
        assertThat(kinds("to=2023-04-02")).contains("proposal.approved").doesNotContain("proposal.announced");
        assertThat(kinds("size=2&page=2")).isEqualTo(kinds("size=4").subList(2, 4));
        assertThat(kinds("q=%27%3B--%25")).isEmpty();
        compliance.get("/api/v1/audit/entries?from=2023-04-03&to=2023-04-02").expect(400);
        assertThat(compliance
                        .get("/api/v1/audit/entries?from=yesterday")
                        .expect(400)
                        .text())
                .contains("must be a date");
        compliance.get("/api/v1/audit/export?index=NO-SUCH").expect(400);
    }

    @Test
    void aSelectionDownloadsWithItsTextKeptAsTextAndTheDownloadIsLogged() throws IOException {
        String downloads = "/api/v1/audit/entries?kind=audit.downloaded&person=" + officer.name();
        int before = compliance.get(downloads).json().path("total").asInt();
        assertThat(compliance
                        .get("/api/v1/audit/entries.csv?kind=motion.recused&index=" + index)
                        .expect(200)
                        .text())
                .contains(",'=My fund holds Cedar")
                .doesNotContain("motion.voted");
        byte[] workbook = compliance
                .get("/api/v1/audit/entries.xlsx?index=" + index)
                .expect(200)
                .bytes();
        try (ReadableWorkbook read = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            assertThat(read.getFirstSheet().read())
                    .extracting(row -> row.getCellText(8))
                    .contains("why", "=My fund holds Cedar");
        }
        assertThat(compliance.get(downloads).json().path("total").asInt()).isEqualTo(before + 2);
    }

    private static void link(Page page, String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
    }

    private JsonNode stood(String day, boolean hindsight) {
        return compliance
                .get("/api/v1/audit/as-it-stood?index=" + index + "&day=" + day + "&hindsight=" + hindsight)
                .expect(200)
                .json();
    }

    private List<String> holdings(JsonNode stood) {
        return stood.at("/constituents/items")
                .valueStream()
                .map(bond -> bond.path("id").asString().replace(index + "-", "") + " "
                        + bond.path("par").asLong())
                .toList();
    }

    private List<String> kinds(String query) {
        return compliance
                .get("/api/v1/audit/entries?index=" + index + "&" + query)
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .map(entry -> entry.path("kind").asString())
                .toList();
    }
}
