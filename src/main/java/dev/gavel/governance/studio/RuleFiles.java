package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.Sha256;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.dmn.DmnFile;
import dev.gavel.engine.rulebook.dmn.Table;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Finds what a request names in a rulebook. */
public final class RuleFiles {
    private static final Pattern PATH =
            Pattern.compile("(?:\\w[\\w.-]{0,63}/){1,3}\\w[\\w.-]{0,63}\\.(?:dmn|drl|ya?ml)");

    private RuleFiles() {}

    public static String text(Rulebook rules, String path) {
        String text = rules.files().get(path);
        if (text == null) {
            throw new NotFound("These rules have no file " + path + ".");
        }
        return text;
    }

    public static DmnFile tables(Rulebook rules, String path) {
        String text = text(rules, path);
        if (FileType.of(path) != FileType.TABLES) {
            throw new BadInput(path + " holds no decision tables.");
        }
        return DmnFile.parse(path, text);
    }

    public static Table table(Rulebook rules, String path, String name) {
        return tables(rules, path)
                .table(name)
                .orElseThrow(() -> new NotFound("%s has no table \"%s\".".formatted(path, name)));
    }

    /** What an editor sends back to show which text it started from. Empty for a file that is not there. */
    public static String fingerprint(Rulebook rules, String path) {
        String text = rules.files().get(path);
        return text == null ? "" : fingerprint(text);
    }

    public static String fingerprint(String text) {
        return Sha256.of(text.getBytes(StandardCharsets.UTF_8));
    }

    static void requireUnchanged(Rulebook rules, String path, String seen) {
        if (!fingerprint(rules, path).equals(seen)) {
            throw new Conflict(
                    seen.isEmpty()
                            ? "The draft already has " + path + ". Open it to change it."
                            : path + " has changed since you opened it, so nothing was saved. Look at it again first.");
        }
    }

    static void requireName(String path, FileType type, String expected) {
        if (!PATH.matcher(path).matches()
                || FileType.of(path) != type
                || path.startsWith("indices/") != (type == FileType.INDEX)) {
            throw new BadInput("Path is \"%s\", but must be %s.".formatted(path, expected));
        }
    }
}
