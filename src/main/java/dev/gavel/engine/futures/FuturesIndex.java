package dev.gavel.engine.futures;

import dev.gavel.engine.levels.Collateral;
import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.YamlFields;
import dev.gavel.engine.tabular.Cells;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a futures index's definition.
 *
 * @param rounded whether each level is rounded to seven digits before the next is built on it
 */
record FuturesIndex(
        Weighting weighting,
        int firstRollDay,
        int rollDays,
        @Nullable Collateral collateral,
        boolean rounded,
        List<Commodity> commodities) {

    static FuturesIndex read(IndexDefinition index) {
        YamlFields yaml = index.fields();
        YamlFields scheme = yaml.section("weighting");
        Weighting weighting = Weighting.read(scheme);
        YamlFields roll = yaml.section("roll");
        FuturesIndex futures = new FuturesIndex(
                weighting,
                Keys.whole(roll, "first_day", 1, RollPeriod.MOST_DAYS, 5),
                Keys.whole(roll, "days", 1, RollPeriod.MOST_DAYS, 5),
                Collateral.read(yaml),
                yaml.flag("round_levels", false),
                yaml.sections("commodities").stream()
                        .map(each -> Commodity.read(each, weighting))
                        .toList());
        futures.checkCommodities(yaml);
        if (weighting.cap() == Weighting.Cap.SINGLE && !futures.codes().contains(weighting.featured())) {
            scheme.problem("commodity", "must be one of the index's commodities");
        }
        yaml.finish();
        return futures;
    }

    List<String> codes() {
        return commodities.stream().map(Commodity::code).toList();
    }

    /** Whether its weights can change in a roll. A single-commodity capped index resets at month end instead. */
    boolean reweights() {
        return switch (weighting.scheme()) {
            case PRICE -> false;
            case PRODUCTION ->
                weighting.supportLevel() != null
                        || commodities.stream()
                                .anyMatch(each -> !each.laterCpws().isEmpty());
            default -> weighting.cap() != Weighting.Cap.SINGLE;
        };
    }

    /** The index of one of its commodities alone. */
    FuturesIndex only(Commodity commodity) {
        var price =
                new Weighting(Weighting.Scheme.PRICE, Weighting.Cap.NONE, "", Weighting.Rebalance.ANNUAL, null, 0, 0);
        return new FuturesIndex(price, firstRollDay, rollDays, null, false, List.of(commodity));
    }

    private void checkCommodities(YamlFields yaml) {
        int count = commodities.size();
        long stated = commodities.stream().filter(each -> each.cpw() != null).count();
        List<Double> weights = commodities.stream()
                .map(Commodity::weight)
                .filter(Objects::nonNull)
                .toList();
        double total = weights.stream().mapToDouble(weight -> weight).sum();
        if (count == 0) {
            yaml.problem("commodities", "must list at least one commodity");
        } else if (Set.copyOf(codes()).size() < count) {
            yaml.problem("commodities", "lists a code twice");
        } else if (weighting.scheme() == Weighting.Scheme.PRICE && count > 1) {
            yaml.problem("commodities", "must list one commodity in a price weighted index");
        } else if (weighting.cap() == Weighting.Cap.SINGLE && count == 1) {
            yaml.problem("commodities", "must list others to share what the capped commodity does not hold");
        } else if (weighting.supportLevel() != null && stated > 0 && stated < count) {
            yaml.problem("commodities", "must give an opening cpw for every commodity or for none");
        } else if (!weights.isEmpty() && (weights.size() < count || Math.abs(total - 1) > 1e-6)) {
            yaml.problem(
                    "commodities",
                    "must each have a weight, and the weights must sum to 1, not " + Cells.number(total));
        }
    }
}
