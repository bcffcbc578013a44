package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Ratings;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Countries;
import dev.gavel.engine.market.CountryChange;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.IssuerType;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.Offering;
import dev.gavel.engine.market.PriceKind;
import dev.gavel.engine.market.Quote;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.market.Seniority;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.market.Spell;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the facts of a market from rows, filling in the defaults. Equal parts are shared, so one instance serves one thread. */
public final class MarketFacts {
    /** The date of a snapshot's price and ratings when it has no {@code as_of}. */
    public static final LocalDate UNDATED = LocalDate.EPOCH;

    private static final int MOST_SHARED = 200_000;
    private static final double PAR = 100;

    private final Map<Object, Object> shared = new HashMap<>();

    public Bond bond(Row row) {
        IssuerType issuerType = row.choice("issuer_type", IssuerType.CORPORATE);
        String domicile = row.optionalText("country");
        var countries = new Countries(
                domicile,
                row.has("country_incorporation") ? row.text("country_incorporation") : domicile,
                row.has("country_risk") ? row.text("country_risk") : domicile,
                row.optionalText("country_guarantor"));
        return new Bond(
                row.text("id"),
                row.text("name"),
                row.text("issuer"),
                issuerType,
                row.text("sector"),
                row.text("currency"),
                share(countries),
                row.choice("instrument", Instrument.BOND),
                share(coupon(row, issuerType)),
                row.optionalDate("issue_date"),
                row.optionalDate("maturity"),
                row.optionalDate("first_call"),
                row.number("call_price", PAR),
                row.optionalDecimal("amount"),
                row.optionalDate("as_of"),
                row.optionalDate("known"),
                row.choice("seniority", Seniority.SENIOR),
                row.choice("offering", Offering.REGISTERED),
                row.features(),
                row.optionalText("linked_id"),
                row.attributes().isEmpty() ? Map.of() : share(row.attributes()));
    }

    /** The ratings that a row of bonds carries. */
    public List<Rating> snapshotRatings(Row row) {
        List<Rating> ratings = new ArrayList<>(0);
        for (String agency : Rating.MAJOR_AGENCIES) {
            if (row.value(agency) instanceof String symbol) {
                ratings.add(share(new Rating(snapshotDate(row), agency, symbol, Ratings.isShortTerm(symbol))));
            }
        }
        return ratings;
    }

    /** The price that a row of bonds carries. */
    public static @Nullable Quote snapshotQuote(Row row) {
        return row.has("price") ? new Quote(snapshotDate(row), row.number("price"), null) : null;
    }

    public Rating rating(Row row) {
        String symbol = row.text("rating");
        boolean shortTerm = Ratings.isShortTerm(symbol) || row.text("term").equals("short");
        return share(new Rating(row.date("date"), row.text("agency"), symbol, shortTerm));
    }

    public static Quote quote(Row row) {
        return new Quote(
                row.date("date"),
                row.number("bid"),
                row.optionalNumber("ask"),
                row.choice("kind", PriceKind.EVALUATED),
                row.text("source"),
                row.attributes());
    }

    public static Event event(Row row) {
        Event.Scope scope =
                row.has("id") ? Event.Scope.BOND : row.has("issuer") ? Event.Scope.ISSUER : Event.Scope.COUNTRY;
        return new Event(
                scope,
                row.text(scope == Event.Scope.BOND ? "id" : scope == Event.Scope.ISSUER ? "issuer" : "country"),
                row.get("type", EventType.class),
                row.date("announced"),
                row.date("effective"),
                row.optionalDecimal("amount"),
                row.optionalNumber("price"),
                row.text("detail"));
    }

    public static Spell spell(Row row) {
        return new Spell(
                row.text("index"),
                row.text("id"),
                row.date("entered"),
                row.optionalDate("left"),
                row.decimal("par"),
                row.number("awf", 1));
    }

