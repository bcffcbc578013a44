package dev.gavel.engine.intake;

import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;

/** The ways to quote an exchange rate. The clean form is the first. */
enum FxQuote implements Coded {
    USD_PER_UNIT,
    UNITS_PER_USD;

    private static final MathContext DIGITS = new MathContext(15);

    /** A vendor's rates do not say which way they are quoted, and both ways are plausible for many currencies. */
    static void amend(Planner planner) {
        FxQuote quote = planner.mapping.setting(Mapping.Setting.FX_QUOTE, FxQuote.class);
        if (quote == null && !planner.isNative && planner.has("spot") && !isCleanlyNamed(planner)) {
            planner.notes.ask(
                    Mapping.Setting.FX_QUOTE,
                    "",
                    "Are the rates US dollars for one unit of each currency, or units for one dollar?",
                    Mapping.Setting.FX_QUOTE.choices());
        } else if (quote == UNITS_PER_USD) {
            Stream.of("spot", "forward")
                    .forEach(column -> planner.amend(column, reader -> (text, typed) -> {
                        Object value = reader.read(text, typed);
                        return value instanceof BigDecimal rate && rate.signum() > 0
                                ? BigDecimal.ONE.divide(rate, DIGITS)
                                : value;
                    }));
        }
    }

    private static boolean isCleanlyNamed(Planner planner) {
        int spot = planner.sourceOf("spot");
        return spot >= 0 && planner.header(spot).equalsIgnoreCase("spot");
    }
}
