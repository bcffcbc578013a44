package dev.gavel.governance.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import dev.gavel.governance.Client;
import dev.gavel.governance.LocalProvider;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SingleSignOnTest extends ServiceTest {
    private final String subject = unique("subject");

    @Test
    void aVerifiedAddressSignsInToItsAccountWithTheRolesThatGavelGaveIt() throws JOSEException {
        assertThat(nobody().get("/login").text()).contains("Continue with Local provider");
        Actor member = account(Role.MEMBER);
        Client browser = signOn(
                Map.of(
                        "sub",
                        subject,
                        "email",
                        member.name().toUpperCase(Locale.ROOT) + "@example.com",
                        "email_verified",
                        true,
                        "roles",
                        "ADMINISTRATOR"),
                true);

        assertThat(browser.get("/api/v1/profile").json().path("name").asString())
                .isEqualTo(member.name());
        browser.get("/accounts").expect(403);
        assertThat(as(account(Role.COMPLIANCE))
                        .get("/api/v1/audit/entries?kind=sign-in&person=" + member.name())
                        .text())
                .contains("as " + subject);
    }

    @Test
    void anAddressThatPassesToSomeoneElseDoesNotTakeTheAccountWithIt() throws JOSEException {
        Map<String, Object> first = identity(account(Role.MEMBER));
        signOn(first, true).get("/profile").expect(200);
        signOn(with(first, "sub", "successor"), true).get("/api/v1/profile").expect(401);
        signOn(with(first, "email", "married@example.com"), true)
                .get("/profile")
                .expect(200);
    }

    @Test
    void strangersUnverifiedAddressesAndTokensNotMeantForGavelAreTurnedAway() throws JOSEException {
        Actor member = account(Role.MEMBER);
        Map<String, Object> identity = identity(member);
        Client stranger =
                signOn(Map.of("sub", member.name(), "email", "stranger@example.com", "email_verified", true), true);
        assertThat(stranger.get("/login").text()).contains("No enabled account has your verified e-mail address");
        for (Client refused : List.of(
                stranger,
                signOn(with(identity, "email_verified", false), true),
                signOn(with(identity, "aud", "another-client"), true),
                signOn(with(identity, "nonce", "replayed"), true),
                signOn(identity, false))) {
            refused.get("/api/v1/profile").expect(401);
        }
        signOn(identity, true).get("/api/v1/profile").expect(200);
    }

    private Map<String, Object> identity(Actor actor) {
        return Map.of("sub", subject, "email", actor.name() + "@example.com", "email_verified", true);
    }

    private static Map<String, Object> with(Map<String, Object> claims, String name, Object value) {
        Map<String, Object> changed = new HashMap<>(claims);
        changed.put(name, value);
        return changed;
    }

    private Client signOn(Map<String, Object> claims, boolean genuine) throws JOSEException {
        Client browser = nobody().withCookies();
        String provider = browser.get("/oauth2/authorization/local").expect(302).header("Location");
        browser.get(LocalProvider.RUNNING.authorize(provider, claims, genuine)).expect(302);
        return browser;
    }
}
