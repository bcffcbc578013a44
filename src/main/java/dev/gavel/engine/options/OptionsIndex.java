package dev.gavel.engine.options;

import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.YamlFields;

/**
 * The {@code options} section of a definition. An empty name means that there is no such series.
 *
 * @param underlying a name in series.csv; under Black's model, a commodity in futures.csv
 * @param contract under Black's model, how many months after an option's expiry its futures contract falls
 * @param dividends a name in series.csv, in points of the underlying on each ex-date
 * @param rate a name in rates.csv, like {@code dividendYield}
 * @param volatility a name in series.csv, in percent, for theoretical prices
 */
record OptionsIndex(
        String underlying,
        PricingModel model,
        int contract,
        PriceType pricing,
        String dividends,
        String rate,
        String dividendYield,
        String volatility,
        Plan plan) {

    static OptionsIndex read(IndexDefinition index) {
        YamlFields file = index.fields();
        YamlFields yaml = file.section("options");
        PricingModel model = yaml.choice("model", PricingModel.class, PricingModel.BLACK_SCHOLES);
        PriceType pricing = yaml.choice("pricing", PriceType.class, PriceType.END_OF_DAY);
        boolean futures = model == PricingModel.BLACK;
        OptionsIndex options = new OptionsIndex(
                yaml.text("underlying"),
                model,
                futures ? Keys.whole(yaml, "contract_offset", 0, 12, 0) : 0,
                pricing,
                futures ? "" : yaml.text("dividends", ""),
                yaml.text("rate"),
                futures ? "" : yaml.text("dividend_yield", ""),
                pricing == PriceType.THEORETICAL ? yaml.text("volatility") : yaml.text("volatility", ""),
                Plan.read(yaml));
        file.finish();
        return options;
    }
}
