package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place that turns a failure into a message and an exit status. */
@Command(
        name = "gavel",
        description = "Governance for financial indices.",
        version = "Gavel 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            ProposeCommand.class,
            TriageCommand.class,
            RulesCommand.class,
            ConvertCommand.class,
            OptionsCommand.class,
            LevelsCommand.class,
            AnalyticsCommand.class,
            AuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Gavel {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_ERROR = 70;

    private Gavel() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ENGLISH);
        // Two threads that start logging at once would make SLF4J remark on it.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Gavel())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Gavel::report)
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        if (failure instanceof BadInput bad) {
            bad.problems().forEach(problem -> err.println("error: " + problem));
            return BAD_INPUT;
        }
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof IOException) {
            err.printf(
                    "error: cannot read or write %s (%s)%n",
                    cause.getMessage(), cause.getClass().getSimpleName());
            return BAD_INPUT;
        }
        err.println("error: Gavel failed: " + failure + ". Set GAVEL_DEBUG=1 to see where.");
        if (System.getenv("GAVEL_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return INTERNAL_ERROR;
    }
}
