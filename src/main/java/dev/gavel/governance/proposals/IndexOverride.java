package dev.gavel.governance.proposals;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.review.Effect;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An override, from its proposal on.
 *
 * @param effect on the first rebalance that it touches, as last worked out before the vote
 * @param checked names the inputs from which that was worked out
 * @param endedOn the day from which it no longer stands, if the committee ended it before its expiry
 */
public record IndexOverride(
        long id,
        OverrideTerms terms,
        State state,
        String proposedBy,
        Instant proposedAt,
        @Nullable Effect effect,
        @JsonIgnore String checked,
        @Nullable Long motionId,
        @Nullable LocalDate endedOn) {

    public enum State {
        PROPOSED,
        CARRIED,
        REJECTED,
        WITHDRAWN,
        ENDED
    }

    public String page() {
        return "/overrides/" + id;
    }

    /** Its state in a word, where a carried override is scheduled, in force or expired. */
    public String standingOn(LocalDate day) {
        if (state != State.CARRIED) {
            return state.name();
        }
        return day.isBefore(terms.from()) ? "SCHEDULED" : day.isAfter(terms.until()) ? "EXPIRED" : "IN_FORCE";
    }

    /** Empty if it was ended before it ever stood. */
    Optional<Ruling> ruling() {
        if (endedOn == null) {
            return Optional.of(terms.ruling(id, terms.until()));
        }
        return endedOn.isAfter(terms.from()) ? Optional.of(terms.ruling(id, endedOn.minusDays(1))) : Optional.empty();
    }
}
