package dev.gavel.engine.demo;

import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Feature;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.Seniority;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bond in the making: an underwriter gives it usual terms, and a storyline may then bend them. */
final class Issue {
    final String id;
    final Set<Feature> features = EnumSet.noneOf(Feature.class);
    LocalDate announced;
    LocalDate settled;
    LocalDate maturity;
    long amount;
    double coupon;
    Instrument instrument = Instrument.BOND;
    CouponType couponType = CouponType.FIXED;
    Seniority seniority = Seniority.SENIOR;
    Offering offering = Offering.REGISTERED;

    @Nullable
    LocalDate firstCall;

    @Nullable
    String twin;

    /** From this day the vendor has no amount for the bond. */
    @Nullable
    LocalDate amountLost;

    /** The vendor sends no price after this day. */
    LocalDate lastPriced = LocalDate.MAX;

    /** Once a redemption is announced, the bond trades at the price that it will pay. */
    LocalDate pinnedFrom = LocalDate.MAX;

    double pinnedPrice = 100;

    Issue(String id, LocalDate settled, LocalDate maturity, long amount) {
        this.id = id;
        this.announced = settled.minusWeeks(1);
        this.settled = settled;
        this.maturity = maturity;
        this.amount = amount;
    }
}
