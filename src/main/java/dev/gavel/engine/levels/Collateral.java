package dev.gavel.engine.levels;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The interest that turns an excess return into a total return (Commodity Index Mathematics, Other Derived Indices). */
public enum Collateral implements Coded {
    TBILL("TBILL"),
    TBILL_BUSINESS_DAYS("TBILL"),
    FED_FUNDS("FEDFUNDS");

    private static final int BILL_DAYS = 91;

    private final String rateName;

    Collateral(String rateName) {
        this.rateName = rateName;
    }

    /** Null for an index with no total return. */
    public static @Nullable Collateral read(YamlFields yaml) {
        return yaml.has("collateral") ? yaml.choice("collateral", Collateral.class, TBILL) : null;
    }

    public double simpleInterest(Rates rates, LocalDate previous, LocalDate day) {
        return rates.simpleInterest(rateName, previous, day);
    }

    /** What the collateral earns from one business day to the next. */
    public double interest(Rates rates, LocalDate previous, LocalDate day) {
        return this == FED_FUNDS
                ? simpleInterest(rates, previous, day)
                : billReturn(rates, previous, day, ChronoUnit.DAYS.between(previous, day));
    }

    /** A futures index's total return over its previous one. On actual days, the closed days' interest compounds. */
    public double growth(double excessGrowth, Rates rates, LocalDate previous, LocalDate day) {
        if (this != TBILL) {
            return excessGrowth + interest(rates, previous, day);
        }
        double daily = billReturn(rates, previous, day, 1);
        return (excessGrowth + daily) * StrictMath.pow(1 + daily, ChronoUnit.DAYS.between(previous, day) - 1.0);
    }

    private double billReturn(Rates rates, LocalDate previous, LocalDate day, long days) {
        double price = 1 - BILL_DAYS / Rates.YEAR * rates.interestRate(rateName, previous, day);
        if (price <= 0) {
            throw new BadInput("rates.csv: the %s rate in force on %s leaves a bill no price. Rates are in percent"
                    .formatted(rateName, previous));
        }
        return StrictMath.pow(1 / price, (double) days / BILL_DAYS) - 1;
    }
}
