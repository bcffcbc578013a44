package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.RuleError;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.scenarios.Scenario;
import dev.gavel.engine.scenarios.ScenarioRun;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "test", description = "Run a rulebook's scenarios, and name the table rows that none reaches.")
final class RulesTestCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The rulebook; by default the built-in one.")
    private @Nullable Path folder;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Rulebook rulebook = folder == null ? rules.rulebook() : Rulebook.load(folder);
        ScenarioRun run;
        try {
            run = ScenarioRun.of(rulebook);
        } catch (RuleError broken) {
            broken.problems().forEach(problem -> out.println("FAILED " + problem));
            return Gavel.CHECK_FAILED;
        }
        if (run.results().isEmpty()) {
            throw new BadInput("The rulebook has no scenarios. They are YAML files in a folder named scenarios");
        }
        for (Scenario.Result result : run.failures()) {
            out.printf(
                    "FAILED %s: %s (%s)%n",
                    result.heading().file(),
                    result.heading().title(),
                    result.heading().clause());
            result.failures().forEach(failure -> out.println("    " + failure));
        }
        run.unreachedRows()
                .forEach(row ->
                        out.printf("not reached: %s, table \"%s\", row %d%n", row.file(), row.table(), row.row()));
        run.unreachedRules().forEach(rule -> out.println("not reached: " + rule));
        int failed = run.failures().size();
        out.printf("%d passed, %d failed%n", run.results().size() - failed, failed);
        return failed == 0 ? Gavel.DONE : Gavel.CHECK_FAILED;
    }
}
