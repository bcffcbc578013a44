package dev.gavel.cli;

import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "Check, test or import a rulebook.",
        subcommands = {RulesCheckCommand.class, RulesTestCommand.class, RulesImportCommand.class})
final class RulesCommand {}
