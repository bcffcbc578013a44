package dev.gavel.engine.options;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices an index's options as the rules say, and reports each fallback and adjustment. */
final class Pricer {
    /** A price, and where it came from: a price type or a fallback. Its analytics are worked out only for a sheet. */
    record Mark(
            EuropeanOption option,
            String source,
            double quote,
            double price,
            @Nullable Double volatility) {
        Valuation valuation() {
            return volatility == null
                    ? Valuation.quoted(option, quote, price)
                    : Valuation.theoretical(option, volatility);
        }
    }

    private final OptionsIndex index;
    private final OptionMarket market;
    private final PricingRules rules;
    private final Observer observer;
    private final Set<Note> reported = new HashSet<>();

    Pricer(OptionsIndex index, OptionMarket market, PricingRules rules, Observer observer) {
        this.index = index;
        this.market = market;
        this.rules = rules;
        this.observer = observer;
    }

    /** {@code previous} is the option's last price in the index; null for one that is only now entering. */
    Mark mark(OptionContract contract, LocalDate day, PricingRules.Occasion occasion, @Nullable Mark previous) {
        EuropeanOption option = market.option(contract, day);
        PriceType type = rules.priceType(index.pricing(), option.days() == 0 ? PricingRules.Occasion.EXPIRY : occasion);
        if (type == PriceType.THEORETICAL) {
            double volatility = option.days() == 0 ? 0 : market.volatility(day);
            if (option.days() > 0 && (option.underlying() <= 0 || option.strike() <= 0)) {
                throw new BadInput(
                        "The %s has no theoretical price on %s: its underlying or its strike is not above zero"
                                .formatted(name(contract), day));
            }
            return new Mark(option, type.code(), option.price(volatility), option.price(volatility), volatility);
        }
        Double quote = market.quote(contract, type, day);
        if (quote != null) {
            return adjusted(contract, day, option, type.code(), quote);
        }
        Double endOfDay = market.quote(contract, PriceType.END_OF_DAY, day);
        var fallback = rules.fallback(type, endOfDay != null, previous != null);
        Double standIn = switch (fallback.answer()) {
            case END_OF_DAY -> endOfDay;
            case PREVIOUS_CLOSE -> previous == null ? null : previous.price();
            case STOP -> null;
        };
        if (standIn == null) {
            throw new BadInput("option_prices.csv has no %s price for the %s on %s. %s"
                    .formatted(type.code(), name(contract), day, fallback.why()));
        }
        report(
                day,
                contract,
                "The %s has no %s price, so %s is used. %s"
                        .formatted(name(contract), type.code(), Cells.number(standIn), fallback.why()));
        return adjusted(contract, day, option, fallback.answer().code(), standIn);
    }

    boolean isPriced(OptionContract contract, LocalDate day) {
        PriceType type = rules.priceType(
                index.pricing(),
                day.isBefore(contract.expiry()) ? PricingRules.Occasion.CLOSE : PricingRules.Occasion.EXPIRY);
        return type == PriceType.THEORETICAL
                || market.quote(contract, type, day) != null
                || market.quote(contract, PriceType.END_OF_DAY, day) != null;
    }

    String name(OptionContract contract) {
        return index.underlying() + " " + contract;
    }

    private Mark adjusted(OptionContract contract, LocalDate day, EuropeanOption option, String source, double quote) {
        var adjustment = rules.adjustment(option, quote);
        adjustment.ifPresent(raised -> report(
                day,
                contract,
                String.format(
                        Locale.ROOT,
                        "The %s is priced at %s, under its intrinsic value of %.4f, so %.4f is used. %s",
                        name(contract),
                        Cells.number(quote),
                        option.intrinsic(),
                        raised.answer(),
                        raised.why())));
        return new Mark(
                option,
                source,
                quote,
                adjustment.map(PricingRules.Ruled::answer).orElse(quote),
                null);
    }

    private void report(LocalDate day, OptionContract contract, String text) {
        Note note = new Note(day, name(contract), text);
        if (reported.add(note)) {
            observer.note(note);
        }
    }
}
