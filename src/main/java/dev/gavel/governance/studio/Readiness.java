package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Procedure;
import java.time.LocalDate;
import java.util.List;

/**
 * What a draft still needs before it can go to the committee.
 *
 * @param earliest the first effective date that leaves room for its consultation and notice
 */
public record Readiness(Procedure procedure, LocalDate earliest, List<Requirement> requirements) {
    /** The tab is the part of the draft's console where it is dealt with. */
    public record Requirement(String name, boolean met, String detail, String tab) {}

    public List<String> obstacles() {
        return requirements.stream()
                .filter(requirement -> !requirement.met())
                .map(requirement -> requirement.name() + ": " + requirement.detail())
                .toList();
    }
}
