package dev.gavel.cli;

import dev.gavel.governance.platform.Home;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that the commands which administer the service share. */
final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            defaultValue = "${env:GAVEL_HOME:-${sys:user.home}/.gavel}",
            description = "Holds the embedded database, the signing key and gavel.yaml. Default: ~/.gavel.")
    private Path folder;

    Home home() {
        return new Home(folder);
    }
}
