package dev.gavel.engine.futures;

import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.Month;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A designated contract.
 *
 * @param contracts the month code of the contract held at the start of January … December
 * @param cpw its contract production weight, where the definition states one
 * @param laterCpws stated weights that take over, by the year of their January roll
 * @param weight its share of a long-short index, or of a liquidity weighted one until its first January
 * @param product the physical commodity whose world production it shares with other contracts
 * @param conversion contract units in one unit of production
 */
record Commodity(
        String code,
        String contracts,
        String sector,
        String component,
        @Nullable Double cpw,
        NavigableMap<Integer, Double> laterCpws,
        @Nullable Double weight,
        boolean mayShort,
        String product,
        double contractSize,
        double conversion) {

    private static final String MONTH_CODES = "FGHJKMNQUVXZ";

    static Commodity read(YamlFields yaml, Weighting weighting) {
        String code = yaml.text("code");
        boolean produced = weighting.scheme().usesProduction() && weighting.cap() != Weighting.Cap.SINGLE;
        boolean measured = weighting.supportLevel() != null;
        boolean liquid = weighting.scheme() == Weighting.Scheme.LIQUIDITY;
        boolean longShort = weighting.scheme() == Weighting.Scheme.LONG_SHORT;
        if (produced && !measured) {
            yaml.require("cpw");
        }
        if (measured || liquid) {
            yaml.require("contract_size");
        }
        if (longShort) {
            yaml.require("weight");
        }
        return new Commodity(
                code,
                contracts(yaml),
                weighting.cap() == Weighting.Cap.COMMODITY ? yaml.text("sector") : yaml.text("sector", ""),
                yaml.text("component", code),
                Keys.positive(yaml, "cpw"),
                produced && !measured ? laterCpws(yaml.section("cpw_from")) : new TreeMap<>(),
                (liquid || longShort) && yaml.has("weight") ? Keys.fraction(yaml, "weight", 0, 1) : null,
                !longShort || yaml.flag("may_short", true),
                yaml.text("product", code),
                Keys.positive(yaml, "contract_size", 1),
                Keys.positive(yaml, "conversion", 1));
    }

    /** The first nearby contract of a month. By the month's end the index has rolled into the next month's. */
    YearMonth contractAtStartOf(YearMonth month) {
        return contract(contracts, month);
    }

    /** The stated weight for a year; the definition has one unless the weights are measured. */
    double statedCpw(int year) {
        Map.Entry<Integer, Double> later = laterCpws.floorEntry(year);
        return later == null ? Objects.requireNonNull(cpw) : later.getValue();
    }

    private static YearMonth contract(String contracts, YearMonth month) {
        YearMonth contract = month.withMonth(MONTH_CODES.indexOf(contracts.charAt(month.getMonthValue() - 1)) + 1);
        return contract.isBefore(month) ? contract.plusYears(1) : contract;
    }

    private static String contracts(YamlFields yaml) {
        yaml.require("contracts");
        String codes = yaml.read(
                "contracts",
                "twelve month codes from " + MONTH_CODES + ", such as GHJKMNQUVXZF",
                text -> text.matches("[" + MONTH_CODES + "]{12}") ? text : null);
        if (codes == null) {
            return MONTH_CODES;
        }
        for (Month each : Month.values()) {
            YearMonth month = YearMonth.of(2000, each);
            if (contract(codes, month.plusMonths(1)).isBefore(contract(codes, month))) {
                yaml.problem("contracts", "would roll into an earlier contract in month " + each.getValue());
            }
        }
        return codes;
    }

    private static NavigableMap<Integer, Double> laterCpws(YamlFields years) {
        NavigableMap<Integer, Double> cpws = new TreeMap<>();
        for (String year : years.keys()) {
            years.require(year);
            double cpw = Keys.positive(years, year, 1);
            if (year.matches("\\d{4}")) {
                cpws.put(Integer.parseInt(year), cpw);
            } else {
                years.problem(year, "must be a year, such as 2025");
            }
        }
        return cpws;
    }
}
