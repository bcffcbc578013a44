package dev.gavel.cli;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "propose", description = "Work out one rebalance of a bond index, and write proposal.csv.")
final class ProposeCommand implements Runnable {
    @Option(
            names = "--index",
            required = true,
            paramLabel = "I",
            description = "An index's code, or the path of its definition.")
    private String index;

    @Option(names = "--month", required = true, paramLabel = "YYYY-MM", description = "The month of the rebalance.")
    private YearMonth month;

    @Option(names = "--as-of", paramLabel = "DATE", description = "A preview, from what was known on this earlier day.")
    private @Nullable LocalDate asOf;

    @Mixin
    private FolderOptions folders;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        Rulebook rulebook = rules.rulebook();
        IndexDefinition definition = RulesOption.index(rulebook, index);
        PrintWriter err = spec.commandLine().getErr();
        Rebalance.prepare(rulebook, definition, folders.has(FileKind.COUNTRIES));
        // The dates come first, because they say which prices are worth keeping.
        RebalanceDates dates =
                Schedule.of(rulebook, definition, folders.calendar()).in(month).knownOn(asOf);
        Proposal proposal = Rebalance.of(rulebook, definition, folders.bondMarket(dates.priceWindow(), err), dates)
                .propose();
        try (OutputFolder results = folders.output()) {
            proposal.write(results.open("proposal.csv"));
            results.commit();
        }
        proposal.warnings().forEach(warning -> err.println("warning: " + warning));
        err.printf(
                "%s on %s (data to %s): %d to add, %d to delete, %d to change, %d to keep, %d excluded%n",
                definition.code(),
                dates.rebalance(),
                dates.reference(),
                proposal.count(Action.ADD),
                proposal.count(Action.DELETE),
                proposal.count(Action.CHANGE),
                proposal.count(Action.KEEP),
                proposal.count(Action.EXCLUDE));
    }
}
