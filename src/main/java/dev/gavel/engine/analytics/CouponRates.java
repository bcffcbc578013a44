package dev.gavel.engine.analytics;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The rate at which a bond accrues on each day of its life, as far as is known on one day. */
sealed interface CouponRates {
    /** Percent a year, from this day to the next. */
    double from(LocalDate day);

    /** The days strictly between two others from which the rate may differ, in order. */
    Collection<LocalDate> changesBetween(LocalDate start, LocalDate end);

    static CouponRates of(Bond bond, Market market, LocalDate knownOn) {
        Coupon.Floating floating = bond.coupon().floating();
        if (bond.instrument() == Instrument.LOAN && floating != null) {
            Series fixings = market.series(Series.Kind.RATE, floating.baseRate());
            return new Floating(bond.id(), floating, fixings, knownOn);
        }
        NavigableMap<LocalDate, Double> steps = new TreeMap<>();
        for (Event event : market.eventsOf(bond, knownOn)) {
            if (event.type() == EventType.COUPON_CHANGE) {
                steps.put(event.effective(), newRate(event));
            }
        }
        return new Stepped(bond.coupon().rate(), steps);
    }

    private static double newRate(Event change) {
        try {
            return Double.parseDouble(change.detail());
        } catch (NumberFormatException notANumber) {
            throw new BadInput("The coupon_change of " + change.subject() + " on " + change.effective()
                    + " needs the new percent in detail, not \"" + change.detail() + "\"");
        }
    }

    record Stepped(double initial, NavigableMap<LocalDate, Double> steps) implements CouponRates {
        @Override
        public double from(LocalDate day) {
            var step = steps.floorEntry(day);
            return step == null ? initial : step.getValue();
        }

        @Override
        public Collection<LocalDate> changesBetween(LocalDate start, LocalDate end) {
            return steps.isEmpty()
                    ? List.of()
                    : steps.subMap(start, false, end, false).keySet();
        }
    }

    /** The interest that arrives on a day is at that day's rate (Fixed Income Index Mathematics, formula 9). */
    record Floating(String loan, Coupon.Floating terms, Series fixings, LocalDate knownOn) implements CouponRates {
        @Override
        public double from(LocalDate day) {
            LocalDate fixed = day.isBefore(knownOn) ? day.plusDays(1) : knownOn;
            if (fixings.latest(knownOn) == null) {
                throw new BadInput("rates.csv has no " + terms.baseRate() + " rate on or before " + knownOn
                        + ", which loan " + loan + " needs");
            }
            // A period that began before the first fixing on file accrues at that one.
            Double base = fixings.latest(fixed);
            return (base != null ? base : fixings.values().firstEntry().getValue()) + terms.spread();
        }

        @Override
        public Collection<LocalDate> changesBetween(LocalDate start, LocalDate end) {
            return fixings.values().subMap(start.plusDays(1), false, end.plusDays(1), false).keySet().stream()
                    .filter(fixed -> !fixed.isAfter(knownOn))
                    .map(fixed -> fixed.minusDays(1))
                    .toList();
        }
    }
}
