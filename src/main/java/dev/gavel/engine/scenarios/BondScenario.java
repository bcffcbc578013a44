package dev.gavel.engine.scenarios;

import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.Criteria;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.engine.rulebook.YamlFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebalances a market of a few bonds, and checks the line of the first.
 *
 * @param criteria if given, they replace the index's own
 */
record BondScenario(
        Heading heading,
        String index,
        @Nullable Criteria criteria,
        YearMonth month,
        @Nullable LocalDate asOf,
        SmallMarket market,
        Expected expected)
        implements Scenario {

    private static final String A_MONTH = "a month such as 2024-03";

    /** What a file's scenarios have in common. */
    record Usual(String index, @Nullable YearMonth month, Map<String, String> bond) {
        static Usual read(YamlFields yaml) {
            return new Usual(
                    yaml.text("index", ""),
                    yaml.read("month", A_MONTH, YearMonth::parse),
                    yaml.section("bond").texts());
        }
    }

    /** The action and the reasons are always checked; a figure only where it is given, to as many decimals as it has, and no fewer than two. */
    record Expected(String action, List<String> reasons, Map<String, BigDecimal> figures) {
        static Expected read(YamlFields yaml) {
            Map<String, BigDecimal> figures = new LinkedHashMap<>();
            for (String key : List.of("par", "price", "accrued", "weight")) {
                Optional.ofNullable(yaml.number(key)).ifPresent(figure -> figures.put(key, figure));
            }
            List<String> reasons =
                    Objects.requireNonNullElse(yaml.list("reasons", "a reason code", Function.identity()), List.of());
            return new Expected(yaml.text("action"), reasons.stream().sorted().toList(), figures);
        }

        List<String> differences(Line line) {
            List<String> differences = new ArrayList<>();
            if (!line.action().name().equals(action) || !line.reasons().equals(reasons)) {
                differences.add("The outcome is %s %s, not %s %s. %s"
                        .formatted(line.action(), line.reasons(), action, reasons, line.explanation()));
            }
            figures.forEach((key, wanted) -> {
                BigDecimal found = figure(line, key);
                if (found == null
                        || found.setScale(Math.max(2, wanted.scale()), RoundingMode.HALF_UP)
                                        .compareTo(wanted)
                                != 0) {
                    differences.add("%s is %s, not %s"
                            .formatted(key, found == null ? "empty" : Values.literal(found), wanted.toPlainString()));
                }
            });
            return differences;
        }

        private static @Nullable BigDecimal figure(Line line, String key) {
            Line.Holding holding = line.holding();
            if (key.equals("par")) {
                return line.par();
            }
            return holding == null
                    ? null
                    : BigDecimal.valueOf(
                            key.equals("price")
                                    ? holding.price()
                                    : key.equals("accrued") ? holding.accrued() : holding.weight());
        }
    }

    static BondScenario read(Heading heading, Usual usual, YamlFields yaml) {
        YearMonth month = Optional.ofNullable(yaml.read("month", A_MONTH, YearMonth::parse))
                .orElse(usual.month());
        if (month == null) {
            yaml.problem("month", "is missing, here and under usual");
        }
        return new BondScenario(
                heading,
                usual.index().isEmpty() ? yaml.text("index") : yaml.text("index", usual.index()),
                yaml.has("criteria") ? Criteria.read(yaml.section("criteria")) : null,
                Objects.requireNonNullElse(month, YearMonth.of(2000, 1)),
                yaml.date("as_of"),
                SmallMarket.read(usual.bond(), yaml),
                Expected.read(yaml.section("expect")));
    }

    @Override
    public Result run(Rulebook rulebook) {
        IndexDefinition definition =
                criteria == null ? rulebook.index(index) : rulebook.index(index).with(criteria);
        RebalanceDates dates = new Schedule(rulebook, definition, market.holidays(), List.of())
                .in(month)
                .knownOn(asOf);
        Rebalance rebalance = Rebalance.of(rulebook, definition, market.build(index, dates.pricing()), month, asOf);
        return rebalance.propose().lines().stream()
                .filter(line -> line.id().equals(market.subject()))
                .findFirst()
                .map(line -> new Result(
                        heading,
                        expected.differences(line),
                        rebalance.explain(line.id()).orElseThrow().steps()))
                .orElseGet(() -> new Result(
                        heading, List.of("The bond is not known by the reference date, so it has no line"), List.of()));
    }
}
