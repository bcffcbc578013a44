package dev.gavel.governance.studio;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rebalance.Rebalance.TableRow;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.scenarios.Scenario;
import dev.gavel.engine.scenarios.ScenarioRun;
import java.util.List;

/**
 * What the checks and the scenarios say of a rulebook.
 *
 * @param ran false if errors kept the scenarios from running
 */
public record Checks(
        List<Finding> findings,
        boolean ran,
        int scenarios,
        List<Failure> failures,
        List<TableRow> uncoveredRows,
        List<String> uncoveredRules) {

    private static final Cache<String, Checks> RECENT =
            CacheBuilder.newBuilder().maximumSize(50).build();

    public record Failure(String file, String title, List<String> differences) {}

    public static Checks of(Rulebook rules) {
        Checks checks = RECENT.getIfPresent(rules.hash());
        if (checks == null) {
            checks = run(rules);
            RECENT.put(rules.hash(), checks);
        }
        return checks;
    }

    public List<Finding> errors() {
        return findings.stream().filter(Finding::blocks).toList();
    }

    public List<Finding> warnings() {
        return findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .toList();
    }

    public boolean passed() {
        return ran && failures.isEmpty();
    }

    private static Checks run(Rulebook rules) {
        List<Finding> findings = RulebookCheck.of(rules);
        if (findings.stream().anyMatch(Finding::blocks)) {
            return new Checks(findings, false, 0, List.of(), List.of(), List.of());
        }
        ScenarioRun run = ScenarioRun.of(rules);
        return new Checks(
                findings,
                true,
                run.results().size(),
                run.failures().stream().map(Checks::failure).toList(),
                run.unreachedRows(),
                run.unreachedRules());
    }

    private static Failure failure(Scenario.Result result) {
        return new Failure(result.heading().file(), result.heading().title(), result.failures());
    }
}
