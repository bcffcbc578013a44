package dev.gavel.engine.intake;

import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What must hold between the cells of a bond's row. */
final class BondChecks {
    private static final double HIGHEST_COUPON = 100;
    private static final int MOST_EX_DIVIDEND_DAYS = 60;

    /** Excel reads a two-digit year from 30 on as the last century. */
    private static final LocalDate EARLIEST_MATURITY = LocalDate.of(1970, 1, 1);

    private static final Set<String> CLASS_HEADERS =
            Set.of("asset class", "asset type", "security type", "anlageklasse", "classe d'actifs");
    private static final Pattern NOT_A_BOND = Pattern.compile(
            "(?iu)cash.*|money market.*|.*derivatives?|futures?|forwards?|swaps?|options?|fx|currency|equity|fund|geldmarkt|barmittel|liquidités");
    private static final Pattern CASH_NAME =
            Pattern.compile("(?i).*\\b(money market|mmf|net other assets|cash collateral)\\b.*");

    private BondChecks() {}

    static void check(Row row) {
        if (!row.plan().isNative()) {
            checkHolding(row);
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
            row.reject("maturity", "is empty. Give the date, or the feature perpetual");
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
            row.reject("coupon", "is empty. Give percent a year, or 0");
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

    /** A fund's list of holdings has cash and derivatives among its bonds, and may have no identifiers. */
    private static void checkHolding(Row row) {
        boolean madeId = BondDialect.ID_TO_BE_MADE.equals(row.value("id"));
        if (madeId) {
            row.set(
                    "id",
                    Stream.of("issuer", "coupon", "maturity").map(row::text).collect(Collectors.joining(" ")));
        }
        boolean termless = (madeId || !row.has("id"))
                && !row.has("maturity")
                && row.number("coupon", 0) == 0
                && row.problems().isEmpty();
        boolean classed = CLASS_HEADERS.stream()
                .map(row.attributes()::get)
                .anyMatch(value -> value != null && NOT_A_BOND.matcher(value).matches());
        if (classed || CASH_NAME.matcher(row.text("name")).matches()) {
            row.setAside("is cash or a derivative");
        } else if (termless && !row.features().contains(Feature.PERPETUAL)) {
            row.setAside("is not a bond");
        }
    }
}
