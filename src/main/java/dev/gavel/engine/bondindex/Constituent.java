package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.CashFlows;
import dev.gavel.engine.analytics.DayCounts;
import dev.gavel.engine.analytics.Yields;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Rating;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A position as the day's files describe it. */
record Constituent(Position position, LocalDate day, double spot, List<Rating> ratings, double taxRate) {
    static Constituent of(Position position, LocalDate day, Setting setting) {
        Bond bond = position.bond();
        return new Constituent(
                position,
                day,
                setting.spot(bond.currency(), day),
                setting.market().dossier(bond.id()).ratingsOn(day),
                setting.conventions().taxRate());
    }

    Bond bond() {
        return position.bond();
    }

    Yields yields() {
        return position.yields();
    }

    /** In the index's currency, {@code awf} included. */
    double adjustedMarketValue() {
        return position.value().market() * spot;
    }

    double adjustedPar() {
        return position.par() * spot;
    }

    double coupon() {
        return position.life().accrualOn(day).rateOn(day);
    }

    @Nullable
    Double yearsToMaturity() {
        LocalDate maturity = bond().maturity();
        return maturity == null ? null : Math.max(0, DayCounts.yearFraction(bond(), day, maturity));
    }

    @Nullable
    Double taxEquivalentYield() {
        Double taxFree = yields().toMaturity();
        return taxFree == null || bond().issuerType() != IssuerType.MUNICIPAL ? null : taxFree / (1 - taxRate / 100);
    }

    @Nullable
    Double loanSpread() {
        return bond().coupon().floating() == null
                ? null
                : bond().coupon().floating().spread();
    }

    @Nullable
    Double risk(ToDoubleFunction<CashFlows.Risk> figure) {
        CashFlows.Risk risk = yields().risk();
        return risk == null ? null : figure.applyAsDouble(risk);
    }

    /** A figure that the price vendor supplies beside its quote. Text such as "n/a" is no figure. */
    @Nullable
    Double vendors(String column) {
        Quote quote = position.price().quote();
        String text = quote == null ? null : quote.attributes().get(column);
        try {
            return text == null || !Double.isFinite(Double.parseDouble(text)) ? null : Double.valueOf(text);
        } catch (NumberFormatException notAFigure) {
            return null;
        }
    }

    /** A change in value since the previous close, as a fraction of the value then, in the bond's currency. */
    @Nullable
    Double dailyReturn(ToDoubleFunction<Value> part) {
        Value before = position.previous();
        double invested = before.market() + before.receivable();
        return invested == 0 ? null : (part.applyAsDouble(position.value()) - part.applyAsDouble(before)) / invested;
    }
}
