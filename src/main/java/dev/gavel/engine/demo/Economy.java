package dev.gavel.engine.demo;

import dev.gavel.engine.market.RatingScale;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Interest rates, credit spreads and exchange rates, each on a random walk. Rates and spreads are in percent. */
final class Economy {
    private static final int DEFAULTED = RatingScale.SYMBOLS.size();
    private static final double CURVE_BEND_YEARS = 4;
    private static final double TAX_EXEMPT_RATIO = 0.74;

    /** @param stress multiplies every credit spread */
    record Day(LocalDate date, double shortRate, double longRate, double stress, double euro, double pound) {}

    private final List<Day> days = new ArrayList<>();

    Economy(Dice dice, List<LocalDate> dates) {
        Day day = new Day(dates.get(0), 3.85, 4.75, 1, 1.12, 1.31);
        for (LocalDate date : dates) {
            double dollar = dice.normal(0.003);
            day = new Day(
                    date,
                    day.shortRate() + dice.normal(0.012),
                    day.longRate() + dice.normal(0.035),
                    day.stress() * (1 + dice.normal(0.008)),
                    day.euro() * (1 + dollar + dice.normal(0.002)),
                    day.pound() * (1 + dollar + dice.normal(0.002)));
            days.add(day);
        }
    }

    List<Day> days() {
        return days;
    }

    /** Older bonds were sold in other times: rates were at their lowest five years ago. */
    double yieldAtIssue(Issuer issuer, LocalDate settled, double years) {
        Day first = days.get(0);
        double fromTrough = (years(settled, first.date()) - 5) / 1.8;
        return yieldOn(first, issuer, issuer.scoreOn(settled), years) - 2 * StrictMath.exp(-fromTrough * fromTrough);
    }

    /**
     * The clean price of a bond that pays twice a year, near enough for fiction.
     *
     * @param premium percent of yield that is this bond's own
     */
    static double bid(Day day, Issuer issuer, Issue issue, double premium) {
        int score = issuer.scoreOn(day.date());
        if (!day.date().isBefore(issue.pinnedFrom)) {
            return issue.pinnedPrice;
        }
        if (score == DEFAULTED) {
            return (28 + issuer.number % 20) / day.stress() - 10 * premium;
        }
        double years = years(day.date(), issue.maturity);
        double rate = (yieldOn(day, issuer, score, years) + premium) / 200;
        double discount = StrictMath.pow(1 + rate, -2 * years);
        return issue.coupon / 2 * (1 - discount) / rate + 100 * discount;
    }

    static double years(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / 365.25;
    }

    /** The level and slope of a Nelson-Siegel curve, and a spread that grows by a sixth with each notch. */
    private static double yieldOn(Day day, Issuer issuer, int score, double years) {
        double bend = Math.max(years, 0.01) / CURVE_BEND_YEARS;
        double riskless = day.longRate() + (day.shortRate() - day.longRate()) * -StrictMath.expm1(-bend) / bend;
        double spread = 0.27 * StrictMath.exp(0.175 * score) * day.stress();
        return switch (issuer.segment) {
            case TREASURY -> riskless;
            case MUNICIPAL -> TAX_EXEMPT_RATIO * riskless + spread / 2;
            case EUROPEAN -> riskless + spread - (issuer.country.equals("GB") ? 0 : 1.5);
            case EMERGING -> riskless + spread + 0.6;
            case INVESTMENT_GRADE, HIGH_YIELD -> riskless + spread;
        };
    }
}
