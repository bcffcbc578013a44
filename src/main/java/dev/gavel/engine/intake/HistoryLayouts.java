package dev.gavel.engine.intake;

import dev.gavel.engine.intake.Column.Need;
import dev.gavel.engine.intake.spelling.Identifier;
import dev.gavel.engine.market.PriceKind;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of dated values. */
final class HistoryLayouts {
    static final Column DATE = Column.date("date")
            .required()
            .aka("""
                    observation date, price date, pricing date, trade date, as of, as of date, close of business date
                    valuation date, business date, time period, datum, 日付, 基準日""")
            .perhaps("dates, day, record date, auction date, timestamp, time, period");

    static final Layout PRICES = Layout.of(
                    "prices",
                    DATE,
                    BondLayout.ID.required(),
                    Column.of("bid", Column.Type.PRICE)
                            .need(Need.OBSERVATION)
                            .aka("bid price, px bid, price bid, clean bid, bid px, geld, geldkurs")
                            .perhaps(
                                    "clean price, price, end of day, px last, last price, last sale price, close, last, px mid, mid, mid price, kurs, cours, 価格"),
                    Column.of("ask", Column.Type.PRICE)
                            .aka(
                                    "ask price, px ask, price ask, clean ask, ask px, offer, offer price, brief, briefkurs"),
                    Column.choice(
                                    "kind",
                                    List.of(PriceKind.values()),
                                    "evaluated: eval, evaluation; trade: traded; firm_quote: firm, quote")
                            .aka("price kind")
                            .perhaps("price type"),
                    Column.text("source").aka("price source, pricing source").perhaps("vendor, provider"))
            .keyedBy("date", "id", "kind")
            .sortedBy("date", "id")
            .orWide(new Pivot("id", "bid", HistoryLayouts::identifier))
            .withDialect(BondDialect::ids)
            .checkedBy(() -> Holdings::checkObservation);

    static final Layout RATES = Layout.of(
                    "rates",
                    DATE.aka("effective date"),
                    BondLayout.rateName("name")
                            .required()
                            .aka("rate type, rate name, series, series id, benchmark")
                            .perhaps("index, ticker"),
                    Column.of("rate", Column.Type.PERCENT)
                            .need(Need.OBSERVATION)
                            .aka("value, obs value, fixing, px last, zinssatz, taux"))
            .keyedBy("date", "name")
            .sortedBy("date", "name")
            .orWide(new Pivot("name", "rate", header -> header));

    static final Layout FX = Layout.of(
                    "fx",
                    DATE,
                    BondLayout.CURRENCY,
                    Column.number("spot")
                            .need(Need.OBSERVATION)
                            .aka("spot rate, fx rate, exchange rate, rate, obs value, px last"),
                    Column.number("forward").aka("forward rate, 1m forward, fwd, outright"))
            .keyedBy("date", "currency")
            .sortedBy("date", "currency")
            .orWide(new Pivot(
                    "currency", "spot", header -> CellReaders.currency(header) instanceof String code ? code : null))
            .withDialect(FxQuote::amend)
            .checkedBy(() -> HistoryLayouts::checkRates);

    static final Layout HOLIDAYS = Layout.of(
                    "holidays",
                    Column.key("calendar").required().aka("calendar code, calendar name"),
                    DATE.aka("holiday date"),
                    Column.flag("open"))
            .keyedBy("calendar", "date")
            .sortedBy("calendar", "date");

    static final Layout SERIES = Layout.of(
                    "series",
                    DATE,
                    Column.key("name").required().aka("series, series id, index, index name, ticker, symbol"),
                    Column.number("level")
                            .need(Need.OBSERVATION)
                            .aka("index level, value, obs value, close, px last, last, price"))
            .keyedBy("date", "name")
            .sortedBy("date", "name")
            .orWide(new Pivot("name", "level", header -> header));

    private HistoryLayouts() {}

    private static @Nullable String identifier(String header) {
        return Stream.of(Identifier.ISIN, Identifier.CUSIP)
                .map(kind -> kind.repair(header))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static void checkRates(Row row) {
        for (String column : List.of("spot", "forward")) {
            if (row.number(column, 1) <= 0) {
                row.reject(column, "is not above zero. Give US dollars for one unit of the currency");
            }
        }
        if (row.text("currency").equals("USD") && row.number("spot", 1) != 1) {
            row.reject(
                    "spot",
                    "is not 1 for the dollar itself, so these rates are against another currency. Give rates against the dollar");
        }
    }
}
