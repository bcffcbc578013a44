package dev.gavel.governance.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.governance.Client;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RuleVersionsTest extends ServiceTest {
    private static final LocalDate JANUARY = LocalDate.of(2001, 1, 1);

    @Autowired
    private RuleVersions versions;

    @Autowired
    private Rulebooks rulebooks;

    @Autowired
    private ContentStore content;

    @Autowired
    private NewIndices indices;

    @Autowired
    private VersionIntegrity integrity;

    @Test
    void theRulebookOfADayIsEachFilesLatestVersionByThen() {
        String one = unique("notes") + "/one.yaml";
        String two = unique("notes") + "/two.yaml";

        enact(JANUARY.plusMonths(2), Map.of(one, "March"));
        enact(JANUARY, Map.of(one, "January", two, "January"));
        enact(JANUARY, Map.of(two, "January again"));

        assertThat(Stream.of(JANUARY.minusDays(1), JANUARY, JANUARY.plusMonths(2))
                        .map(day -> rulebooks.inForce(day).files())
                        .map(files -> files.get(one) + ", " + files.get(two)))
                .containsExactly("null, null", "January, January again", "March, January again");
        assertThat(content.contains(rulebooks.inForce(JANUARY).hash())).isTrue();
    }

    @Test
    void anAnalystAddsAnIndexButCannotChangeOne() {
        Client analyst = as(account(Role.ANALYST));
        String code = unique("NEW");
        String yaml = "code: " + code + "\r\nmethodology: fixed-income\r\ncriteria: {issuers: [NOBODY]}\r\n";

        analyst.upload("/api/v1/rules/indices", "file", Map.of("new.yaml", yaml.getBytes(UTF_8)))
                .expect(201);
        analyst.upload("/api/v1/rules/indices", "file", Map.of("new.yaml", (yaml + "name: Other").getBytes(UTF_8)))
                .expect(409);

        assertThat(rulebooks.inForce(JANUARY).index(code).name()).isEqualTo(code);
    }

    @Test
    void aNewIndexCannotTakeThePlaceOfASeriesThatAnotherIsBuiltOn() {
        String series = unique("SERIES");
        indices.add(
                Actor.SYSTEM,
                "code: %s\nmethodology: derived\ncurrency: EUR\nderived: {type: currency, underlying: %s}\n"
                        .formatted(unique("EURO"), series));

        assertThatThrownBy(() -> indices.add(Actor.SYSTEM, "code: " + series + "\nmethodology: fixed-income\n"))
                .hasMessageContaining("is built on the series " + series);
    }

    @Test
    void aDefinitionThatCouldNotBeRunIsRefused() {
        byte[] yaml =
                ("code: " + unique("NEW") + "\nmethodology: usd-liquid-ig\ncriteria: {min_par: 5}\n").getBytes(UTF_8);

        assertThat(as(account(Role.ANALYST))
                        .upload("/api/v1/rules/indices", "file", Map.of("new.yaml", yaml))
                        .expect(400)
                        .text())
                .contains("new.yaml: criteria.min_par would have no effect");
    }

    @Test
    void aRulebookSwappedInTheDatabaseIsFoundOut() {
        enact(JANUARY, Map.of(unique("notes") + "/one.yaml", "January"));
        assertThat(integrity.problems()).isEmpty();

        tampering(() -> {
            int last = versions.all().get(0).number();
            jdbc.sql(
                            "update rulebook_period set hash = (select hash from rulebook_period where version = 1) where version = ?")
                    .param(last)
                    .update();

            assertThat(integrity.problems())
                    .containsExactly("Version " + last + " of the rulebook differs from its audit entry.");
        });
    }

    private void enact(LocalDate effective, Map<String, String> files) {
        inTransaction(() -> versions.enact(
                Actor.SYSTEM,
                new Amendment("A test", "", "author", "/rules", effective, files, Set.of()),
                AuditEntry.of("rulebook.amended", "Amended the rulebook.")));
    }
}
