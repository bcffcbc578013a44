package dev.gavel.governance.publishing;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A day that does not run as usual.
 *
 * @param subject a calendar for a closure; otherwise an index
 * @param moment when the market closes early, or until when publication is delayed
 */
public record Disruption(
        long id,
        Kind kind,
        String subject,
        LocalDate day,
        @Nullable Instant moment,
        String reason,
        String author,
        State state) {

    public enum Kind {
        FULL_CLOSURE,
        EARLY_CLOSURE,
        DELAY,
        WITHHOLD;

        /** A closure is a fact, which an analyst records. The others are decisions of the committee. */
        boolean isClosure() {
            return this == FULL_CLOSURE || this == EARLY_CLOSURE;
        }
    }

    public enum State {
        PROPOSED,
        APPROVED,
        REJECTED
    }

    public String title() {
        return switch (kind) {
            case FULL_CLOSURE -> "The " + subject + " market is closed on " + day;
            case EARLY_CLOSURE -> "The " + subject + " market closes early on " + day;
            case DELAY -> "Delay the publication of " + subject + " for " + day;
            case WITHHOLD -> "Withhold the level of " + subject + " for " + day;
        };
    }
}
