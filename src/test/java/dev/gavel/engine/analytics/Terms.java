package dev.gavel.engine.analytics;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Countries;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Seniority;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;

/** A semi-annual 30/360 dollar bond, until a test says otherwise. */
final class Terms {
    private final double rate;
    private final LocalDate maturity;
    private int frequency = 2;
    private DayCount dayCount = DayCount.THIRTY_360;
    private String currency = "USD";
    private LocalDate issued;
    private LocalDate firstCoupon;
    private LocalDate firstCall;
    private double callPrice = 100;
    private int exDividendDays;
    private Coupon.Floating floating;
    private Coupon.Inflation inflation;

    private Terms(double rate, LocalDate maturity) {
        this.rate = rate;
        this.maturity = maturity;
    }

    static Terms paying(double rate, String maturity) {
        return new Terms(rate, maturity == null ? null : LocalDate.parse(maturity));
    }

    Terms timesAYear(int payments) {
        frequency = payments;
        return this;
    }

    Terms counting(DayCount count) {
        dayCount = count;
        return this;
    }

    Terms issued(String day) {
        issued = LocalDate.parse(day);
        return this;
    }

    Terms firstCoupon(String day) {
        firstCoupon = LocalDate.parse(day);
        return this;
    }

    Terms callable(String day, double price) {
        firstCall = LocalDate.parse(day);
        callPrice = price;
        return this;
    }

    Terms gilt() {
        currency = "GBP";
        exDividendDays = 7;
        return counting(DayCount.ACT_ACT);
    }

    Terms loan(String baseRate, double spread) {
        floating = new Coupon.Floating(baseRate, spread);
        return this;
    }

    Terms linkedTo(String series, double baseCpi) {
        inflation = new Coupon.Inflation(series, baseCpi);
        return this;
    }

    Bond bond() {
        return new Bond(
                "B",
                "",
                "ISSUER",
                IssuerType.CORPORATE,
                "",
                currency,
                new Countries("US", "US", "US", null),
                floating == null ? Instrument.BOND : Instrument.LOAN,
                new Coupon(
                        CouponType.FIXED, rate, frequency, dayCount, firstCoupon, exDividendDays, floating, inflation),
                issued,
                maturity,
                firstCall,
                callPrice,
                BigDecimal.TEN,
                null,
                null,
                Seniority.SENIOR,
                Offering.REGISTERED,
                Set.of(),
                null,
                Map.of());
    }
}
