package dev.gavel.engine.scenarios;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.Rebalance.TableRow;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every scenario of a rulebook, run.
 *
 * @param unreachedRules DRL rules that no scenario's bond fires, as "file: name"
 */
public record ScenarioRun(List<Scenario.Result> results, List<TableRow> unreachedRows, List<String> unreachedRules) {

    /** A scenario that cannot run, or a file that cannot be read, is a failure. A model that does not compile throws. */
    public static ScenarioRun of(Rulebook rulebook) {
        Set<TableRow> reached = ConcurrentHashMap.newKeySet();
        Rulebook observed =
                rulebook.observedBy(outcome -> Rebalance.rows(outcome).forEach(reached::add));
        List<TableRow> rows = filesEnding(rulebook, ".dmn")
                .flatMap(file -> rulebook.model(file).tables().stream())
                .flatMap(table ->
                        table.rows().stream().map(row -> new TableRow(table.file(), table.name(), row.number())))
                .toList();
        List<Scenario.Result> results = rulebook.files().entrySet().stream()
                .filter(file -> Scenario.isScenarioFile(file.getKey()))
                .flatMap(file -> runFile(observed, file.getKey(), file.getValue()).stream())
                .toList();
        Set<String> fired = results.stream()
                .flatMap(result -> result.steps().stream())
                .map(step -> step.file() + ": " + step.name())
                .collect(Collectors.toSet());
        List<String> silent = filesEnding(rulebook, ".drl")
                .flatMap(file -> rulebook.crossRules(file).rules().stream())
                .map(rule -> rule.file() + ": " + rule.name())
                .filter(rule -> !fired.contains(rule))
                .toList();
        return new ScenarioRun(
                results, rows.stream().filter(row -> !reached.contains(row)).toList(), silent);
    }

    public static List<Scenario.Result> runFile(Rulebook rulebook, String file, String text) {
        try {
            return Scenario.parse(file, text).stream()
                    .map(scenario -> run(scenario, rulebook))
                    .toList();
        } catch (BadInput unreadable) {
            return List.of(new Scenario.Result(
                    new Scenario.Heading(file, "The file cannot be read", ""), unreadable.problems(), List.of()));
        }
    }

    public List<Scenario.Result> failures() {
        return results.stream().filter(result -> !result.passed()).toList();
    }

    private static Scenario.Result run(Scenario scenario, Rulebook rulebook) {
        try {
            return scenario.run(rulebook);
        } catch (BadInput stopped) {
            return new Scenario.Result(scenario.heading(), stopped.problems(), List.of());
        }
    }

    private static Stream<String> filesEnding(Rulebook rulebook, String ending) {
        return rulebook.files().keySet().stream().filter(file -> file.endsWith(ending));
    }
}
