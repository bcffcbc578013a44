package dev.gavel.engine.rebalance;

import dev.gavel.engine.analytics.Accrual;
import dev.gavel.engine.analytics.Inflation;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Spell;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values a holding on the weighting date. */
final class Valuation {
    private final Cutoff cutoff;
    private final boolean entersAtAsk;

    Valuation(Cutoff cutoff) {
        this.cutoff = cutoff;
        this.entersAtAsk = cutoff.methodology
                .conventions
                .of("Weighting")
                .text("entry_price")
                .equals("ask");
    }

    /** Null if the bond has never been priced. */
    Line.@Nullable Holding of(Candidate candidate, BigDecimal par, boolean frozen) {
        Quote quote = candidate.quote();
        if (quote == null) {
            return null;
        }
        Bond bond = candidate.bond;
        Spell spell = candidate.spell;
        Market market = cutoff.market;
        RebalanceDates dates = cutoff.dates;
        double price = spell == null && entersAtAsk ? quote.askOrBid() : quote.bid();
        double accrued = Accrual.of(bond, market, dates.pricing())
                .inIndexSince(spell == null ? dates.effective() : spell.entered())
                .carried(
                        dates.weighting(),
                        cutoff.payments.on(bond, dates.pricing()).arrears());
        double marketValue = par.doubleValue()
                * (price + accrued)
                / 100
                * Inflation.indexRatio(bond, market, dates.pricing())
                * market.spot(bond.currency(), cutoff.methodology.index.currency(), dates.pricing());
        return new Line.Holding(price, accrued, marketValue, frozen, 0, frozen && spell != null ? spell.awf() : 1);
    }
}
