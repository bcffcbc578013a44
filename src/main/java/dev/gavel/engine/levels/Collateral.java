package dev.gavel.engine.levels;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Series;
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
    private static final double YEAR = 360;

    private final String rateName;

    Collateral(String rateName) {
        this.rateName = rateName;
    }

    /** Null for an index with no total return. */
    public static @Nullable Collateral read(YamlFields yaml) {
        return yaml.has("collateral") ? yaml.choice("collateral", Collateral.class, TBILL) : null;
    }

    /** The latest rate on or before a day, as a fraction. */
    public static double rate(Market market, String name, LocalDate day) {
        Double percent = market.series(Series.Kind.RATE, name).latest(day);
        if (percent == null) {
            throw new BadInput("rates.csv has no %s rate on or before %s".formatted(name, day));
        }
        return percent / 100;
    }

    /** What one unit of cash earns at a money-market rate from one business day to the next. */
    public static double simpleInterest(Market market, String name, LocalDate previous, LocalDate day) {
        return rate(market, name, previous) * ChronoUnit.DAYS.between(previous, day) / YEAR;
    }

    public double simpleInterest(Market market, LocalDate previous, LocalDate day) {
        return simpleInterest(market, rateName, previous, day);
    }

    /** What the collateral earns from one business day to the next. */
    public double interest(Market market, LocalDate previous, LocalDate day) {
        return this == FED_FUNDS
                ? simpleInterest(market, previous, day)
                : billReturn(market, previous, ChronoUnit.DAYS.between(previous, day));
    }

    /** A futures index's total return over its previous one. On actual days, the closed days' interest compounds. */
    public double growth(double excessGrowth, Market market, LocalDate previous, LocalDate day) {
        if (this != TBILL) {
            return excessGrowth + interest(market, previous, day);
        }
        double daily = billReturn(market, previous, 1);
        return (excessGrowth + daily) * StrictMath.pow(1 + daily, ChronoUnit.DAYS.between(previous, day) - 1.0);
    }

    private double billReturn(Market market, LocalDate previous, long days) {
        double price = 1 - BILL_DAYS / YEAR * rate(market, rateName, previous);
        if (price <= 0) {
            throw new BadInput("rates.csv: the %s rate in force on %s leaves a bill no price. Rates are in percent"
                    .formatted(rateName, previous));
        }
        return StrictMath.pow(1 / price, (double) days / BILL_DAYS) - 1;
    }
}
