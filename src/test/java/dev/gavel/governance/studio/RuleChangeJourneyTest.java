package dev.gavel.governance.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Replay;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.committee.TestCommittee;
import dev.gavel.governance.imports.Imports;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.proposals.Compositions;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.Proposals;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** It takes place in 2041, long after any other test, so that the rules that it changes are no other test's. */
class RuleChangeJourneyTest extends StudioTest {
    private static final LocalDate EFFECTIVE = LocalDate.of(2041, 3, 20);

    @Autowired
    private Imports imports;

    @Autowired
    private Proposals proposals;

    @Autowired
    private Compositions compositions;

    @Autowired
    private ContentStore content;

    private final String index = unique("LIQUID");
    private TestCommittee committee;

    @Test
    void anAuthorRaisesTheMinimumAndTheNextProposalLosesJustTheBondsThatTheImpactListed() {
        openTheMarket();
        moveTo(LocalDate.of(2041, 2, 1));
        Page page = signIn(author);
        long draft = startADraft(page);
        raiseTheMinimum(page);
        mendTheScenarios(page, draft);
        consult(page, draft);

        moveTo(LocalDate.of(2041, 3, 4));
        ProposalVersion before = propose();
        Set<String> heldBefore = held(before);
        List<String> listed = seeTheImpact(page, draft);
        backtest(page, draft);
        page.navigate("/drafts/" + draft);
        press(page, "Submit to the committee");
        confirm(page);
        assertThat(page.locator(".motion")).not().containsText("Vote for");
        voteFor(draft, committee.chair());
        committees.carry(drafts.open(draft).draft().motion());

        assertThat(listed).containsExactlyInAnyOrder(index + "-750", index + "-999");
        assertThat(Sets.symmetricDifference(heldBefore, held(propose()))).containsExactlyInAnyOrderElementsOf(listed);
        Determination past = compositions.determination(before);
        assertThat(Replay.resultOf(past, rulebooks.byHash(past.rulebook()), content::open))
                .isEqualTo(past.result());
        page.navigate("/rules/methodology/" + index + "?on=" + EFFECTIVE);
        assertThat(page.locator("main")).containsText("is below the 1 billion minimum");
        assertThat(page.locator("main")).containsText("Row 2, par: < 750000000 becomes < 1000000000");
        revert(drafts.open(draft).draft().version());
    }

    /** Five bonds of one issuer, each named for its par in millions. Three are members. */
    private void openTheMarket() {
        newIndices.add(Actor.SYSTEM, "code: " + index + "\nmethodology: usd-liquid-ig\n");
        committee = committees.form(
                true,
                2,
                rulebooks.latest().indices().stream()
                        .filter(each -> each.methodology().equals("usd-liquid-ig"))
                        .map(IndexDefinition::code)
                        .toArray(String[]::new));
        StringBuilder bonds = new StringBuilder("id,issuer,currency,country,coupon,issue_date,known,maturity,amount\n");
        StringBuilder ratings = new StringBuilder("date,id,agency,rating\n");
        StringBuilder prices = new StringBuilder("date,id,bid,ask\n");
        for (int par : List.of(749, 750, 999, 1000, 2000)) {
            bonds.append("@-%d,@,USD,US,5,2039-06-15,2039-06-15,2055-06-15,%d000000\n".formatted(par, par));
            ratings.append("2039-06-15,@-%d,sp,A\n".formatted(par));
            prices.append("2041-01-31,@-%d,100,100\n2041-02-28,@-%d,%d,%d\n"
                    .formatted(par, par, par < 1000 ? 90 : 100, par < 1000 ? 90 : 100));
        }
        String members =
                "index,id,entered,par\n@,@-750,2039-06-30,750000000\n@,@-1000,2039-06-30,1000000000\n@,@-2000,2039-06-30,2000000000\n";
        imports.load(
                committee.analyst(),
                List.of(
                        file("bonds.csv", bonds),
                        file("ratings.csv", ratings),
                        file("prices.csv", prices),
                        file("members.csv", members)));
    }

    private long startADraft(Page page) {
        page.navigate("/drafts");
        page.getByLabel("Title").fill("Raise the minimum to 1 billion");
        press(page, "Start a draft");
        page.waitForURL("**/rules");
        assertAccessible(page);
        return Long.parseLong(page.url().replaceAll(".*/drafts/|/rules", ""));
    }

    private void raiseTheMinimum(Page page) {
        page.locator("a[href$='" + LIQUID + "']").click();
        link(page, "Edit Amount").click();
        page.getByText("< 750000000").click();
        page.keyboard().type("< 1 billion");
        page.keyboard().press("Enter");
        press(page, "Save");
        assertThat(page.locator("#status")).hasText("Saved");
    }

