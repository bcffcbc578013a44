package dev.gavel.engine.intake;

import dev.gavel.engine.intake.Column.Need;
import dev.gavel.engine.intake.spelling.DateOrder;
import dev.gavel.engine.intake.spelling.Dates;
import java.util.List;

/** The files about futures and options. */
final class DerivativeLayouts {
    static final List<String> OPTION_PRICE_COLUMNS = List.of("end_of_day", "snap", "vwap", "twap");

    private static final Column CALL_OR_PUT = Column.choice("type", List.of("call", "put"), "call: c; put: p")
            .required()
            .aka("option type, call put, put call");

    static final Layout FUTURES = Layout.of(
                    "futures",
                    HistoryLayouts.DATE,
                    Column.key("commodity")
                            .required()
                            .aka("root, product, product code")
                            .perhaps("symbol, ticker"),
                    Column.of("contract", Column.Type.MONTH)
                            .required()
                            .aka("contract month, delivery month, delivery")
                            .perhaps("month"),
                    Column.number("price")
                            .need(Need.OBSERVATION)
                            .aka("settle, settlement, settlement price, settle price, px settle")
                            .perhaps("close, last, px last"))
            .keyedBy("date", "commodity", "contract")
            .sortedBy("date", "commodity", "contract")
            .orWide(new Pivot("contract", "price", header -> Dates.month(header, DateOrder.YMD)));

    static final Layout OPTIONS = Layout.of(
                    "options",
                    Column.text("id").required(),
                    Column.choice("model", List.of("black_scholes", "black"), "black_scholes: bs, bsm; black: black 76")
                            .required(),
                    CALL_OR_PUT,
                    Column.number("underlying")
                            .required()
                            .aka("underlying price")
                            .perhaps("spot, forward"),
                    Column.number("strike").required().aka("strike price"),
                    Column.number("days").required().aka("days to expiry, days to expiration, dte"),
                    Column.of("rate", Column.Type.FRACTION).required().aka("interest rate, risk free rate"),
                    Column.of("dividend", Column.Type.FRACTION).aka("dividend yield"),
                    Column.of("volatility", Column.Type.FRACTION).aka("vol, implied volatility, implied vol"),
                    Column.number("price").aka("option price, premium"))
            .keyedBy("id")
            .sortedBy("id");

    static final Layout COMMODITIES = Layout.of(
                    "commodities",
                    HistoryLayouts.DATE,
                    Column.key("commodity").required(),
                    Column.number("production"),
                    Column.number("volume"))
            .keyedBy("date", "commodity")
            .sortedBy("date", "commodity")
            .checkedBy(() -> row -> someNotNegative(row, List.of("production", "volume")));

    static final Layout OPTION_PRICES = Layout.of(
                    "option_prices",
                    HistoryLayouts.DATE,
                    Column.key("underlying").required().aka("underlying symbol, root"),
                    CALL_OR_PUT,
                    Column.of("expiry", Column.Type.DATE_AHEAD)
                            .required()
                            .aka("expiration, expiry date, expiration date"),
                    Column.number("strike").required().aka("strike price"),
                    Column.number("end_of_day").aka("eod, close, price"),
                    Column.number("snap"),
                    Column.number("vwap"),
                    Column.number("twap"))
            .keyedBy("date", "underlying", "type", "expiry", "strike")
            .sortedBy("date", "underlying", "expiry", "type")
            .checkedBy(() -> row -> someNotNegative(row, OPTION_PRICE_COLUMNS));

    private DerivativeLayouts() {}

    private static void someNotNegative(Row row, List<String> columns) {
        for (String column : columns) {
            if (row.number(column, 0) < 0) {
                row.reject(column, "is below zero. Correct it, or leave it empty");
            }
        }
        if (row.problems().isEmpty() && row.has("date") && columns.stream().noneMatch(row::has)) {
            row.setAside("has none of " + String.join(", ", columns));
        }
    }
}
