package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.CashFlows.Risk;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Rating;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.validator.routines.ISINValidator;
import org.apache.commons.validator.routines.checkdigit.CUSIPCheckDigit;
import org.apache.commons.validator.routines.checkdigit.SedolCheckDigit;
import org.jspecify.annotations.Nullable;

/** The constituent-level fields of Fixed Income Policies &amp; Practices, Appendix II. */
final class ConstituentFile {
    private ConstituentFile() {}

    static Sheet of(String name, String index, LocalDate day, List<Constituent> lines) {
        Columns<Constituent> columns =
                new Columns<Constituent>().add("date", line -> day).add("index", line -> index);
        identifiers(columns);
        terms(columns);
        values(
                columns,
                lines.stream().mapToDouble(Constituent::adjustedMarketValue).sum());
        analytics(columns);
        return columns.sheet(day, name, lines);
    }

    /** The identifier cross-reference of Guide 4.13. */
    static Sheet crossReference(LocalDate day, List<Constituent> lines) {
        Columns<Constituent> columns = new Columns<>();
        identifiers(columns);
        return columns.add("linked_id", line -> line.bond().linkedId()).sheet(day, BondIndex.CROSS_REFERENCE, lines);
    }

    private static void identifiers(Columns<Constituent> columns) {
        columns.add("id", line -> line.bond().id())
                .add("isin", line -> isin(line.bond()))
                .add(
                        "cusip",
                        line -> national(line.bond(), "cusip", "US|CA", 9, CUSIPCheckDigit.CUSIP_CHECK_DIGIT::isValid))
                .add(
                        "sedol",
                        line -> national(
                                line.bond(), "sedol", "GB00|IE00", 7, SedolCheckDigit.SEDOL_CHECK_DIGIT::isValid))
                .add("name", line -> line.bond().name())
                .add("issuer", line -> line.bond().issuer());
    }

    private static void terms(Columns<Constituent> columns) {
        columns.add("sector", line -> line.bond().sector())
                .add("country", line -> line.bond().countries().domicile())
                .add("country_risk", line -> line.bond().countries().risk())
                .add("currency", line -> line.bond().currency());
        for (String attribute : List.of("state", "gics", "pics", "other_name")) {
            columns.add(attribute, line -> line.bond().attributes().get(attribute));
        }
        columns.add("coupon", Constituent::coupon)
                .add("maturity", line -> line.bond().maturity())
                .add("effective_maturity", line -> line.position().life().effectiveMaturity(line.day()))
                .add("rating", line -> line.position().member().rating());
        for (ScoreMap scale : ScoreMap.values()) {
            columns.add(scale.column(), line -> {
                Rating rating = scale.among(line.ratings());
                return rating == null ? null : rating.symbol();
            });
        }
    }

    private static void values(Columns<Constituent> columns, double indexValue) {
        columns.add("par", line -> beforeAwf(line, line.position().par()))
                .add("awf", line -> line.position().member().awf())
                .add("price", line -> line.position().price().value())
                .add("price_date", line -> line.position().price().date())
                .add(
                        "pricing_details",
                        line -> line.position().price().source().details
                                + (line.position().isPaying() ? "" : "; not paying"))
                .add("accrued", line -> line.position().accrued())
                .add(
                        "dirty_price",
                        line -> line.position().price().value()
                                + line.position().accrued())
                .add("index_ratio", line -> line.position().indexRatio())
                .add("fx_rate", Constituent::spot)
                .add("market_value", line -> beforeAwf(line, line.adjustedMarketValue()))
                .add("adjusted_market_value", Constituent::adjustedMarketValue)
                .add("beginning_market_value", line -> line.position().openingMarketValue())
                .add("receivable", line -> line.position().value().receivable() * line.spot())
                .add("cash", line -> line.position().value().cash() * line.spot())
                .add("weight", line -> indexValue == 0 ? 0 : line.adjustedMarketValue() / indexValue)
                .add("daily_total_return", line -> line.dailyReturn(Value::total))
                .add("daily_price_return", line -> line.dailyReturn(Value::principal))
                .add("daily_interest_return", line -> line.dailyReturn(Value::interest));
    }

    private static void analytics(Columns<Constituent> columns) {
        columns.add("years_to_maturity", Constituent::yearsToMaturity)
                .add("ytm", line -> line.yields().toMaturity())
                .add("ytc", line -> line.yields().toCall())
                .add("ytw", line -> line.yields().toWorst())
                .add("price_to_date", line -> line.yields().worstDate())
                .add("nominal_yield", line -> line.yields().nominal())
                .add("tax_equivalent_yield", Constituent::taxEquivalentYield)
                .add("macaulay_duration", line -> line.risk(Risk::macaulayDuration))
                .add("modified_duration", line -> line.risk(Risk::modifiedDuration))
                .add("convexity", line -> line.risk(Risk::convexity))
                .add("effective_duration", line -> line.vendors("effective_duration"))
                .add("oas", line -> line.vendors("oas"));
    }

    private static double beforeAwf(Constituent line, double adjusted) {
        Double awf = line.position().member().awf();
        return adjusted == 0 || awf == null ? 0 : adjusted / awf;
    }

    private static @Nullable String isin(Bond bond) {
        String given = bond.attributes().get("isin");
        return given == null && ISINValidator.getInstance(false).isValid(bond.id()) ? bond.id() : given;
    }

    /** The bond's own column, else the number inside its ISIN, else its id if that has the right check digit. */
    private static @Nullable String national(
            Bond bond, String column, String isinPrefix, int length, Predicate<String> valid) {
        String given = bond.attributes().get(column);
        if (given != null) {
            return given;
        }
        String isin = isin(bond);
        String candidate = isin != null && isin.matches("(" + isinPrefix + ").{" + (length + 1) + "}")
                ? isin.substring(11 - length, 11)
                : bond.id();
        return candidate.length() == length && valid.test(candidate) ? candidate : null;
    }
}
