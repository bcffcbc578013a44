package dev.gavel.governance.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.governance.Client;
import dev.gavel.governance.Reply;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class SignInTest extends ServiceTest {
    private static final String PASSWORD = "correct horse battery";

    @Autowired
    private Passwords passwords;

    @Autowired
    private Tokens tokens;

    @Autowired
    private AccountCheck check;

    @Test
    void aPersonLandsOnThePageThatTheyAskedFor() {
        Client browser = nobody().withCookies().with("Accept", "text/html");
        assertThat(browser.get("/profile").location()).isEqualTo("/login");
        assertThat(browser.signIn(withPassword().name().toUpperCase(Locale.ROOT), PASSWORD)
                        .location())
                .isEqualTo("/profile");
        assertThat(browser.get("/profile").expect(200).header("Content-Security-Policy"))
                .contains("script-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void aSessionCannotChangeAnythingWithoutItsCsrfToken() {
        Client browser = signedIn(withPassword());
        browser.form("/profile", "label", "Forged").expect(403);
        browser.post("/api/v1/tokens", Map.of("label", "Forged")).expect(403);
        browser.form("/profile", "label", "Mine", "_csrf", browser.csrfToken("/profile"))
                .expect(200);
    }

    @Test
    void repeatedWrongPasswordsBringAGrowingWait() {
        String name = withPassword().name();
        Instant start = clock.instant();
        for (int i = 0; i < 5; i++) {
            clock.moveTo(start);
            assertThat(attempt(name, "wrong")).contains("is wrong");
        }
        clock.moveTo(start);
        assertThat(attempt(name, PASSWORD)).contains("Too many");
        clock.moveTo(start.plusSeconds(60));
        assertThat(attempt(name, "wrong")).contains("is wrong");
        clock.moveTo(start.plusSeconds(60 + 20));
        assertThat(attempt(name, PASSWORD)).contains("Too many");
        clock.moveTo(start.plusSeconds(180));
        assertThat(attempt(name, PASSWORD)).contains("Accepted");
    }

    @Test
    void signInsAreLoggedAndSecretsAreKeptNowhere() {
        Actor analyst = withPassword();
        String token = tokens.issue(analyst, "Script", null).secret();
        Client browser = nobody().withCookies();
        browser.signIn(PASSWORD, "typed in the wrong fields");
        assertThat(browser.get("/login").text()).contains("The account name or the password is wrong.");
        browser.signIn(analyst.name(), "wrong");
        browser.signIn(analyst.name(), PASSWORD);

        Client compliance = as(account(Role.COMPLIANCE));
        assertThat(compliance.get("/api/v1/audit/entries?kind=sign-in.refused").text())
                .contains("as " + analyst.name(), "an unknown account");
        assertThat(compliance
                        .get("/api/v1/audit/entries?kind=sign-in.accepted&person=" + analyst.name())
                        .json()
                        .path("total")
                        .asInt())
                .isOne();
        for (String table : List.of("audit_entry", "account", "api_token", "failed_sign_in")) {
            assertThat(jdbc.sql("select count(*) from " + table
                                    + " t where strpos(t::text, ?) + strpos(t::text, ?) > 0")
                            .params(PASSWORD, token)
                            .query(Long.class)
                            .single())
                    .isZero();
        }
    }

    @Test
    void aChangeOfRolesOrStateTakesHoldAtTheNextRequest() {
        Actor person = withPassword();
        Client browser = signedIn(person);
        Client administrator = as(account(Role.ADMINISTRATOR));
        browser.get("/audit").expect(403);

        administrator
                .put(
                        "/api/v1/accounts/" + person.name(),
                        Map.of("displayName", "Auditor", "roles", List.of("COMPLIANCE")))
                .expect(200);
        assertThat(browser.get("/audit?q=" + person.name()).expect(200).text()).contains("from analyst to compliance");
        assertThat(browser.get("/audit?kind=access&person=" + person.name()).text())
                .contains("Was refused GET /audit");

        administrator
                .put("/api/v1/accounts/" + person.name(), Map.of("displayName", "Auditor", "enabled", false))
                .expect(200);
        assertThat(browser.get("/profile").location()).isEqualTo("/login");
        as(person).get("/api/v1/profile").expect(401);
        assertThat(attempt(person.name(), PASSWORD)).contains("is wrong");
    }

    @Test
    void aNewPasswordNeedsTheOldOneAndEndsEverySession() {
        Actor person = withPassword();
        Client browser = signedIn(person);
        as(person)
                .put("/api/v1/profile/password", Map.of("current", "a guess", "password", "another long password"))
                .expect(400);
        browser.get("/profile").expect(200);
        as(person)
                .put("/api/v1/profile/password", Map.of("current", PASSWORD, "password", "another long password"))
                .expect(204);
        browser.get("/profile").expect(302);
        assertThat(attempt(person.name(), "another long password")).contains("Accepted");
    }

    @Test
    void aTokenWorksThroughItsLastDayAndAsBasicOnlyReads() {
        Actor analyst = account(Role.ANALYST);
        clock.moveTo(Instant.parse("2031-05-05T23:00:00Z"));
        Tokens.IssuedToken token = tokens.issue(analyst, "Feed", LocalDate.of(2031, 5, 5));
        Client reader = nobody().with(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(("any:" + token.secret()).getBytes(UTF_8)));
        reader.get("/api/v1/profile").expect(200);
        reader.delete("/api/v1/tokens/" + token.id()).expect(401);
        as(account(Role.ANALYST)).delete("/api/v1/tokens/" + token.id()).expect(404);
        clock.moveTo(Instant.parse("2031-05-06T00:00:00Z"));
        reader.get("/api/v1/profile").expect(401);
    }

    @Test
    void everyFaultInANewAccountIsReportedAtOnce() {
        Client administrator = as(account(Role.ADMINISTRATOR));
        Reply reply = administrator
                .post(
                        "/api/v1/accounts",
                        Map.of("name", "no spaces", "email", "a@b\nBcc: c@d", "password", "é".repeat(37)))
                .expect(400);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("problems")).hasSize(4);
        administrator
                .post("/api/v1/accounts", Map.of("name", "Gavel", "displayName", "Impostor"))
                .expect(409);
        assertThat(administrator
                        .post("/api/v1/accounts", Map.of("roles", List.of("OWNER")))
                        .expect(400)
                        .text())
                .contains("roles.0");
    }

    @Test
    void aRoleGrantedDirectlyInTheDatabaseIsFound() {
        String name = account(Role.ANALYST).name();
        assertThat(check.problems()).noneMatch(problem -> problem.contains(name));
        tampering(() -> {
            jdbc.sql("update account set roles = '{MEMBER}' where name = ?")
                    .param(name)
                    .update();
            assertThat(check.problems()).contains("The account " + name + " is not as the log last left it.");
        });
    }

    private Actor withPassword() {
        Actor analyst = account(Role.ANALYST);
        passwords.reset(Actor.SYSTEM, analyst.name(), PASSWORD);
        return analyst;
    }

    private Client signedIn(Actor actor) {
        Client browser = nobody().withCookies();
        assertThat(browser.signIn(actor.name(), PASSWORD).location()).isEqualTo("/");
        return browser;
    }

    private String attempt(String name, String password) {
        return passwords.signIn(name, password, "127.0.0.1").toString();
    }
}
