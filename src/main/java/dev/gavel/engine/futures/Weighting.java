package dev.gavel.engine.futures;

import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * How an index weighs its commodities.
 *
 * @param featured the commodity that a single-commodity capped index is named for
 * @param supportLevel the investment support level in dollars, where CPWs are measured and not stated
 * @param averageMonths with {@code decay}, the shape of a long-short index's moving average
 */
record Weighting(
        Scheme scheme,
        Cap cap,
        String featured,
        Rebalance rebalance,
        @Nullable Double supportLevel,
        int averageMonths,
        double decay) {

    enum Scheme implements Coded {
        PRODUCTION,
        CAPPED,
        LIQUIDITY,
        PRICE,
        LONG_SHORT;

        boolean usesProduction() {
            return this == PRODUCTION || this == CAPPED;
        }
    }

    enum Cap implements Coded {
        NONE,
        COMMODITY,
        COMPONENT,
        SINGLE
    }

    enum Rebalance implements Coded {
        MONTHLY(1),
        QUARTERLY(3),
        ANNUAL(12);

        private final int months;

        Rebalance(int months) {
            this.months = months;
        }

        boolean fallsIn(YearMonth month) {
            return (month.getMonthValue() - 1) % months == 0;
        }
    }

    static Weighting read(YamlFields yaml) {
        Scheme scheme = yaml.choice("scheme", Scheme.class, Scheme.PRODUCTION);
        Cap cap = cap(yaml, scheme);
        boolean longShort = scheme == Scheme.LONG_SHORT;
        return new Weighting(
                scheme,
                cap,
                cap == Cap.SINGLE ? yaml.text("commodity") : "",
                cap == Cap.SINGLE ? Rebalance.MONTHLY : rebalance(yaml, scheme),
                scheme.usesProduction() && cap != Cap.SINGLE ? Keys.positive(yaml, "support_level") : null,
                longShort ? Keys.whole(yaml, "average_months", 2, 60, 7) : 0,
                longShort ? Keys.fraction(yaml, "decay", 0, 1, 0.625) : 0);
    }

    private static Cap cap(YamlFields yaml, Scheme scheme) {
        if (scheme != Scheme.CAPPED && scheme != Scheme.LIQUIDITY) {
            return Cap.NONE;
        }
        boolean capped = scheme == Scheme.CAPPED;
        Cap cap = yaml.choice("cap", Cap.class, capped ? Cap.COMMODITY : Cap.NONE);
        if (cap == (capped ? Cap.NONE : Cap.SINGLE)) {
            yaml.problem("cap", "cannot be %s in a %s index".formatted(cap.code(), scheme.code()));
        }
        return cap;
    }

    private static Rebalance rebalance(YamlFields yaml, Scheme scheme) {
        return switch (scheme) {
            case PRODUCTION, PRICE -> Rebalance.ANNUAL;
            case CAPPED -> yaml.choice("rebalance", Rebalance.class, Rebalance.QUARTERLY);
            case LIQUIDITY -> yaml.choice("rebalance", Rebalance.class, Rebalance.MONTHLY);
            case LONG_SHORT -> Rebalance.MONTHLY;
        };
    }
}
