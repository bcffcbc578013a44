package dev.gavel.cli;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that every command with rules shares. */
final class RulesOption {
    @Option(names = "--rules", paramLabel = "DIR", description = "Use this rulebook instead of the built-in one.")
    private @Nullable Path folder;

    Rulebook rulebook() {
        return folder == null ? Rulebook.builtIn() : Rulebook.load(folder);
    }

    /** The value of {@code --index}: a code in the rulebook, or the path of a definition. */
    static IndexDefinition index(Rulebook rulebook, String codeOrPath) {
        Path file = Path.of(codeOrPath);
        if (Files.isRegularFile(file)) {
            return IndexDefinition.read(file);
        }
        if (codeOrPath.contains("/") || codeOrPath.endsWith(".yaml") || codeOrPath.endsWith(".yml")) {
            throw new BadInput("There is no index definition at " + codeOrPath);
        }
        return rulebook.index(codeOrPath);
    }
}
