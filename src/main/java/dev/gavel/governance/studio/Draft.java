package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Procedure.Materiality;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proposed change to the rulebook. The base, patch, impact and backtest are hashes of stored content.
 *
 * @param authors everyone who has had a hand in it. None of them votes on it
 * @param materiality the least that its authors want it treated as
 * @param motion its latest motion
 * @param version what it became
 */
public record Draft(
        long id,
        String title,
        String rationale,
        List<String> authors,
        Instant startedAt,
        State state,
        String base,
        String patch,
        @Nullable LocalDate effective,
        Materiality materiality,
        @Nullable String impact,
        @Nullable String backtest,
        @Nullable Long motion,
        @Nullable Integer version) {

    /** A draft whose motion fails or is withdrawn is open again. */
    public enum State {
        OPEN,
        SUBMITTED,
        APPROVED,
        DISCARDED
    }

    public boolean isOpen() {
        return state == State.OPEN;
    }

    public boolean isSettled() {
        return state == State.APPROVED || state == State.DISCARDED;
    }

    public String page() {
        return "/drafts/" + id;
    }
}
