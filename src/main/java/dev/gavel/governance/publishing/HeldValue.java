package dev.gavel.governance.publishing;

import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A price or a level that moved past its threshold, and is held at the last accepted value.
 *
 * @param bond or the contract or series whose price it is; empty for the index's level
 * @param suspect the latest value that was kept out
 */
public record HeldValue(
        long id,
        String index,
        String bond,
        boolean intraday,
        LocalDate since,
        double accepted,
        double suspect,
        String explanation,
        State state,
        @Nullable String closedBy,
        @Nullable String closedWhy,
        @Nullable Instant closedAt) {

    public enum State {
        OPEN,
        CONFIRMED,
        /** It came back within its threshold. */
        RETURNED,
        /** The bond left the index, or an intraday hold's day ended. */
        LAPSED
    }

    public String subject() {
        return (bond.isEmpty() ? "the level of " + index : "the price of " + bond + " in " + index)
                + (intraday ? ", intraday" : "");
    }

    /** As a fraction of the accepted value; null for an option that was worth nothing. */
    public @Nullable Double move() {
        return accepted == 0 ? null : suspect / accepted - 1;
    }

    /** Whether to confirm it is to publish its days again. */
    public boolean republishes(IndexDefinition of) {
        return !intraday && (bond.isEmpty() || !of.isBondIndex());
    }

    public String page() {
        return "/holds/" + id;
    }
}
