package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.bondindex.Price.Source;
import dev.gavel.engine.levels.Hold;
import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Ruling;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses a bond's price: the committee's if it has set one, else a held price, else the latest usable bid. */
final class Prices {
    private final BusinessCalendar calendar;
    private final Map<String, List<Ruling>> rulings;
    private final Map<String, List<Hold>> holds;
    private final Map<String, IntradayPrice> intraday;

    Prices(BusinessCalendar calendar, List<Ruling> rulings, List<Hold> holds, List<IntradayPrice> intraday) {
        this.calendar = calendar;
        this.rulings = rulings.stream().collect(Collectors.groupingBy(Ruling::subject));
        this.holds = holds.stream().collect(Collectors.groupingBy(Hold::bond));
        this.intraday = intraday.stream().collect(Collectors.toMap(IntradayPrice::bond, price -> price));
    }

    /** Null for a bond that has never had a usable price. */
    @Nullable
    Price of(Dossier bond, LocalDate day, boolean inDefault) {
        Price set = null;
        for (Ruling ruling : rulings.getOrDefault(bond.id(), List.of())) {
            if (ruling.kind() == Ruling.Kind.SET_PRICE && ruling.standsOn(day)) {
                set = priceIn(ruling);
            }
        }
        if (set != null) {
            return set;
        }
        IntradayPrice live = intraday.get(bond.id());
        if (live != null && live.day().equals(day)) {
            return new Price(live.bid(), Source.BID, null);
        }
        Quote quote = bond.quoteOn(day, inDefault);
        if (quote == null) {
            return null;
        }
        for (Hold hold : holds.getOrDefault(bond.id(), List.of())) {
            if (hold.appliesTo(day, quote.bid()) || hold.appliesTo(day, quote.askOrBid())) {
                return new Price(hold.accepted(), Source.HELD, null);
            }
        }
        return new Price(quote.bid(), sourceOf(quote, bond, day), quote);
    }

    /** The committee's order to take a bond out after a close that lies in a span of days, the first excluded. */
    @Nullable
    Ruling removal(String id, LocalDate after, LocalDate through) {
        for (Ruling ruling : rulings.getOrDefault(id, List.of())) {
            if (ruling.kind() == Ruling.Kind.REMOVE_NOW
                    && ruling.from().isAfter(after)
                    && !ruling.from().isAfter(through)) {
                return ruling;
            }
        }
        return null;
    }

    static Price priceIn(Ruling ruling) {
        return new Price(Double.parseDouble(ruling.value()), Source.COMMITTEE, null);
    }

    private Source sourceOf(Quote used, Dossier bond, LocalDate day) {
        if (used.date().equals(day) || !used.date().isBefore(calendar.onOrBefore(day))) {
            return Source.BID;
        }
        return used.equals(bond.lastQuoted(day)) ? Source.PREVIOUS : Source.DISREGARDED;
    }
}
