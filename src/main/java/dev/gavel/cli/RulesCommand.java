package dev.gavel.cli;

import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "Check, test or import a rulebook.",
        subcommands = {RulesTestCommand.class})
final class RulesCommand {}
