package dev.gavel.engine.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.demo.FictionalMarket;
import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
    private static final Rulebook RULES = Rulebook.builtIn();
    private static final String LIQUID = "usd-liquid-ig/eligibility.dmn";

    @Test
    void theBuiltInScenariosPassAndReachEveryRowAndRule() {
        ScenarioRun run = ScenarioRun.of(RULES);

        assertThat(run.results()).hasSizeGreaterThan(250);
        assertThat(run.failures())
                .map(result -> result.heading() + " " + result.failures())
                .isEmpty();
        assertThat(run.unreachedRows()).isEmpty();
        assertThat(run.unreachedRules()).isEmpty();
    }

    @Test
    void aChangedLimitFailsTheScenariosThatStraddleIt() {
        ScenarioRun run =
                ScenarioRun.of(RULES.with(LIQUID, RULES.files().get(LIQUID).replace("750000000", "1000000000")));

        assertThat(run.failures()).singleElement().satisfies(result -> {
            assertThat(result.heading().title()).isEqualTo("Par of 750 million is enough");
            assertThat(result.failures().get(0)).contains("Par of USD 750 million is below the 1 billion minimum");
        });
    }

    @Test
    void aRowThatNoScenarioReachesIsNamed() {
        ScenarioRun run = ScenarioRun.of(RULES.with("usd-liquid-ig/scenarios/time.yaml", ""));

        assertThat(run.unreachedRows()).contains(new Rebalance.TableRow("common/actions.dmn", "Action", 5));
        assertThat(run.unreachedRules()).contains("usd-liquid-ig/across-bonds.drl: Lockout");
    }

    @Test
    void aMisspeltKeyFailsItsFile() {
        var results = ScenarioRun.runFile(
                RULES,
                "x.yaml",
                "scenarios:\n  - {title: T, clause: C, index: USD-IG, month: 2024-03, expect: {action: ADD, reason: X}}");

        assertThat(results.get(0).failures())
                .singleElement()
                .asString()
                .contains("line 2", "expect.reason is not a known key");
    }

    @Test
    void aRealBondWrittenAsAScenarioGivesItsOwnVerdict(@TempDir Path folder) throws IOException {
        FictionalMarket.writeDemo(folder, LocalDate.of(2024, 5, 31));
        Market market = DataFolder.read(folder, PriceWindow.ALL).market();
        for (String code : List.of("USD-LIQUID-IG", "USD-HY")) {
            Proposal proposal = Rebalance.of(RULES, RULES.index(code), market, YearMonth.of(2024, 5), null)
                    .propose();
            Map<String, Line> oneOfEachOutcome = new TreeMap<>();
            proposal.lines().stream()
                    .filter(line -> line.reasons().size() <= 2)
                    .forEach(line -> oneOfEachOutcome.put(line.action() + " " + line.reasons(), line));

            assertThat(oneOfEachOutcome.values()).hasSizeGreaterThan(10).allSatisfy(line -> {
                String scenario = ScenarioWriter.of(RULES, proposal.index(), market, proposal.dates(), line.id());
                assertThat(scenario).contains("action: " + line.action());
                assertThat(ScenarioRun.runFile(RULES, "x.yaml", scenario).get(0).failures())
                        .isEmpty();
            });
        }
    }
}
