package dev.gavel.governance.incidents;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Something that may be wrong with an index's published levels.
 *
 * @param source the import or proposal that opened it; null if a person reported it
 * @param impact the hash of its {@link Impact}
 */
public record Incident(
        long id,
        String index,
        Report report,
        LocalDate discovered,
        @Nullable String source,
        String reportedBy,
        Routing routing,
        Cause cause,
        Challenge challenge,
        String impact,
        State state,
        @Nullable String decidedBy,
        @Nullable String decidedWhy,
        @Nullable Instant decidedAt) {

    /**
     * What was found.
     *
     * @param kind and {@code detail} are words of the recalculation table
     * @param bond the bond or contract concerned; may be empty
     * @param occurred the first day that may be wrong, from which a restatement runs
     */
    public record Report(String kind, String detail, String bond, LocalDate occurred, String description) {}

    public enum State {
        OPEN,
        WITH_COMMITTEE,
        RESTATED,
        NOT_RESTATED
    }

    public enum Cause {
        UNKNOWN,
        DATA_PROVIDER,
        LATE_NEWS,
        MANUAL_ENTRY,
        RULEBOOK,
        SOFTWARE,
        PROCESS
    }

    /** Where a challenge to the price provider stands. */
    public enum Challenge {
        NONE,
        SENT,
        /** The provider has corrected the price. */
        UPHELD,
        /** The provider stands by it. */
        REJECTED;

        boolean canBecome(Challenge next) {
            return next == SENT ? this == NONE || this == REJECTED : this == SENT && next != NONE;
        }
    }

    public boolean undecided() {
        return state == State.OPEN || state == State.WITH_COMMITTEE;
    }

    public boolean aboutAPrice() {
        return report.kind().equals("price");
    }

    public String title() {
        String what = switch (report.kind()) {
            case "price" -> "Wrong price";
            case "late_announcement" -> "Late announcement";
            default -> StringUtils.capitalize(report.kind().replace('_', ' ')) + " error";
        };
        return what + (report.bond().isEmpty() ? "" : " of " + report.bond()) + " in " + index + " on "
                + report.occurred();
    }

    public String page() {
        return "/incidents/" + id;
    }
}
