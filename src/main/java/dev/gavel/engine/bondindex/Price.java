package dev.gavel.engine.bondindex;

import dev.gavel.engine.market.Quote;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The clean price at which the index carries a bond, and where it came from.
 *
 * @param quote the vendor's quote, where one was used
 */
record Price(double value, Source source, @Nullable Quote quote) {
    enum Source {
        BID("Bid"),
        ASK("Ask, on entering the index"),
        PREVIOUS("No price today: previous close"),
        DISREGARDED("Bid of zero or less disregarded: previous close"),
        HELD("Moved past its threshold: held at the last accepted price"),
        COMMITTEE("Set by the committee"),
        REDEMPTION("Redemption price");

        final String details;

        Source(String details) {
            this.details = details;
        }
    }

    @Nullable
    LocalDate date() {
        return quote == null ? null : quote.date();
    }
}
