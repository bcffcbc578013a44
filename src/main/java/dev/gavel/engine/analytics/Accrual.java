package dev.gavel.engine.analytics;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.Market;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** A bond's coupons and accrued interest, as known on one day: per 100 of par, for same-day settlement, before any index ratio. */
public final class Accrual {
    /** Fixed Income Index Mathematics, footnote 2. */
    private static final int LOAN_PERIOD_DAYS = 90;

    private final Bond bond;
    private final CouponSchedule schedule;
    private final CouponRates rates;
    private final @Nullable BusinessCalendar exDividendCalendar;
    private final @Nullable LocalDate loanEntered;

    private Accrual(
            Bond bond,
            CouponSchedule schedule,
            CouponRates rates,
            @Nullable BusinessCalendar exDividendCalendar,
            @Nullable LocalDate loanEntered) {
        this.bond = bond;
        this.schedule = schedule;
        this.rates = rates;
        this.exDividendCalendar = exDividendCalendar;
        this.loanEntered = loanEntered;
    }

    /** Coupon changes announced after {@code knownOn}, and base rates fixed after it, are disregarded. */
    public static Accrual of(Bond bond, Market market, LocalDate knownOn) {
        boolean loan = bond.instrument() == Instrument.LOAN;
        return new Accrual(
                bond,
                loan ? CouponSchedule.of(bond, DayCount.ACT_360) : CouponSchedule.of(bond),
                CouponRates.of(bond, market, knownOn),
                bond.coupon().exDividendDays() > 0 && !loan
                        ? BusinessCalendar.forCurrency(bond.currency(), market.holidays())
                        : null,
                null);
    }

    /** In an index, a loan accrues from the day it entered, in periods of 90 days. Any other bond keeps its own dates. */
    public Accrual inIndexSince(LocalDate entered) {
        return bond.instrument() == Instrument.LOAN ? new Accrual(bond, schedule, rates, null, entered) : this;
    }

    /** Zero on a coupon date, before issue and from maturity on; negative while the bond is ex-dividend. */
    public double accrued(LocalDate day) {
        CouponPeriod period = periodOn(day);
        if (period == null) {
            return 0;
        }
        return earned(period, day) - (day.isBefore(exDate(period)) ? 0 : coupon(period));
    }

    /** The accrued interest that an index carries; {@code arrears} is null for a bond that is paying. */
    public double carried(LocalDate day, @Nullable Arrears arrears) {
        if (arrears == null || day.isBefore(arrears.since())) {
            return accrued(day);
        }
        return arrears.frozen() ? accrued(arrears.since()) : 0;
    }

    /** Percent a year. */
    public double rateOn(LocalDate day) {
        return rates.from(day);
    }

    public @Nullable CouponPeriod periodOn(LocalDate day) {
        if (loanEntered == null) {
            return schedule.periodOn(day);
        }
        LocalDate maturity = bond.maturity();
        if (day.isBefore(loanEntered) || (maturity != null && !day.isBefore(maturity))) {
            return null;
        }
        LocalDate start = day.minusDays(ChronoUnit.DAYS.between(loanEntered, day) % LOAN_PERIOD_DAYS);
        LocalDate end = start.plusDays(LOAN_PERIOD_DAYS);
        return new CouponPeriod(start, maturity != null && maturity.isBefore(end) ? maturity : end, false);
    }

    /** The period that is accruing on a day or, before issue, the first one. Null from maturity on. */
    public @Nullable CouponPeriod periodFrom(LocalDate day) {
        LocalDate issued = bond.issueDate();
        return periodOn(issued != null && day.isBefore(issued) ? issued : day);
    }

    /** What is paid at the end of a period. */
    public double coupon(CouponPeriod period) {
        return rates.changesBetween(period.start(), period.end()).isEmpty()
                ? rates.from(period.start()) * schedule.length(period)
                : earned(period, period.end());
    }

    /** The first day on which a buyer does not get the period's coupon: with no ex-dividend days, the coupon date. */
    public LocalDate exDate(CouponPeriod period) {
        return exDividendCalendar == null
                ? period.end()
                : exDividendCalendar
                        .shift(period.end(), -bond.coupon().exDividendDays())
                        .plusDays(1);
    }

    CouponSchedule schedule() {
        return schedule;
    }

    /** Time is always measured from the period's start, because 30/360 stretches do not add up. */
    double earned(CouponPeriod period, LocalDate day) {
        LocalDate from = period.start();
        if (!day.isAfter(from)) {
            return 0;
        }
        double interest = 0;
        double elapsed = 0;
        for (LocalDate change : rates.changesBetween(from, day)) {
            double reached = schedule.yearFraction(period.start(), change);
            interest += rates.from(from) * (reached - elapsed);
            elapsed = reached;
            from = change;
        }
        return interest + rates.from(from) * (schedule.yearFraction(period.start(), day) - elapsed);
    }
}