    void add(FileKind kind, Row row, MarketBuilder market) {
        switch (kind) {
            case BONDS -> addBond(row, market);
            case RATINGS -> {
                if (row.has("id")) {
                    market.bondRating(row.text("id"), rating(row));
                } else {
                    market.issuerRating(row.text("issuer"), rating(row));
                }
            }
            case PRICES -> market.quote(row.text("id"), quote(row));
            case MEMBERS -> market.spell(spell(row));
            case COUNTRIES ->
                market.countryChange(new CountryChange(
                        row.text("scheme"), row.text("country"), row.text("classification"), row.date("published")));
            case HOLIDAYS -> market.holiday(new Holiday(row.text("calendar"), row.date("date"), row.flag("open")));
            case RATES -> addValue(market, Series.Kind.RATE, row.text("name"), row, "rate");
            case SERIES -> addValue(market, Series.Kind.LEVEL, row.text("name"), row, "level");
            case FUTURES ->
                addValue(market, Series.Kind.FUTURE, row.text("commodity") + " " + row.text("contract"), row, "price");
            case FX -> {
                addValue(market, Series.Kind.FX_SPOT, row.text("currency"), row, "spot");
                addValue(market, Series.Kind.FX_FORWARD, row.text("currency"), row, "forward");
            }
            case COMMODITIES -> {
                addValue(market, Series.Kind.PRODUCTION, row.text("commodity"), row, "production");
                addValue(market, Series.Kind.VOLUME, row.text("commodity"), row, "volume");
            }
            case OPTION_PRICES ->
                DerivativeLayouts.OPTION_PRICE_COLUMNS.forEach(column -> {
                    String name = Series.optionName(
                            row.text("underlying"), row.text("type"), row.date("expiry"), row.number("strike"), column);
                    addValue(market, Series.Kind.OPTION, name, row, column);
                });
            // Events go through their ledger, and options to be valued are not facts of the market.
            case OVERRIDES ->
                market.ruling(new Ruling(
                        row.text("index"),
                        row.get("kind", Ruling.Kind.class),
                        row.text("subject"),
                        row.text("value"),
                        row.date("from"),
                        row.optionalDate("until"),
                        row.text("reference")));
            case EVENTS, OPTIONS -> {}
        }
    }

    private void addBond(Row row, MarketBuilder market) {
        Bond bond = bond(row);
        market.bond(bond);
        snapshotRatings(row).forEach(rating -> market.bondRating(bond.id(), rating));
        Quote quote = snapshotQuote(row);
        if (quote != null) {
            market.quote(bond.id(), quote);
        }
    }

    private static void addValue(MarketBuilder market, Series.Kind kind, String name, Row row, String column) {
        if (row.has(column)) {
            market.value(kind, name, row.date("date"), row.number(column));
        }
    }

    private static Coupon coupon(Row row, IssuerType issuerType) {
        return new Coupon(
                row.choice("coupon_type", CouponType.FIXED),
                row.number("coupon", 0),
                row.value("frequency") instanceof Integer frequency ? frequency : 2,
                row.choice("day_count", issuerType == IssuerType.SOVEREIGN ? DayCount.ACT_ACT : DayCount.THIRTY_360),
                row.optionalDate("first_coupon"),
                (int) row.number("ex_dividend_days", 0),
                row.has("base_rate") ? new Coupon.Floating(row.text("base_rate"), row.number("spread", 0)) : null,
                row.has("cpi_series") ? new Coupon.Inflation(row.text("cpi_series"), row.number("base_cpi")) : null);
    }

    private static LocalDate snapshotDate(Row row) {
        return Objects.requireNonNullElse(row.optionalDate("as_of"), UNDATED);
    }

    @SuppressWarnings("unchecked") // Each value is its own key.
    private <T> T share(T value) {
        Object known = shared.size() < MOST_SHARED ? shared.putIfAbsent(value, value) : shared.get(value);
        return known == null ? value : (T) known;
    }
}
