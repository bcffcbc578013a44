package dev.gavel.governance.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.gavel.governance.BrowserTest;
import dev.gavel.governance.Client;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import org.junit.jupiter.api.Test;

class AccountsJourneyTest extends BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> & Co";

    @Test
    void anAdministratorAddsAColleagueAndLosesNothingToAMistake() {
        String name = unique("analyst");
        Page page = signIn(account(Role.ADMINISTRATOR));
        page.navigate("/accounts");
        page.locator("details").evaluate("panel => panel.open = true");
        page.getByLabel("Account name").fill(name);
        page.getByLabel("Full name").fill(MARKUP);
        page.getByLabel("Analyst").check();
        page.getByLabel("Password").fill("short");
        press(page, "Create the account");

        PlaywrightAssertions.assertThat(page.locator(".error-summary a"))
                .hasText("Password must have at least 12 characters.");
        PlaywrightAssertions.assertThat(page.getByLabel("Full name")).hasValue(MARKUP);
        PlaywrightAssertions.assertThat(page.getByLabel("Analyst")).isChecked();
        assertAccessible(page);

        page.getByLabel("Password").fill(PASSWORD);
        press(page, "Create the account");
        PlaywrightAssertions.assertThat(page.locator(".notice")).containsText(name);
        page.navigate("/accounts/" + name);
        PlaywrightAssertions.assertThat(page.locator("h1")).hasText(MARKUP);
        assertAccessible(page);
        assertThat(nobody().withCookies().signIn(name, PASSWORD).location()).isEqualTo("/");
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilItIsRevoked() {
        Actor analyst = account(Role.ANALYST);
        Page page = signIn(analyst);
        page.navigate("/profile");
        page.getByLabel("Label").fill("Nightly load");
        press(page, "Make a token");
        String secret = page.locator(".secret").textContent();
        Client script = nobody().withToken(secret);
        assertThat(script.get("/api/v1/profile").json().path("name").asString()).isEqualTo(analyst.name());
        assertAccessible(page);

        press(page, "Revoke");
        confirm(page);
        PlaywrightAssertions.assertThat(page.locator(".notice")).containsText("Revoked");
        assertThat(page.content()).doesNotContain(secret);
        script.get("/api/v1/profile").expect(401);

        press(page, "Sign out");
        page.waitForURL("**/login");
        assertAccessible(page);
    }
}
