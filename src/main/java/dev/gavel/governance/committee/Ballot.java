package dev.gavel.governance.committee;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One member's place on a motion's roll.
 *
 * @param organisation empty unless the member is external
 * @param choice null until the member has answered
 */
public record Ballot(
        String member,
        String organisation,
        @Nullable Choice choice,
        String note,
        @Nullable Instant castAt) {

    public enum Choice {
        FOR,
        AGAINST,
        /** The member has stepped aside, and counts towards neither quorum nor majority. */
        RECUSED
    }

    public String label() {
        if (choice == null) {
            return "Not voted";
        }
        return switch (choice) {
            case FOR -> "For";
            case AGAINST -> "Against";
            case RECUSED -> "Stepped aside";
        };
    }
}
