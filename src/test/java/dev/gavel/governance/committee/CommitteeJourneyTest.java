package dev.gavel.governance.committee;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CommitteeJourneyTest extends BrowserTest {
    private static final String MARKUP = "<b id=\"markup\">bold</b> & co";

    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Motions motions;

    @Autowired
    private Voting voting;

    private final String index = unique("JOURNEY");

    @Test
    void aMemberCommentsConfirmsAVoteAndCannotVoteFromAStalePage() {
        TestCommittee committee = fixture.governing(index);
        Motion stale = motions.make(committee.analyst(), TrialMotions.matter(index, index, "First version"));
        Page page = signIn(committee.member(0));
        page.navigate(stale.page());
        Motion motion = motions.make(
                committee.analyst(), TrialMotions.matter(index, index, MARKUP).because(MARKUP));
        voting.vote(committee.chair(), motion.id(), motion.contentHash(), true, MARKUP);

        press(page, "Vote for");
        confirm(page);
        at(page, ".error-summary").containsText("superseded");

        page.navigate("/motions");
        page.getByText(MARKUP).click();
        page.getByLabel("Comment").fill(MARKUP);
        press(page, "Add the comment");
        at(page, ".comments li").containsText(MARKUP);
        assertAccessible(page);
        press(page, "Vote against");
        press(page, "Cancel");
        press(page, "Vote for");
        confirm(page);

        at(page, ".notice").hasText("Your vote is recorded. The motion has carried.");
        at(page, "#markup").hasCount(0);
    }

    @Test
    void aChairCallsAMeetingStepsAsideAndFixesTheMinutes() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = motions.make(committee.analyst(), TrialMotions.about(index, MARKUP));
        Page page = signIn(committee.chair());

        page.navigate("/meetings");
        page.getByLabel("Other business").fill(MARKUP);
        press(page, "Call the meeting");
        at(page, ".invalid-feedback").containsText("give the day and time");
        page.getByLabel("Starts").fill(LocalDate.now(clock).minusDays(1) + "T09:30");
        press(page, "Call the meeting");
        at(page, "main ul li").hasText(MARKUP);
        String meeting = page.url();
        assertAccessible(page);

        page.locator("table").getByText(MARKUP).click();
        page.getByText("Declare a conflict").click();
        page.getByLabel("Reason for stepping aside").fill(MARKUP);
        press(page, "Step aside");
        confirm(page);
        at(page, ".notice").hasText("You have stepped aside.");
        fixture.carry(motion.id());

        page.navigate(meeting);
        page.getByLabel(committee.chair().name()).check();
        press(page, "Close the meeting");
        confirm(page);
        at(page, ".notice").containsText("minutes are fixed");
        at(page, ".minutes").containsText("Carried. 2 for, 0 against, 1 stepped aside.");
        at(page, ".minutes").containsText("stepped aside (" + MARKUP + ")");
        at(page, "#markup").hasCount(0);
    }

    @Test
    void anAdministratorFormsACommitteeWithAnExternalMember() {
        Actor chair = account(Role.CHAIR);
        Actor external = account(Role.MEMBER);
        Page page = signIn(account(Role.ADMINISTRATOR));

        page.navigate("/committees/new");
        page.getByLabel("Name", new Page.GetByLabelOptions().setExact(true)).fill(index);
        page.locator("select[name=chair]").selectOption(chair.name());
        page.locator("[name=members][value='" + external.name() + "']").check();
        page.getByLabel("Organisation of " + external.name()).fill(MARKUP);
        press(page, "Form the committee");

        at(page, "tr:has-text('" + index + "')").containsText(external.name() + " external, " + MARKUP);
    }

    private static LocatorAssertions at(Page page, String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }
}
