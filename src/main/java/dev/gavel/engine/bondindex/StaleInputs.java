package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Says, once a day each, which old exchange rates, base rates and price indices the holdings are valued on. */
final class StaleInputs {
    private final Setting setting;
    private final BusinessCalendar calendar;
    private final boolean hedged;
    private final Set<Note> noted = new HashSet<>();

    StaleInputs(Setting setting, BusinessCalendar calendar, boolean hedged) {
        this.setting = setting;
        this.calendar = calendar;
        this.hedged = hedged;
    }

    void check(LocalDate day, Collection<String> heldCurrencies, List<Position> positions) {
        Set<String> currencies = new TreeSet<>(heldCurrencies);
        currencies.add(setting.currency());
        if (currencies.size() > 1) {
            currencies.remove("USD");
            currencies.forEach(currency -> checkCurrency(currency, day));
        }
        for (Position position : positions) {
            if (position.par() > 0) {
                checkTerms(position.bond(), day);
            }
        }
    }

    private void checkCurrency(String currency, LocalDate day) {
        LocalDate spot = lastQuoted(Series.Kind.FX_SPOT, currency, day);
        if (spot != null && spot.isBefore(calendar.onOrBefore(day))) {
            note(day, currency, "No exchange rate for " + currency + ": that of " + spot + " is used");
        }
        // Beside a newer spot rate, an old forward turns the currency's whole move into forward points.
        LocalDate forward = hedged ? lastQuoted(Series.Kind.FX_FORWARD, currency, day) : null;
        if (spot != null && forward != null && forward.isBefore(spot)) {
            note(day, currency, "No forward rate for " + currency + ": that of " + forward + " is used");
        }
    }

    private void checkTerms(Bond bond, LocalDate day) {
        Coupon.Floating floating = bond.coupon().floating();
        if (floating != null) {
            setting.ages().baseRate(bond, day).ifPresent(warning -> note(day, floating.baseRate(), warning));
        }
        Coupon.Inflation link = bond.coupon().inflation();
        if (link != null) {
            setting.ages().cpi(bond, day).ifPresent(warning -> note(day, link.series(), warning));
        }
    }

    private @Nullable LocalDate lastQuoted(Series.Kind kind, String currency, LocalDate day) {
        return setting.market().series(kind, currency).values().floorKey(day);
    }

    private void note(LocalDate day, String subject, String warning) {
        Note note = new Note(day, subject, warning + ".");
        if (noted.add(note)) {
            setting.observer().note(note);
        }
    }
}
