package dev.gavel.governance.proposals;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** From an analyst's files to an approved, announced and logged rebalance, in the browser. */
class RebalanceJourneyTest extends RebalanceTest {
    private static final Path EXAMPLE = Path.of("examples/corporates");

    @Test
    void theExampleFilesBecomeAnAnnouncedRebalance() throws IOException {
        Page desk = signIn(analyst);
        upload(desk, EXAMPLE, "EXAMPLE-CORP");
        run(desk);

        // The example's README lists what must happen.
        assertThat(desk.locator("#changes .heading th")).containsText(new String[] {"New issues (1)"});
        assertThat(desk.locator("#changes")).containsText("Fallen angels (2)");
        assertThat(desk.locator("#changes tr:has-text('US29E990AA30')")).containsText("It is called on 2024-06-17");
        assertThat(desk.locator("#concerns")).containsText("US47K990AB61");
        assertThat(desk.locator("a.stat strong")).hasText(new String[] {"3", "5", "1"});
        String proposal = desk.url();
        approve(desk);

        for (String tab : List.of("Bonds", "Before and after", "Versions (1)", "Watchlist")) {
            desk.locator(".tabs").getByText(tab).first().click();
            assertAccessible(desk);
        }
        desk.navigate(proposal);
        desk.getByLabel("Bond, by id, name or issuer").fill("US43H990AC73");
        press(desk, "Why is it in or out?");
        assertThat(desk.locator("#verdict")).containsText("Its par would have to rise by 50 million, to 500 million.");
        assertAccessible(desk);

        desk.navigate(proposal);
        press(desk, "Announce");
        confirm(desk);
        assertThat(desk.locator("h1")).containsText("Effective");
        assertLogged("3 additions, 5 deletions and 1 change of par");
    }

    @Test
    void aMemberProposesAnOverrideFromTheBondsPageAndSeesItsEffect() {
        openTheIndex();
        Page page = signIn(committee.member(0));
        page.navigate(run("2023-03").page() + named("/bond?bond=@-A"));
        assertThat(page.locator("h1")).containsText("Alder <b>2033</b>");

        page.getByText("Propose an override").click();
        page.getByLabel("Expiry").fill("2023-03-30");
        page.getByLabel("Rationale").fill("<i>No</i> dealer quotes it.");
        press(page, "Propose the override");
        assertThat(page.locator(".error-summary")).containsText("Expiry: this is before the first day.");
        assertAccessible(page);
        page.getByLabel("Expiry").fill("2023-03-31");
        press(page, "Propose the override");

        assertThat(page.locator("#effect")).containsText("It moves 60.000% of the index, among 2 bonds.");
        assertThat(page.locator(".facts")).containsText("<i>No</i> dealer quotes it.");
        assertAccessible(page);
    }

    /** The index takes a code of its own and names its issuers, since other tests' bonds are in the same market. */
    private void upload(Page page, Path folder, String code) throws IOException {
        String issuers = Files.readAllLines(folder.resolve("data/bonds.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[2])
                .distinct()
                .collect(Collectors.joining(", "));
        String yaml = Files.readString(folder.resolve(code + ".yaml"))
                .replace("criteria:\n", "criteria:\n  issuers: [" + issuers + "]\n");
        page.navigate("/rules/new-index");
        page.locator("input[type=file]").setInputFiles(payload("index.yaml", yaml.replace(code, index)));
        page.locator("main form:has(input[type=file]) button").last().click();
        assertThat(page.locator(".notice")).containsText(index);
        List<FilePayload> files = new ArrayList<>();
        for (String name : List.of("bonds.csv", "ratings.csv", "events.csv", "prices.csv", "members.csv")) {
            files.add(payload(
                    name, Files.readString(folder.resolve("data").resolve(name)).replace(code, index)));
        }
        page.navigate("/imports");
        page.locator("#file").setInputFiles(files.toArray(FilePayload[]::new));
        press(page, "Read the files");
        press(page, "Record the import");
        assertThat(page.locator("h1")).containsText("Recorded");
    }

    private void run(Page page) {
        page.navigate("/proposals");
        page.locator("form[method=post] select[name=index]").selectOption(index);
        page.getByLabel("Month").fill("2024-05");
        press(page, "Run the proposal");
        assertThat(page.locator("h1")).containsText("Draft");
    }

    private void approve(Page desk) {
        press(desk, "Put it to the committee");
        confirm(desk);
        assertThat(desk.locator("h1")).containsText("Under review");
        for (Actor member : List.of(committee.member(0), committee.member(1))) {
            Page page = signIn(member);
            page.getByText("Vote: Approve the " + index).click();
            if (member.equals(committee.member(0))) {
                assertAccessible(page);
            }
            press(page, "Vote for");
            confirm(page);
            assertThat(page.locator(".notice")).isVisible();
        }
        desk.reload();
        assertThat(desk.locator("h1")).containsText("Approved");
    }

    private void assertLogged(String changes) {
        Page page = signIn(account(Role.COMPLIANCE));
        page.navigate("/audit?index=" + index);
        assertThat(page.locator("main"))
                .containsText("Approved version 1 of the " + index + " rebalance of 31 May 2024: " + changes);
    }

    private static FilePayload payload(String name, String text) {
        return new FilePayload(name, "text/plain", text.getBytes(UTF_8));
    }
}
