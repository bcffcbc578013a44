package dev.gavel.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Spec;
import dev.gavel.governance.backup.Restore;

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
