package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.RulebookFiles;
import dev.gavel.governance.studio.Draft;
import dev.gavel.governance.studio.RuleImport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Starts a draft in the service from rule files, DRL too. Nothing applies until the committee approves it.")
final class RulesImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private HomeOption home;

    @Parameters(paramLabel = "PATH", description = "One rule file, or a folder laid out like rules/.")
    private Path path;

    @Option(
            names = "--as",
            paramLabel = "FOLDER/NAME",
            description = "One file's place in the rulebook. Default: the place of the file with the same name.")
    private @Nullable String place;

    @Option(names = "--title", paramLabel = "TEXT", description = "The draft's title.")
    private @Nullable String title;

    @Option(names = "--rationale", paramLabel = "TEXT", description = "Why the rules should change.")
    private String rationale = "";

    @Override
    public Integer call() throws IOException {
        if (Files.notExists(path)) {
            throw new BadInput("There is no file or folder " + path);
        }
        Draft draft =
                new RuleImport(title == null ? "Import of " + name() : title, rationale, this::files).into(home.home());
        spec.commandLine()
                .getOut()
                .printf(
                        "Started draft %d. A rule author takes it to the committee from %s.%n",
                        draft.id(), draft.page());
        return Gavel.DONE;
    }

    private Map<String, String> files(Rulebook approved) {
        Map<String, String> files =
                Files.isDirectory(path) ? RulebookFiles.in(path) : Map.of(placeIn(approved), RulebookFiles.read(path));
        for (String file : files.keySet()) {
            if (!file.matches("(\\w[\\w.-]*/)+\\w[\\w.-]*\\.(dmn|drl|ya?ml)")) {
                throw new BadInput(file + " is no place in a rulebook. One looks like usd-liquid-ig/across-bonds.drl");
            }
        }
        return files;
    }

    private String placeIn(Rulebook approved) {
        if (place != null) {
            return place;
        }
        List<String> alike = approved.files().keySet().stream()
                .filter(file -> file.endsWith("/" + name()))
                .toList();
        if (alike.size() != 1) {
            throw new BadInput("Say where %s belongs, as in --as usd-liquid-ig/%s".formatted(path, name()));
        }
        return alike.get(0);
    }

    private String name() {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }
}