    private void mendTheScenarios(Page page, long draft) {
        page.navigate("/drafts/" + draft);
        assertThat(page.locator("ins")).hasText("< 1000000000");
        assertThat(page.getByText("Submit to the committee")).isDisabled();
        assertAccessible(page);
        page.navigate("/drafts/" + draft + "/checks");
        link(page, "Par of 750 million is enough").click();
        Locator failing = page.locator(".failing");
        Locator text = failing.locator("textarea");
        text.fill(text.inputValue().replace("750000000", "1000000000").replace("750 million", "1 billion"));
        failing.getByText("Save and run").click();
        assertThat(page.locator("main")).containsText("all passing");
    }

    private void consult(Page page, long draft) {
        page.navigate("/drafts/" + draft);
        page.getByLabel("Rationale").fill("Small bonds are costly to trade.");
        page.getByLabel("Effective date").fill(EFFECTIVE.toString());
        press(page, "Save");
        assertThat(page.locator(".notice")).hasText("Saved.");
        page.navigate("/drafts/" + draft + "/consultation");
        press(page, "Publish the consultation");
        confirm(page);
        page.getByText("Record a response").click();
        page.getByLabel("Respondent").fill("A fund");
        page.getByLabel("Response", new Page.GetByLabelOptions().setExact(true)).fill("We agree.");
        press(page, "Record the response");
        page.getByLabel("Conclusion").fill("Nothing follows.");
        press(page, "Mark as reviewed");
        assertThat(page.locator(".response")).containsText("Reviewed by " + author.name());
    }

    private List<String> seeTheImpact(Page page, long draft) {
        page.navigate("/drafts/" + draft + "/impact");
        press(page, "Work out the impact");
        link(page, index).click();
        assertThat(page.locator(".headline"))
                .containsText("In " + index + ", this change removes 2 bonds and adds none");
        assertThat(page.locator(".moves tbody tr").first()).containsText("Amount, row 2");
        assertAccessible(page);
        String api = "/api/v1/drafts/" + draft + "/impact";
        assertThat(as(author).get(api).text()).doesNotContain("\"ADD\"", "\"KEEP\"", "\"weight\":0");
        assertThat(as(committee.chair()).get(api).text()).contains("\"ADD\"", "\"KEEP\"", "\"weight\":0");
        return page.locator(".moves tbody th a").allTextContents();
    }

    /** The two small bonds lose a tenth in February, so the index does better without them. */
    private void backtest(Page page, long draft) {
        page.navigate("/drafts/" + draft + "/backtest");
        page.getByLabel("Index", new Page.GetByLabelOptions().setExact(true)).selectOption(index);
        page.getByLabel("Rebalances").fill("2");
        press(page, "Run the backtest");
        assertThat(page.locator("canvas")).hasCount(2);

        BacktestReport report =
                assessments.lastBacktest(author, drafts.open(draft).draft()).orElseThrow();
        assertThat(report.rebalances())
                .extracting(point -> point.rebalance() + ": " + point.without().bonds() + " or "
                        + point.with().bonds())
                .containsExactly("2041-01-31: 4 or 2", "2041-02-28: 4 or 2");
        BacktestReport.Close last = report.levels().get(report.levels().size() - 1);
        assertThat(last.with()).isGreaterThan(100);
        assertThat(last.without()).isLessThan(100);
    }

    private void voteFor(long draft, Actor member) {
        Page page = signIn(member);
        page.navigate("/drafts/" + draft);
        assertThat(page.locator("main")).containsText("30 days, 1 response");
        press(page, "Vote for");
        confirm(page);
        assertThat(page.locator(".notice")).isVisible();
    }

    /** The revert is a version of its own, with the same procedure. */
    private void revert(int version) {
        long draft = drafts.revert(author, version).id();
        effectiveOn(draft, EFFECTIVE);
        consultations.open(author, draft, LocalDate.now(clock), "The change has yet to take effect.");
        finish(assessments.assess(author, draft));
        committees.carry(submissions.submit(author, draft).motion());

        assertThat(drafts.open(draft).draft().version()).isEqualTo(version + 1);
        assertThat(rulebooks.inForce(EFFECTIVE).hash())
                .isEqualTo(rulebooks.today().hash());
    }

    private ProposalVersion propose() {
        String link = finish(proposals.run(committee.analyst(), index, "2041-03", null));
        return proposals.get(committee.analyst(), Long.parseLong(link.replaceAll("\\D", "")));
    }

    private Set<String> held(ProposalVersion proposal) {
        Set<String> ids = new HashSet<>();
        compositions.forEachHeld(proposal, line -> ids.add(line.id()));
        return ids;
    }

    private Upload file(String name, CharSequence text) {
        return Upload.of(name, text.toString().replace("@", index).getBytes(UTF_8));
    }

    private static Locator link(Page page, String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
