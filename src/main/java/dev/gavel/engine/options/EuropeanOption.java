package dev.gavel.engine.options;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An option on one day (Options Indices Policies & Practices, Appendices I and II).
 *
 * @param days calendar days to expiry
 * @param rate continuously compounded, as a fraction, like {@code dividend}
 */
public record EuropeanOption(
        PricingModel model,
        OptionType type,
        double underlying,
        double strike,
        double days,
        double rate,
        double dividend) {

    private static final double YEAR = 365;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-300, 0);
    /** Standard deviations to expiry. Past this, a price is at its upper bound to the last digit. */
    private static final double WIDEST = 40;

    /** On the forward, undiscounted, and never below zero. */
    public double intrinsic() {
        return Math.max(0, type.sign() * (forward() - strike));
    }

    public double price(double volatility) {
        return discount() * (intrinsic() + timeValue(volatility * Math.sqrt(years())));
    }

    /** Empty at expiry and at zero volatility, where a price has a kink. */
    Optional<Greeks> greeks(double volatility) {
        double spread = volatility * Math.sqrt(years());
        if (spread == 0) {
            return Optional.empty();
        }
        int sign = type.sign();
        double carried = StrictMath.exp(-payout() * years());
        double d1 = d1(spread);
        double density = carried * NORMAL.density(d1);
        double delta = sign * carried * NORMAL.cumulativeProbability(sign * d1);
        double borrowed = sign * strike * discount() * NORMAL.cumulativeProbability(sign * (d1 - spread));
        double decay = -underlying * density * volatility / (2 * Math.sqrt(years()));
        return Optional.of(new Greeks(
                delta,
                density / (underlying * spread),
                underlying * density * Math.sqrt(years()) / 100,
                (decay - rate * borrowed + payout() * underlying * delta) / YEAR,
                model == PricingModel.BLACK ? -years() * price(volatility) : years() * borrowed));
    }

    /**
     * Empty where no volatility gives the price. The search is bracketed, and on time value alone, so it converges where
     * vega is too small for Newton's method.
     */
    OptionalDouble impliedVolatility(double price) {
        double wanted = price / discount() - intrinsic();
        if (days == 0 || underlying <= 0 || wanted <= 0 || wanted >= timeValue(WIDEST)) {
            return OptionalDouble.empty();
        }
        double spread = SOLVER.findRoot(guess -> Math.min(timeValue(guess) / wanted, 1e6) - 1, 0, WIDEST);
        return OptionalDouble.of(spread / Math.sqrt(years()));
    }

    /** By put-call parity this is the undiscounted price of whichever side is out of the money, which loses no digits. */
    private double timeValue(double spread) {
        if (spread == 0) {
            return 0;
        }
        int side = forward() > strike ? -1 : 1;
        double d1 = d1(spread);
        return Math.max(
                0,
                side
                        * (forward() * NORMAL.cumulativeProbability(side * d1)
                                - strike * NORMAL.cumulativeProbability(side * (d1 - spread))));
    }

    private double d1(double spread) {
        return StrictMath.log(forward() / strike) / spread + spread / 2;
    }

    private double forward() {
        return underlying * StrictMath.exp((rate - payout()) * years());
    }

    /** Black's model is Black-Scholes on something that yields the interest rate. */
    private double payout() {
        return model == PricingModel.BLACK ? rate : dividend;
    }

    private double discount() {
        return StrictMath.exp(-rate * years());
    }

    private double years() {
        return days / YEAR;
    }
}
