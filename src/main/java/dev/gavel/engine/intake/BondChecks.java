package dev.gavel.engine.intake;

import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import java.time.LocalDate;

/** What must hold between the cells of a bond's row. */
final class BondChecks {
    private static final double HIGHEST_COUPON = 100;
    private static final int MOST_EX_DIVIDEND_DAYS = 60;

    /** Excel reads a two-digit year from 30 on as the last century. */
    private static final LocalDate EARLIEST_MATURITY = LocalDate.of(1970, 1, 1);

    private BondChecks() {}

    static void check(Row row) {
        if (!row.plan().isNative()) {
            Holdings.checkBond(row);
        }
        boolean isSound = row.problems().isEmpty();
        if (row.has("coupon") && (row.number("coupon") < 0 || row.number("coupon") > HIGHEST_COUPON)) {
            row.reject("coupon", "is not between 0 and 100. Give percent a year");
        } else if (!row.has("coupon") && isSound && row.plan().sourceOf("coupon") >= 0) {
            checkEmptyCoupon(row);
        }
        if (!row.has("maturity")
                && isSound
                && !row.features().contains(Feature.PERPETUAL)
                && row.plan().sourceOf("maturity") >= 0) {
            row.lacks("maturity", "is empty. Give the date, or the feature perpetual");
        }
        checkDates(row);
        if (row.number("ex_dividend_days", 0) > MOST_EX_DIVIDEND_DAYS) {
            row.reject("ex_dividend_days", "is more than 60. Give business days before the coupon");
        }
        if (row.number("call_price", 1) <= 0) {
            row.reject("call_price", "is not above zero. Give it per 100 of par, or leave it empty");
        }
        if (row.has("cpi_series") && row.number("base_cpi", 0) <= 0 && isSound) {
            row.reject("base_cpi", "is not above zero. A bond with a cpi_series needs its level at issue");
        }
    }

    private static void checkEmptyCoupon(Row row) {
        CouponType type = row.choice("coupon_type", CouponType.FIXED);
        if (type == CouponType.ZERO || row.value("instrument") == Instrument.BILL || row.has("base_rate")) {
            return;
        } else if (type == CouponType.FLOATING) {
            row.warn("coupon", "gives no current rate, so the bond accrues no interest");
        } else {
            row.lacks("coupon", "is empty. Give percent a year, or 0");
        }
    }

    private static void checkDates(Row row) {
        LocalDate issued = row.optionalDate("issue_date");
        LocalDate maturity = row.optionalDate("maturity");
        LocalDate firstCoupon = row.optionalDate("first_coupon");
        if (maturity != null && maturity.isBefore(EARLIEST_MATURITY)) {
            row.reject(
                    "maturity",
                    "is before 1970. Excel may have read a two-digit year as the last century: write all four digits");
        } else if (maturity != null && issued != null && !maturity.isAfter(issued)) {
            row.reject("maturity", "is not after the issue_date, " + issued + ". Correct one of them");
        } else if (firstCoupon != null
                && ((issued != null && firstCoupon.isBefore(issued))
                        || (maturity != null && firstCoupon.isAfter(maturity)))) {
            row.reject("first_coupon", "is not between the issue_date and the maturity. Correct it, or leave it empty");
        }
    }
}
