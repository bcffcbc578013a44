package dev.gavel.engine.options;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.HeldPrices;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.MarketPrice;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Rates;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The inputs of an options index, as the data gives them. */
final class OptionMarket {
    private final LevelRequest request;
    private final OptionsIndex index;
    private final Rates rates;
    private final HeldPrices held;
    private final Map<String, Closes> closes = new HashMap<>();

    OptionMarket(LevelRequest request, OptionsIndex index) {
        this.request = request;
        this.index = index;
        this.rates = new Rates(request);
        this.held = new HeldPrices(request);
        if (!index.dividends().isEmpty()
                && series(Series.Kind.LEVEL, index.dividends()).values().isEmpty()) {
            request.observer()
                    .note(new Note(
                            request.from(),
                            index.dividends(),
                            "series.csv has nothing for " + index.dividends() + ", so no dividend is counted."));
        }
    }

    /** The spot price, or that of the futures contract that matches an expiry. */
    double underlying(LocalDate expiry, LocalDate day) {
        String name = underlyingName(expiry);
        return index.model() == PricingModel.BLACK
                ? held.of(MarketPrice.Kind.FUTURE, name, day, close(Series.Kind.FUTURE, name, "futures.csv", day), null)
                : held.of(
                        MarketPrice.Kind.UNDERLYING,
                        name,
                        day,
                        close(Series.Kind.LEVEL, name, "series.csv", day),
                        null);
    }

    String underlyingName(LocalDate expiry) {
        return index.model() == PricingModel.BLACK
                ? index.underlying() + " " + YearMonth.from(expiry).plusMonths(index.contract())
                : index.underlying();
    }

    boolean underlyingClosed(LocalDate expiry, LocalDate day) {
        Series.Kind kind = index.model() == PricingModel.BLACK ? Series.Kind.FUTURE : Series.Kind.LEVEL;
        return series(kind, underlyingName(expiry)).values().containsKey(day);
    }

    EuropeanOption option(OptionContract contract, LocalDate day) {
        return new EuropeanOption(
                index.model(),
                contract.type(),
                underlying(contract.expiry(), day),
                contract.strike(),
                Math.max(0, ChronoUnit.DAYS.between(day, contract.expiry())),
                rates.interestRate(index.rate(), day, day),
                index.dividendYield().isEmpty() ? 0 : rates.dividendYield(index.dividendYield(), day));
    }

    @Nullable
    Double quote(OptionContract contract, PriceType type, LocalDate day) {
        String name = Series.optionName(
                index.underlying(), contract.type().code(), contract.expiry(), contract.strike(), type.code());
        Double quote = series(Series.Kind.OPTION, name).values().get(day);
        return quote == null
                ? null
                : held.of(MarketPrice.Kind.OPTION, name, day, quote, underlying(contract.expiry(), day));
    }

    double volatility(LocalDate day) {
        if (index.volatility().isEmpty()) {
            throw new BadInput(request.index().file()
                    + ": options.volatility is missing, and the rules ask for a theoretical price");
        }
        double percent = close(Series.Kind.LEVEL, index.volatility(), "series.csv", day);
        if (percent < 0) {
            throw new BadInput(
                    "series.csv: %s is a volatility, and cannot be negative on %s".formatted(index.volatility(), day));
        }
        return percent / 100;
    }

    /** Per unit of the underlying, from after one day through another. */
    double dividends(LocalDate after, LocalDate through) {
        return series(Series.Kind.LEVEL, index.dividends()).values().entrySet().stream()
                .filter(paid -> paid.getKey().isAfter(after) && !paid.getKey().isAfter(through))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    double interest(LocalDate from, LocalDate to) {
        return rates.simpleInterest(index.rate(), from, to);
    }

    private double close(Series.Kind kind, String name, String file, LocalDate day) {
        return closes.computeIfAbsent(name, key -> new Closes(series(kind, name), name, file, request.observer()))
                .on(day);
    }

    private Series series(Series.Kind kind, String name) {
        return request.market().series(kind, name);
    }
}
