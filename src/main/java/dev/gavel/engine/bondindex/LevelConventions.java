package dev.gavel.engine.bondindex;

import dev.gavel.engine.market.EventType;
import dev.gavel.engine.rebalance.Conventions;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a methodology calculates, as the rulebook's tables give it.
 *
 * @param cashRate a name in rates.csv; null where cash earns nothing
 * @param cashRateLag in business days of {@code cashCalendar}
 * @param splitsTotalReturn price and interest returns are the two parts of the total; otherwise the price return follows
 *     clean values alone
 * @param taxRate percent
 * @param redeemedAtBid the events that, when they give no price, redeem at the latest bid rather than at par
 */
record LevelConventions(
        boolean entersAtAsk,
        double issuerCap,
        @Nullable String cashRate,
        int cashRateLag,
        String cashCalendar,
        boolean splitsTotalReturn,
        double taxRate,
        Set<EventType> redeemedAtBid) {

    static LevelConventions of(Rulebook rulebook, IndexDefinition index) {
        Outcome weighting = new Conventions(rulebook, index).of("Weighting");
        Model model = rulebook.model("common/levels.dmn");
        Outcome row = model.decide("Calculation", Map.of("methodology", index.methodology()));
        Set<EventType> atBid = EnumSet.allOf(EventType.class);
        atBid.removeIf(type -> model.decide("Redemption price", Map.of("event_type", type.code()))
                .text("price")
                .equals("par"));
        return new LevelConventions(
                weighting.text("entry_price").equals("ask"),
                Objects.requireNonNullElse(
                        index.weighting().issuerCap(),
                        weighting.number("issuer_cap").doubleValue()),
                row.text("cash_earns").equals("nothing") ? null : row.text("cash_earns"),
                row.whole("rate_lag"),
                row.text("rate_calendar"),
                row.text("price_return").equals("share of total"),
                row.number("tax_rate").doubleValue(),
                atBid);
    }
}
