package dev.gavel.cli;

import dev.gavel.governance.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Brings a backup into an empty home.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(paramLabel = "BACKUP.zip")
    private Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        Restore.into(home.home(), file).forEach(spec.commandLine().getOut()::println);
        return Gavel.DONE;
    }
}
