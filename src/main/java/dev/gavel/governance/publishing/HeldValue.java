package dev.gavel.governance.publishing;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A price or a level that moved past its threshold, and is held at the last accepted value.
 *
 * @param bond empty for the index's level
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

    /** As a fraction of the accepted value. */
    public double move() {
        return suspect / accepted - 1;
    }

    public String page() {
        return "/holds/" + id;
    }
}
