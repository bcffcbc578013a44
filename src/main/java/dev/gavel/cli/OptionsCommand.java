package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.DataFolder;
import dev.gavel.engine.intake.InputFile;
import dev.gavel.engine.options.OptionsFile;
import dev.gavel.engine.tabular.OutputFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "options", description = "Value every row of options.csv: price, implied volatility and Greeks.")
final class OptionsCommand implements Runnable {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder that holds options.csv.")
    private Path data;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where to write the valued options.csv.")
    private Path out;

    @Mixin
    private RulesOption rules;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        InputFile file =
                DataFolder.find(data, "options").orElseThrow(() -> new BadInput(data + " has no " + OptionsFile.NAME));
        refuseToOverwrite();
        OptionsFile valued = new OptionsFile(
                file, rules.rulebook(), warning -> spec.commandLine().getErr().println("warning: " + warning));
        try (OutputFolder folder = OutputFolder.at(out)) {
            valued.writeTo(folder.csv(OptionsFile.NAME, OptionsFile.COLUMNS));
            folder.commit();
        }
    }

    private void refuseToOverwrite() {
        try {
            if (Files.exists(out) && Files.isSameFile(data, out)) {
                throw new BadInput("--out is the data folder, and the result would replace its " + OptionsFile.NAME);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
