package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Change;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.Patch;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;

/**
 * A draft with its content at hand.
 *
 * @param rules the base with the patch applied
 * @param moved the files in which the approved rules have changed since the draft took them as its base
 */
public record Workspace(
        Draft draft, Rulebook base, Patch patch, Rulebook rules, List<Change> changes, List<String> moved) {
    private static final int LONGEST_ANNOUNCEMENT = 30_000;

    /** The indices whose bonds, weights or levels it could alter. */
    public List<IndexDefinition> affected() {
        return rules.indices().stream()
                .filter(index -> changes.stream().anyMatch(change -> change.affects(index)))
                .toList();
    }

    /** The codes of the indices whose committee and users it is a matter for. */
    public List<String> concerned() {
        return rules.indices().stream()
                .filter(index -> changes.stream().anyMatch(change -> change.concerns(index)))
                .map(IndexDefinition::code)
                .toList();
    }

    /** The rationale and the changes, for an announcement. Scenarios are no part of a methodology. */
    String forThePublic() {
        List<String> lines = changes.stream()
                .filter(change -> change.type() != FileType.SCENARIOS)
                .flatMap(change -> change.inWords().stream())
                .toList();
        String text = draft.rationale() + "\n\n" + String.join("\n", lines);
        return text.length() <= LONGEST_ANNOUNCEMENT
                ? text
                : text.substring(0, LONGEST_ANNOUNCEMENT) + "…\nThere are " + lines.size() + " changes in all.";
    }

    public List<String> changesInWords() {
        return changes.stream().flatMap(change -> change.inWords().stream()).toList();
    }
}
