package dev.gavel.engine.market;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A clean price, per 100 of par.
 *
 * @param source the vendor; may be empty
 * @param attributes the vendor's other columns, such as {@code oas}, by lower-case name
 */
public record Quote(
        LocalDate date,
        double bid,
        @Nullable Double ask,
        PriceKind kind,
        String source,
        Map<String, String> attributes) {
    public Quote {
        // Vendors write zero where they have no offer, and an addition would enter at that price.
        if (ask != null && ask <= 0) {
            ask = null;
        }
    }

    public Quote(LocalDate date, double bid, @Nullable Double ask) {
        this(date, bid, ask, PriceKind.EVALUATED, "", Map.of());
    }

    public double askOrBid() {
        return ask == null ? bid : ask;
    }
}
