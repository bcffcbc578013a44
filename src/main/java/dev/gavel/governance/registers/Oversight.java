package dev.gavel.governance.registers;

import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The periods and grounds in the rulebook's oversight tables. */
final class Oversight {
    private static final String FILE = "common/oversight.dmn";

    private Oversight() {}

    static LocalDate deadline(Rulebook rulebook, String duty, LocalDate from) {
        Outcome period = rulebook.model(FILE).decide("Deadline", Map.of("duty", duty));
        return from.plusMonths(period.whole("months")).plusDays(period.whole("days"));
    }

    static List<String> grounds(Rulebook rulebook) {
        return Choices.of(rulebook, FILE, "Termination");
    }

    static Outcome termination(Rulebook rulebook, String ground) {
        return rulebook.model(FILE).decide("Termination", Map.of("ground", ground));
    }

    static List<String> indices(Rulebook rulebook) {
        return rulebook.indices().stream().map(IndexDefinition::code).toList();
    }
}
