package dev.gavel.governance.incidents;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.recalculation.Triage;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.incidents.Incident.Report;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * Who decides about an incident, and what the policy expects of them.
 *
 * @param expected {@code restate}, {@code keep} or {@code either}
 */
public record Routing(Triage triage, String expected, String advice) {
    static final String FILE = "common/incidents.dmn";

    static Routing of(
            Rulebook rulebook, List<Holiday> holidays, IndexDefinition index, Report report, LocalDate discovered) {
        Triage triage = Triage.of(
                rulebook,
                holidays,
                new Triage.Incident(familyOf(index), report.kind(), report.occurred(), discovered, report.detail()));
        Map<String, String> facts = Map.of("treatment", triage.treatment());
        Outcome outcome = rulebook.model(FILE).decide("Expected decision", facts);
        return new Routing(triage, outcome.text("decision"), outcome.sentence(facts::get));
    }

    public static Triage.Family familyOf(IndexDefinition index) {
        return index.isBondIndex() ? Triage.Family.BOND : Triage.Family.OPTIONS;
    }

    /** A decision that departs from the treatment is the committee's, whoever would otherwise take it. */
    public boolean managerMay(boolean restate) {
        return !isForCommittee() && follows(restate);
    }

    @JsonIgnore
    boolean isForCommittee() {
        return !triage.authority().equals("MANAGER");
    }

    boolean follows(boolean restate) {
        return !expected.equals(restate ? "keep" : "restate");
    }
}
