package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Coded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;

/** The ways to quote an exchange rate. The clean form is the first. */
enum FxQuote implements Coded {
    USD_PER_UNIT,
    UNITS_PER_USD,
    /** As the ECB publishes them, a column a currency. They are crossed through the column USD. */
    UNITS_PER_EUR;

    private static final MathContext DIGITS = new MathContext(15);

    /** A vendor's rates do not say which way they are quoted, and both ways are plausible for many currencies. */
    static void amend(Planner planner) {
        FxQuote quote = planner.mapping.setting(Mapping.Setting.FX_QUOTE, FxQuote.class);
        if (quote == null && !planner.isNative && planner.has("spot") && !isCleanlyNamed(planner)) {
            planner.notes.ask(
                    Mapping.Setting.FX_QUOTE,
                    "",
                    "Are the rates US dollars for one unit of each currency, or units for one dollar or one euro?",
                    Mapping.Setting.FX_QUOTE.choices());
        } else if (quote == UNITS_PER_EUR) {
            crossThroughDollar(planner);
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

    private static void crossThroughDollar(Planner planner) {
        int dollar = Headers.indexOf(planner.table.header(), "USD");
        if (dollar < 0) {
            throw new BadInput("Rates against the euro need a column for each currency, and one of them USD");
        }
        CellReader reader = planner.reader("spot", dollar);
        planner.finish(row -> {
            if (row.text("currency").equals("USD")) {
                row.set("currency", "EUR");
            } else if (row.number("spot", 0) > 0) {
                row.set(
                        "spot",
                        reader.read(row.cell(dollar), row.isTyped(dollar)) instanceof BigDecimal perEuro
                                ? perEuro.divide(row.decimal("spot"), DIGITS)
                                : null);
            }
        });
    }

    private static boolean isCleanlyNamed(Planner planner) {
        int spot = planner.sourceOf("spot");
        return spot >= 0 && planner.header(spot).equalsIgnoreCase("spot");
    }
}
