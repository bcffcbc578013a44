package dev.gavel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriageTest {
    private final Terminal gavel = new Terminal();

    // Good Friday, 29 March 2024, is no trading day.
    @ParameterizedTest
    @CsvSource({
        "bond, calculation, 2024-03-27, 2024-04-01, MANAGER, RECALCULATE",
        "bond, calculation, 2024-03-27, 2024-04-02, COMMITTEE, DISCRETIONARY",
        "bond, methodology, 2024-03-28, 2024-03-20, COMMITTEE, RESTATE_ACTION",
        "options, calculation, 2024-03-27, 2024-03-27, COMMITTEE, DISCRETIONARY"
    })
    void promptnessCountsTradingDays(
            String family, String kind, String occurred, String discovered, String authority, String treatment) {
        assertThat(triage(family, kind, occurred, discovered)).isZero();
        assertThat(gavel.out())
                .contains("\"authority\":\"" + authority, "\"treatment\":\"" + treatment, "Recalculation Policy");
    }

    @Test
    void aKindThatTheFamilyDoesNotHaveIsRefused() {
        assertThat(triage("options", "identifier", "2024-03-27", "2024-03-27")).isEqualTo(2);
        assertThat(gavel.err()).contains("\"identifier\"", "price, methodology");
    }

    @Test
    void onlyAnErrorOfMethodologyCanBeFoundBeforeItOccurs() {
        assertThat(triage("bond", "price", "2024-03-27", "2024-03-20")).isEqualTo(2);
        assertThat(gavel.err()).contains("before it occurred");
    }

    private int triage(String family, String kind, String occurred, String discovered) {
        return gavel.run(
                "triage", "--family", family, "--kind", kind, "--occurred", occurred, "--discovered", discovered);
    }
}
