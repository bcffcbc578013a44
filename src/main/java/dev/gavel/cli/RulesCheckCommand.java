package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.RulebookFiles;
import dev.gavel.engine.rulebook.dmn.Finding;
import dev.gavel.engine.rulebook.dmn.Finding.Severity;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Finds bad cells, gaps, overlaps and unreachable rows in every .dmn file. Exits 1 on an error.")
final class RulesCheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "A folder, or one file. Default: the built-in rules.")
    private @Nullable Path path;

    @Option(names = "--quiet", description = "Leaves out the notes on what happens when a fact is missing.")
    private boolean quiet;

    @Override
    public Integer call() {
        Map<String, String> files = files();
        long models = files.keySet().stream()
                .filter(file -> FileType.of(file) == FileType.TABLES)
                .count();
        if (models == 0) {
            throw new BadInput("There is no .dmn file under " + path);
        }
        List<Finding> findings = RulebookCheck.of(Rulebook.of(files));
        PrintWriter out = spec.commandLine().getOut();
        // What matters most comes last, where a terminal leaves it in view.
        for (Severity severity : List.of(Severity.NOTE, Severity.WARNING, Severity.ERROR)) {
            findings.stream()
                    .filter(finding -> finding.severity() == severity && !(quiet && severity == Severity.NOTE))
                    .forEach(finding -> out.println(severity.name().toLowerCase(Locale.ROOT) + ": " + finding));
        }
        long errors = count(findings, Severity.ERROR);
        out.printf(
                "DMN files checked: %d. Errors: %d. Warnings: %d.%n",
                models, errors, count(findings, Severity.WARNING));
        return errors == 0 ? Gavel.DONE : Gavel.CHECK_FAILED;
    }

    /** Definitions, DRL and scenarios are checked only in a whole rulebook, since they lean on its common tables. */
    private Map<String, String> files() {
        if (path == null) {
            return Rulebook.builtIn().files();
        }
        if (Files.isRegularFile(path)) {
            return Map.of(String.valueOf(path.getFileName()), RulebookFiles.read(path));
        }
        Map<String, String> files = new TreeMap<>(RulebookFiles.in(path));
        if (!files.containsKey("common/conventions.dmn")) {
            files.keySet().removeIf(file -> FileType.of(file) != FileType.TABLES);
        }
        return files;
    }

    private static long count(List<Finding> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
