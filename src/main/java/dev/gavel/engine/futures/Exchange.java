package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.HeldPrices;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.MarketPrice;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What a futures calculation looks up: settlement prices, roll dates, annual statistics and the weighting rules. */
final class Exchange {
    private static final String RULES = "futures/weighting.dmn";

    private final LevelRequest request;
    private final FuturesIndex index;
    private final BusinessCalendar calendar;
    private final HeldPrices held;
    private final Map<String, Closes> settlements = new HashMap<>();
    private final Map<YearMonth, RollPeriod> rolls = new HashMap<>();

    Exchange(LevelRequest request, FuturesIndex index) {
        this.request = request;
        this.index = index;
        this.calendar = request.calendar();
        this.held = new HeldPrices(request);
    }

    BusinessCalendar calendar() {
        return calendar;
    }

    RollPeriod roll(YearMonth month) {
        return rolls.computeIfAbsent(month, key -> RollPeriod.scheduled(index, key, calendar));
    }

    /** The business day before a month's roll. */
    LocalDate referenceDay(YearMonth month) {
        return calendar.shift(roll(month).start(), -1);
    }

    /** The month of the last roll that had begun by a day. */
    YearMonth lastRoll(LocalDate day) {
        YearMonth month = YearMonth.from(day);
        return day.isBefore(roll(month).start()) ? month.minusMonths(1) : month;
    }

    double price(String commodity, YearMonth contract, LocalDate day) {
        String subject = commodity + " " + contract;
        double settled = settlements
                .computeIfAbsent(
                        subject,
                        name -> new Closes(
                                request.market().series(Series.Kind.FUTURE, name),
                                name,
                                "futures.csv",
                                request.observer()))
                .on(day);
        return held.of(MarketPrice.Kind.FUTURE, subject, day, settled, null);
    }

    /** The price of the contract that the next scheduled roll will leave. */
    double nearbyPrice(Commodity commodity, LocalDate day) {
        return price(commodity.code(), commodity.contractAtStartOf(lastRoll(day).plusMonths(1)), day);
    }

    /** The same, for a formula that divides by it. */
    double weighingPrice(Commodity commodity, LocalDate day) {
        double price = nearbyPrice(commodity, day);
        if (price <= 0) {
            throw new BadInput("%s settled at %s on %s, and a weight cannot be set on a price of zero or less"
                    .formatted(commodity.code(), Cells.number(price), day));
        }
        return price;
    }

    /** The average contract reference price for a January: the mean of the month ends from September to August. */
    double averagePrice(Commodity commodity, int year, LocalDate asOf) {
        YearMonth august = YearMonth.of(year - 1, Month.AUGUST);
        if (asOf.isBefore(calendar.lastBusinessDay(august))) {
            throw new BadInput("The weights for %d need prices to the end of %s, which are not known on %s"
                    .formatted(year, august, asOf));
        }
        double total = 0;
        for (int back = 11; back >= 0; back--) {
            total += nearbyPrice(commodity, calendar.lastBusinessDay(august.minusMonths(back)));
        }
        if (total <= 0) {
            throw new BadInput(
                    "The average price of %s in the year to %s is not above zero".formatted(commodity.code(), august));
        }
        return total / 12;
    }

    /** The total quantity traded in a year, in the units that the price is quoted for. */
    double quantityTraded(Commodity commodity, LocalDate asOf) {
        return commodity.contractSize() * statistic(Series.Kind.VOLUME, commodity.code(), asOf);
    }

    double worldProduction(String product, LocalDate asOf) {
        return statistic(Series.Kind.PRODUCTION, product, asOf);
    }

    Outcome decide(String table, Map<String, ?> facts) {
        return request.rulebook().model(RULES).decide(table, facts);
    }

    private double statistic(Series.Kind kind, String name, LocalDate asOf) {
        String column = kind.name().toLowerCase(Locale.ROOT);
        Map.Entry<LocalDate, Double> figure =
                request.market().series(kind, name).values().floorEntry(asOf);
        if (figure == null || figure.getValue() <= 0) {
            throw new BadInput(
                    "commodities.csv has no %s above zero for %s on or before %s".formatted(column, name, asOf));
        }
        if (figure.getKey().isBefore(asOf.minusYears(1))) {
            request.observer()
                    .note(new Note(
                            asOf,
                            name,
                            "The %s of %s is over a year old: it dates from %s."
                                    .formatted(column, name, figure.getKey())));
        }
        return figure.getValue();
    }
}
