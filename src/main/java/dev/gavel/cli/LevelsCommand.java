package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.derived.DerivedFamily;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "levels", description = "Calculate an index's daily levels. A bond index rebalances by the rules.")
final class LevelsCommand implements Runnable {
    private static final int MOST_YEARS = 150;

    @Option(
            names = "--index",
            required = true,
            paramLabel = "INDEX",
            description = "A code in the rulebook, or the path of a definition.")
    private String indexName;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "YYYY-MM|DATE",
            description = "For a bond index, the month of its first rebalance; for any other, its base date.")
    private String from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
    private LocalDate to;

    @Option(
            names = "--daily",
            description = "Write constituents and statistics for every day, not only for rebalances and the last day.")
    private boolean daily;

    @Mixin
    private FolderOptions folders;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Rulebook given = rules.rulebook();
        IndexDefinition index = RulesOption.index(given, indexName);
        Rulebook rulebook = withUnderlyings(given, index);
        LocalDate earliest = earliest(index);
        try (OutputFolder out = folders.output()) {
            // An index may be built on a quarterly one, whose last rebalance was weighed some days before it took
            // effect.
            PriceWindow window = new PriceWindow(earliest.minusMonths(index.isBondIndex() ? 2 : 5), to);
            Market market = index.isBondIndex() ? folders.bondMarket(window, err) : folders.market(window, err);
            LocalDate base = index.isBondIndex()
                    ? Schedule.of(rulebook, index, market)
                            .in(YearMonth.from(earliest))
                            .effective()
                    : earliest;
            LevelRequest request =
                    new LevelRequest(rulebook, index, market, base, to, Observer.NONE, folders::decisions);
            LevelFiles files = new LevelFiles(request, daily, out, err);
            Calculation calculation = Levels.calculate(request.observedBy(files));
            files.finish(calculation);
            out.commit();
            Level last = calculation.index().last();
            err.printf(
                    "%s: %d levels from %s, closing at %s on %s.%n",
                    index.code(),
                    calculation.index().levels().size(),
                    calculation.index().base().date(),
                    Cells.number(last.headline()),
                    last.date());
        }
    }

    /** An underlying that the rulebook lacks may be defined in CODE.yaml, beside the file of the index built on it. */
    private static Rulebook withUnderlyings(Rulebook rulebook, IndexDefinition index) {
        Rulebook known = rulebook;
        List<String> names = Levels.underlyings(index).stream()
                .flatMap(name -> Stream.of(name, DerivedFamily.parentOf(name)))
                .toList();
        for (String name : names) {
            if (name.matches("[\\w.-]+") && known.findIndex(name).isEmpty()) {
                Path file = Path.of(index.file()).resolveSibling(name + ".yaml");
                IndexDefinition beside = Files.isRegularFile(file) ? IndexDefinition.read(file) : null;
                if (beside != null && beside.code().equals(name)) {
                    known = withUnderlyings(known.with(Rulebook.pathOf(name), beside.source()), beside);
                }
            }
        }
        return known;
    }

    private LocalDate earliest(IndexDefinition index) {
        LocalDate earliest;
        try {
            earliest = index.isBondIndex() ? YearMonth.parse(from).atDay(1) : LocalDate.parse(from);
        } catch (DateTimeParseException unreadable) {
            throw new BadInput("--from is \"%s\", but %s needs %s"
                    .formatted(
                            from,
                            index.code(),
                            index.isBondIndex()
                                    ? "the month of its first rebalance, such as 2024-03"
                                    : "its base date, such as 2024-03-28"));
        }
        if (to.isBefore(earliest) || to.minusYears(MOST_YEARS).isAfter(earliest)) {
            throw new BadInput(
                    "--to is %s, but must be from --from (%s) to %d years after it".formatted(to, from, MOST_YEARS));
        }
        return earliest;
    }
}
