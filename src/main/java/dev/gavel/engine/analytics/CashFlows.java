package dev.gavel.engine.analytics;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What a buyer receives, and its price at a yield in the street convention: compounded at the coupon frequency, with simple
 * interest in the last period. StrictMath keeps every digit the same on an auditor's machine.
 */
public final class CashFlows {
    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-13;
    private static final double LONGEST_YEAR = 366.0 / 360;

    private final int frequency;
    private final double[] years;
    private final double[] amounts;

    /** Durations are in years, and convexity in years squared. */
    public record Risk(double macaulayDuration, double modifiedDuration, double convexity) {}

    private CashFlows(int frequency, double[] years, double[] amounts) {
        this.frequency = frequency;
        this.years = years;
        this.amounts = amounts;
    }

    /** The flows after settlement if the bond is redeemed on a given day; null if it has none left. */
    public static @Nullable CashFlows until(LocalDate redemption, double price, Accrual accrual, LocalDate settlement) {
        CouponPeriod period = accrual.periodFrom(settlement);
        if (period == null || !redemption.isAfter(settlement)) {
            return null;
        }
        CouponSchedule schedule = accrual.schedule();
        DoubleStream.Builder years = DoubleStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        double time = -schedule.yearFraction(period.start(), settlement);
        boolean first = true;
        while (period != null) {
            boolean cutShort = redemption.isBefore(period.end());
            boolean last = !redemption.isAfter(period.end());
            // The running period is measured as its accrued interest is, so that what remains of it is never negative.
            time += first || cutShort
                    ? schedule.yearFraction(period.start(), cutShort ? redemption : period.end())
                    : schedule.length(period);
            double interest = cutShort ? accrual.earned(period, redemption) : accrual.coupon(period);
            if (first && !settlement.isBefore(accrual.exDate(period))) {
                interest -= accrual.coupon(period);
            }
            years.add(time);
            amounts.add(last ? interest + price : interest);
            period = last ? null : accrual.periodOn(period.end());
            first = false;
        }
        return new CashFlows(
                schedule.frequency(), years.build().toArray(), amounts.build().toArray());
    }

    /** The same flows, grown at so many percent a year. */
    public CashFlows inflated(double inflation) {
        double[] grown = new double[amounts.length];
        Arrays.setAll(grown, i -> amounts[i] * StrictMath.pow(1 + inflation / 100, years[i]));
        return new CashFlows(frequency, years, grown);
    }

    public double dirtyPrice(double yield) {
        return inLastPeriod()
                ? amounts[0] / (1 + yield / 100 * years[0])
                : discounted(StrictMath.log1p(yield / 100 / frequency)).value();
    }

    /** Null when no yield gives that price: it is zero or less, or no time is left in the bond's day count. */
    public @Nullable Double yieldAt(double dirtyPrice) {
        if (dirtyPrice <= 0 || years[years.length - 1] <= 0) {
            return null;
        }
        if (inLastPeriod()) {
            return 100 * (amounts[0] / dirtyPrice - 1) / years[0];
        }
        // The log of the price is convex in the log of the growth factor, so Newton's method converges from anywhere.
        double growth = 0;
        for (int i = 0; i < MAX_ITERATIONS && Double.isFinite(growth); i++) {
            Moments at = discounted(growth);
            double step = StrictMath.log(at.value() / dirtyPrice) * at.value() / (at.timed() * frequency);
            growth += step;
            if (Math.abs(step) < TOLERANCE) {
                double percent = 100 * frequency * StrictMath.expm1(growth);
                return Double.isFinite(percent) ? percent : null;
            }
        }
        return null;
    }

    public Risk riskAt(double yield) {
        if (inLastPeriod()) {
            double modified = years[0] / (1 + yield / 100 * years[0]);
            return new Risk(years[0], modified, 2 * modified * modified);
        }
        double factor = 1 + yield / 100 / frequency;
        Moments at = discounted(StrictMath.log(factor));
        double macaulay = at.timed() / at.value();
        return new Risk(macaulay, macaulay / factor, at.curved() / at.value() / (factor * factor));
    }

    /** A bond that pays everything at maturity has one flow too, but compounds until its last year. */
    private boolean inLastPeriod() {
        return years.length == 1 && (frequency > 1 || years[0] <= LONGEST_YEAR);
    }

    private record Moments(double value, double timed, double curved) {}

    private Moments discounted(double growthPerPeriod) {
        double value = 0;
        double timed = 0;
        double curved = 0;
        for (int i = 0; i < years.length; i++) {
            double present = amounts[i] * StrictMath.exp(-growthPerPeriod * frequency * years[i]);
            value += present;
            timed += present * years[i];
            curved += present * years[i] * (years[i] + 1.0 / frequency);
        }
        return new Moments(value, timed, curved);
    }
}
