package dev.gavel.engine.options;

import static dev.gavel.engine.options.OptionType.CALL;
import static dev.gavel.engine.options.OptionType.PUT;
import static dev.gavel.engine.options.PricingModel.BLACK;
import static dev.gavel.engine.options.PricingModel.BLACK_SCHOLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EuropeanOptionTest {
    @Test
    void textbookPricesHold() {
        assertThat(new EuropeanOption(BLACK_SCHOLES, CALL, 60, 65, 0.25 * 365, 0.08, 0).price(0.3))
                .isCloseTo(2.1334, within(5e-5));
        assertThat(new EuropeanOption(BLACK, CALL, 19, 19, 0.75 * 365, 0.1, 0).price(0.28))
                .isCloseTo(1.7011, within(5e-5));
    }

    @Property(tries = 300, seed = "8")
    void aCallLessAPutIsTheDiscountedForwardLessTheStrike(
            @ForAll("options") EuropeanOption o, @ForAll("volatilities") double volatility) {
        double years = o.days() / 365;
        double payout = o.model() == BLACK ? o.rate() : o.dividend();
        DoubleUnaryOperator price = side -> new EuropeanOption(
                        o.model(), side > 0 ? CALL : PUT, o.underlying(), o.strike(), o.days(), o.rate(), o.dividend())
                .price(volatility);

        assertThat(price.applyAsDouble(1) - price.applyAsDouble(-1))
                .isCloseTo(
                        o.underlying() * Math.exp(-payout * years) - o.strike() * Math.exp(-o.rate() * years),
                        within(1e-10));
    }

    @Property(tries = 300, seed = "8")
    void eachGreekIsTheSlopeOfThePrice(@ForAll("options") EuropeanOption o, @ForAll("volatilities") double volatility) {
        Greeks greeks = o.greeks(volatility).orElseThrow();

        assertThat(greeks.delta()).isCloseTo(slope(h -> moved(o, h, 0, 0).price(volatility), 1e-4), within(1e-6));
        assertThat(greeks.gamma())
                .isCloseTo(slope(h -> slope(k -> moved(o, h + k, 0, 0).price(volatility), 1e-3), 1e-3), within(1e-5));
        assertThat(greeks.vega()).isCloseTo(slope(h -> o.price(volatility + h), 1e-6) / 100, within(1e-6));
        assertThat(greeks.theta()).isCloseTo(-slope(h -> moved(o, 0, h, 0).price(volatility), 1e-4), within(1e-6));
        assertThat(greeks.rho()).isCloseTo(slope(h -> moved(o, 0, 0, h).price(volatility), 1e-6), within(1e-5));
    }

    @Property(tries = 300, seed = "8")
    void theImpliedVolatilityOfAPriceIsTheOneThatGaveIt(
            @ForAll("options") EuropeanOption option, @ForAll("volatilities") double volatility) {
        double price = option.price(volatility);
        // A double cannot carry a time value that is under its last digit.
        Assume.that(price - option.price(0) > 1e-8 * price + 1e-290);

        assertThat(option.impliedVolatility(price).orElseThrow()).isCloseTo(volatility, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "CALL, 1000, 7, 0.9",
        "PUT, 10, 30, 0.25",
        "CALL, 20, 365, 0.35",
        "PUT, 400, 90, 0.6",
        "CALL, 100, 0.01, 0.001",
        "PUT, 100, 365, 8"
    })
    void impliedVolatilityConvergesDeepInAndOutOfTheMoney(
            OptionType type, double strike, double days, double volatility) {
        var option = new EuropeanOption(BLACK_SCHOLES, type, 100, strike, days, 0.03, 0.01);

        assertThat(option.impliedVolatility(option.price(volatility)).orElseThrow())
                .isCloseTo(volatility, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 19.9, 20, 100, 101})
    void noVolatilityGivesAPriceAtOrOutsideTheBounds(double price) {
        assertThat(new EuropeanOption(BLACK, CALL, 100, 80, 30, 0, 0).impliedVolatility(price))
                .isEmpty();
    }

    @Provide
    Arbitrary<EuropeanOption> options() {
        return Combinators.combine(
                        Arbitraries.of(PricingModel.class),
                        Arbitraries.of(OptionType.class),
                        Arbitraries.doubles().between(40, 250),
                        Arbitraries.doubles().between(1, 1500),
                        Arbitraries.doubles().between(-0.02, 0.15).ofScale(4),
                        Arbitraries.doubles().between(0, 0.08).ofScale(4))
                .as((model, type, strike, days, rate, dividend) ->
                        new EuropeanOption(model, type, 100, strike, days, rate, dividend));
    }

    @Provide
    Arbitrary<Double> volatilities() {
        return Arbitraries.doubles().between(0.05, 1.5).ofScale(3);
    }

    private static EuropeanOption moved(EuropeanOption o, double price, double days, double rate) {
        return new EuropeanOption(
                o.model(),
                o.type(),
                o.underlying() + price,
                o.strike(),
                o.days() + days,
                o.rate() + rate,
                o.dividend());
    }

    private static double slope(DoubleUnaryOperator function, double step) {
        return (function.applyAsDouble(step) - function.applyAsDouble(-step)) / (2 * step);
    }
}
