package dev.gavel.engine.levels;

import dev.gavel.engine.analytics.Inflation;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Asks levels.dmn whether a rate or a price index is too old to use in silence. These are not published every day, so a
 * gap alone is no fault. Each answer is a warning without its full stop, or empty. For one thread only.
 */
public final class AgeLimits {

    private enum Use implements Coded {
        INTEREST_RATE,
        DIVIDEND_YIELD,
        MONTHLY_CPI,
        DAILY_CPI
    }

    private enum Unit implements Coded {
        DAYS,
        MONTHS
    }

    private record Key(Use use, String name) {}

    private final Rulebook rulebook;
    private final Market market;
    private final Map<Key, Period> limits = new HashMap<>();

    public AgeLimits(Rulebook rulebook, Market market) {
        this.rulebook = rulebook;
        this.market = market;
    }

    /** About the latest rate on or before the day whose rate is wanted. */
    public Optional<String> interestRate(String name, LocalDate wanted) {
        return check(new Key(Use.INTEREST_RATE, name), Series.Kind.RATE, wanted);
    }

    Optional<String> dividendYield(String name, LocalDate wanted) {
        return check(new Key(Use.DIVIDEND_YIELD, name), Series.Kind.RATE, wanted);
    }

    /** About a loan's base rate. */
    public Optional<String> baseRate(Bond bond, LocalDate day) {
        Coupon.Floating floating = bond.coupon().floating();
        return floating == null || bond.instrument() != Instrument.LOAN
                ? Optional.empty()
                : interestRate(floating.baseRate(), day);
    }

    /** About a linked bond's CPI. A monthly one is read as of the month's first day, so that is when it can be late. */
    public Optional<String> cpi(Bond bond, LocalDate day) {
        Coupon.Inflation link = bond.coupon().inflation();
        if (link == null) {
            return Optional.empty();
        }
        return Inflation.isDaily(market.series(Series.Kind.LEVEL, link.series()), day)
                ? check(new Key(Use.DAILY_CPI, link.series()), Series.Kind.LEVEL, day)
                : check(new Key(Use.MONTHLY_CPI, link.series()), Series.Kind.LEVEL, day.withDayOfMonth(1));
    }

    private Optional<String> check(Key key, Series.Kind kind, LocalDate wanted) {
        LocalDate dated = market.series(kind, key.name()).values().floorKey(wanted);
        if (dated == null
                || dated.equals(wanted)
                || dated.plus(limits.computeIfAbsent(key, this::limit)).isAfter(wanted)) {
            return Optional.empty();
        }
        return Optional.of("No recent %s %s: that of %s is used"
                .formatted(key.name(), kind == Series.Kind.RATE ? "rate" : "level", dated));
    }

    private Period limit(Key key) {
        Outcome row = rulebook.model("common/levels.dmn")
                .decide("Age limit", Map.of("used_as", key.use().code(), "series", key.name()));
        int age = row.whole("stale_at");
        return row.choice("unit", Unit.class) == Unit.MONTHS ? Period.ofMonths(age) : Period.ofDays(age);
    }
}
