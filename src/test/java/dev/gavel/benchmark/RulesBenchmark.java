package dev.gavel.benchmark;

import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.DecisionTable;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Rulebook;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Judges the same bonds under USD-LIQUID-IG's tables four ways, on one thread, and checks that the verdicts are identical.
 * Facts are worked out beforehand, so only the rules are timed. Argument: a folder from {@link MarketSnapshot}.
 */
public final class RulesBenchmark {
    private static final List<String> FILES = List.of("common/eligibility.dmn", "usd-liquid-ig/eligibility.dmn");
    private static final int CHUNK = 50_000;
    private static final int CAMUNDA_SAMPLE = 1_000;

    private final List<Model> models =
            FILES.stream().map(Rulebook.builtIn()::model).toList();
    private final Map<Model, List<String>> checks = new LinkedHashMap<>();
    private final Map<String, Long> nanos = new LinkedHashMap<>();
    private final Map<String, Integer> judged = new HashMap<>();
    private final Set<Set<String>> distinctVerdicts = new HashSet<>();

    private RulesBenchmark() {
        models.forEach(model -> checks.put(
                model,
                model.tables().stream()
                        .filter(table -> table.hasOutput("reason"))
                        .map(DecisionTable::name)
                        .toList()));
    }

    public static void main(String[] args) {
        Rulebook rulebook = Rulebook.builtIn();
        Market market = DataFolder.read(Path.of(args[0]), PriceWindow.ALL).market();
        Rebalance rebalance = Rebalance.of(
                rulebook, rulebook.index("USD-LIQUID-IG"), market, YearMonth.from(MarketSnapshot.TODAY), null);
        Map<String, BigDecimal> issuerAmounts = new HashMap<>();
        market.bonds().stream()
                .map(dossier -> dossier.terms().get(0))
                .filter(bond -> bond.amount() != null)
                .forEach(bond -> issuerAmounts.merge(bond.issuer(), bond.amount(), BigDecimal::add));
        RulesBenchmark benchmark = new RulesBenchmark();
        for (int from = 0; from < market.bonds().size(); from += CHUNK) {
            benchmark.judge(market.bonds().stream()
                    .skip(from)
                    .limit(CHUNK)
                    .map(dossier -> rebalance.factsOf(dossier.id()))
                    .filter(Objects::nonNull)
                    .map(facts -> benchmark.inputs(facts, issuerAmounts))
                    .toList());
        }
        benchmark.nanos.forEach((way, time) -> System.out.printf(
                "%-18s %,9d bonds in %7.2f s, %,10.0f a second%n",
                way, benchmark.judged.get(way), time / 1e9, benchmark.judged.get(way) / (time / 1e9)));
        System.out.printf("Identical verdicts, of %d kinds%n", benchmark.distinctVerdicts.size());
    }

    /** In place of the DRL's sum, an issuer's amount is that of all its bonds. */
    private Map<String, Object> inputs(Facts facts, Map<String, BigDecimal> issuerAmounts) {
        Map<String, Object> inputs = new HashMap<>();
        models.forEach(model -> model.inputs().keySet().forEach(name -> inputs.put(name, facts.get(name))));
        inputs.put("issuer_amount", issuerAmounts.getOrDefault((String) facts.get("issuer"), BigDecimal.ZERO));
        return inputs;
    }

    private void judge(List<Map<String, Object>> bonds) {
        List<Set<String>> stock = timed("Stock Drools", bonds, this::stock);
        distinctVerdicts.addAll(stock);
        if (!judged.containsKey("Camunda")) {
            CamundaRules camunda = new CamundaRules(checks);
            agree(stock, timed("Camunda", bonds.subList(0, Math.min(CAMUNDA_SAMPLE, bonds.size())), camunda::reasons));
        }
        agree(stock, timed("Gavel", bonds, this::gavel));
        agree(stock, timed("Hand-written Java", bonds, HandWrittenRules::reasons));
    }

    private Set<String> stock(Map<String, Object> bond) {
        Set<String> reasons = new HashSet<>();
        checks.forEach((model, tables) -> {
            Map<String, Object> values = model.decideUnaided(bond::get);
            tables.forEach(table -> reasons.add((String) values.get(table)));
        });
        reasons.remove("PASS");
        return reasons;
    }

    /** Every decision is made, as stock Drools makes them all. */
    private Set<String> gavel(Map<String, Object> bond) {
        Set<String> reasons = new HashSet<>();
        checks.forEach((model, tables) -> {
            Evaluation evaluation = model.about("", bond::get);
            model.decisions().forEach(evaluation::outcome);
            tables.forEach(table -> reasons.add((String) evaluation.get(table)));
        });
        reasons.remove("PASS");
        return reasons;
    }

    private List<Set<String>> timed(
            String way, List<Map<String, Object>> bonds, Function<Map<String, Object>, Set<String>> judge) {
        long start = System.nanoTime();
        List<Set<String>> verdicts = bonds.stream().map(judge).toList();
        nanos.merge(way, System.nanoTime() - start, Long::sum);
        judged.merge(way, bonds.size(), Integer::sum);
        return verdicts;
    }

    private static void agree(List<Set<String>> stock, List<Set<String>> other) {
        for (int i = 0; i < other.size(); i++) {
            if (!stock.get(i).equals(other.get(i))) {
                throw new IllegalStateException(
                        "Stock Drools gives " + stock.get(i) + ", but another way " + other.get(i));
            }
        }
    }
}
