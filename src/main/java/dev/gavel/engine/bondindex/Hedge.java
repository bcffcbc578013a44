package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.DayCounts;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One-month forwards in each currency (Fixed Income Index Mathematics, formulae 13 to 16 and 22). Rates here are in the
 * index's currency per unit of the bond's, which is the inverse of formula 13's S and F.
 */
final class Hedge {
    private static final int MONTH = 30;

    private record Leg(String currency, double weight, double percentYield, double spot, double forward) {}

    private final Setting setting;
    private final List<Leg> legs = new ArrayList<>();
    private @Nullable Level struck;
    private LocalDate monthOpened = LocalDate.EPOCH;

    Hedge(Setting setting) {
        this.setting = setting;
    }

    /** The month's days count from {@code monthOpened}. A hedge struck after that is for the rest of the month. */
    void renew(Level close, LocalDate monthOpened, Map<String, List<Position>> byCurrency) {
        struck = close;
        this.monthOpened = monthOpened;
        LocalDate day = close.date();
        double total = 0;
        for (var held : byCurrency.entrySet()) {
            total += worth(held.getValue()) * setting.spot(held.getKey(), day);
        }
        legs.clear();
        for (var held : byCurrency.entrySet()) {
            String currency = held.getKey();
            double spot = setting.spot(currency, day);
            Double percent = WeightedMean.of(
                    held.getValue(),
                    position -> position.value().market(),
                    position -> position.yields().toMaturity());
            double weight = total == 0 ? 0 : worth(held.getValue()) * spot / total;
            legs.add(new Leg(currency, weight, percent == null ? 0 : percent, spot, forward(currency, day)));
        }
    }

    /** Formula 13, rearranged as the unhedged growth plus what each currency's forward has made. */
    double level(LocalDate day, double unhedged, boolean monthEnds) {
        Level start = Objects.requireNonNull(struck);
        double missed = daysTo(start.date());
        double days = monthEnds ? MONTH : daysTo(day);
        double growth = start.value(Measure.TOTAL_RETURN) == 0 ? 0 : unhedged / start.value(Measure.TOTAL_RETURN);
        for (Leg leg : legs) {
            double size = StrictMath.pow(1 + leg.percentYield() / 200, (days - missed) / MONTH / 6);
            double sold = toMonthEnd(1 / leg.spot(), 1 / leg.forward(), missed);
            double spot = 1 / setting.spot(leg.currency(), day);
            double remaining = toMonthEnd(spot, 1 / forward(leg.currency(), day), days);
            growth += leg.weight() * size * (1 / (leg.spot() * sold) - spot / remaining + 1 - 1 / (leg.spot() * spot));
        }
        return start.value(Measure.HEDGED_TOTAL_RETURN) * growth;
    }

    /** Formula 22, in percent. */
    double adjustedYield(LocalDate day) {
        return legs.stream()
                .mapToDouble(leg -> leg.weight()
                        * (leg.percentYield() + 1200 * (leg.forward() / setting.spot(leg.currency(), day) - 1)))
                .sum();
    }

    private double daysTo(LocalDate day) {
        return Math.min(MONTH, DayCounts.days(DayCount.THIRTY_360, monthOpened, day));
    }

    private static double toMonthEnd(double spot, double forward, double daysGone) {
        return spot + (forward - spot) * (MONTH - daysGone) / MONTH;
    }

    private double forward(String currency, LocalDate day) {
        return currency.equals(setting.currency())
                ? 1
                : forwardInDollars(currency, day) / forwardInDollars(setting.currency(), day);
    }

    private double forwardInDollars(String currency, LocalDate day) {
        if (currency.equals("USD")) {
            return 1;
        }
        Double rate = setting.market().series(Series.Kind.FX_FORWARD, currency).latest(day);
        if (rate == null) {
            throw new BadInput("fx.csv has no forward rate for " + currency + " on or before " + day
                    + ", which a hedged index needs");
        }
        return rate;
    }

    private static double worth(List<Position> positions) {
        return positions.stream()
                .mapToDouble(position -> position.value().total())
                .sum();
    }
}
