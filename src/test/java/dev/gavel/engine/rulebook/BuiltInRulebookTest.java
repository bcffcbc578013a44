package dev.gavel.engine.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BuiltInRulebookTest {
    private final Rulebook rulebook = Rulebook.builtIn();

    @Test
    void everyRowCitesItsClauseAndExplainsItself() {
        var rows = rulebook.files().keySet().stream()
                .filter(file -> file.endsWith(".dmn"))
                .flatMap(file -> rulebook.model(file).tables().stream())
                .flatMap(table -> table.rows().stream());

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            assertThat(row.clause()).isNotBlank();
            assertThat(row.explanation()).isNotBlank();
        });
    }

    @Test
    void aReasonIsExplainedWithTheBondsOwnValues() {
        Map<String, Object> bond = Map.of("amount_known", true, "par", 749_000_000, "currency", "USD");

        Outcome outcome = rulebook.model("usd-liquid-ig/eligibility.dmn").decide("Amount", bond);

        assertThat(outcome.text("reason")).isEqualTo("AMOUNT");
        assertThat(outcome.sentence(bond::get)).isEqualTo("Par of USD 749 million is below the 750 million minimum");
        assertThat(outcome.clause()).isEqualTo("Guide 2.4");
    }

    @Test
    void theStoredFormHoldsTheSameRules() {
        Rulebook stored = Rulebook.fromBytes(rulebook.bytes());

        assertThat(stored.files()).isEqualTo(rulebook.files());
        assertThat(stored.index("USD-HY").criteria().rating().unrated()).isTrue();
    }
}
