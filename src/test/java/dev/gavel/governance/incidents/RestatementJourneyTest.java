package dev.gavel.governance.incidents;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.gavel.governance.ServiceProcess.gavel;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.LiveIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class RestatementJourneyTest extends BrowserTest {
    @Autowired
    private ApplicationContext beans;

    @Test
    void aWrongPriceFoundOnTheThirdDayGoesThroughTheCommitteeToRestatedFilesThatAnAuditorReplays(@TempDir Path folder)
            throws IOException {
        LiveIndex index = new LiveIndex(beans, unique("JOURNEY"));
        index.close("2019-03-01", 104, 100);
        index.close("2019-03-04", 101, 100);
        index.close("2019-03-05", 101, 101);
        index.at("2019-03-06T09:00");

        Page page = signIn(index.analyst);
        correctThePrice(page, index);
        page.navigate("/incidents");
        follow(page, "Wrong price of " + index.bank);
        assertThat(page.locator(".stats")).containsText("Committee");
        assertThat(page.locator("main")).containsText("after 3 trading days");
        assertThat(page.locator("main")).containsText("−196.078");
        assertAccessible(page);
        page.getByLabel("Reason").fill("Two percent is material");
        press(page, "Move to restate");
        confirm(page);
        assertThat(page.locator("h1")).containsText("With committee");

        for (Actor member : index.committee.members()) {
            Page seat = signIn(member);
            seat.navigate(page.url());
            press(seat, "Vote for");
            confirm(seat);
            assertThat(seat.locator(".notice")).isVisible();
        }

        page.reload();
        assertThat(page.locator("h1")).containsText("Restated");
        follow(page, index.code + ", 1 Mar 2019, version 2");
        assertThat(download(page, "index, 2019-03-01, version 2")).contains(",final,100,100,100,");
        assertThat(download(page, "index, 2019-03-01, version 1")).contains(",final,102,102,100,");
        for (String tab : List.of("Constituents", "Children", "Levels and files", "Operations", "Overview")) {
            follow(page, tab);
            assertThat(page.locator(".tabs [aria-current]")).hasText(tab);
        }
        assertAccessible(page);
        follow(page, "Changes");
        assertThat(page.locator("main")).containsText(index.code + " is restated from 2019-03-01 to 2019-03-04");

        Path bundle = Files.write(
                folder.resolve("bundle.zip"),
                as(account(Role.COMPLIANCE))
                        .get("/api/v1/audit/export?index=" + index.code)
                        .expect(200)
                        .bytes());
        assertThat(gavel(0, "audit", "verify", bundle, "--replay"))
                .containsPattern("first=2019-03-01, last=2019-03-05.* gives the same result");
    }

    private static void correctThePrice(Page page, LiveIndex index) {
        page.navigate("/imports/enter/prices");
        page.locator("[name=id]").fill(index.bank);
        page.locator("[name=date]").fill("2019-03-01");
        page.locator("[name=bid]").fill("100");
        page.locator("[name=reason]").fill("The provider corrected it");
        press(page, "Record the fact");
        assertThat(page.locator(".notice")).isVisible();
        index.awaitChecks();
    }

    private static void follow(Page page, String link) {
        page.locator("main")
                .getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(link))
                .first()
                .click();
    }

    private static String download(Page page, String link) throws IOException {
        return Files.readString(page.waitForDownload(() -> follow(page, link)).path());
    }
}
