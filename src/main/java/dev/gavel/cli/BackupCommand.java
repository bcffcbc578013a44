package dev.gavel.cli;

import dev.gavel.governance.backup.Backup;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Copies a whole installation, running or not, to one file. The file holds the signing key.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(paramLabel = "BACKUP.zip")
    private Path file;

    @Override
    public Integer call() throws IOException, SQLException {
        long entries = Backup.write(home.home(), file);
        spec.commandLine()
                .getOut()
                .println("Wrote " + file + ", with " + entries
                        + " audit entries. It holds the signing key: keep it safe.");
        return Gavel.DONE;
    }
}
