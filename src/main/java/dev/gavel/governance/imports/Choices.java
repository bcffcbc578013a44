package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.Mapping;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an analyst has settled about a file.
 *
 * @param kind empty to have it guessed
 * @param source the named source that the kind and the mapping came from; may be empty
 */
public record Choices(String kind, Mapping mapping, String source, boolean leftOut) {
    public static final Choices NONE = of("", Mapping.NONE);

    /** Options to be valued are not facts of the market, and only a committee makes overrides. */
    public static final List<FileKind> KINDS = Stream.of(FileKind.values())
            .filter(kind -> !List.of("options", "overrides").contains(kind.code()))
            .toList();

    public Choices {
        kind = kind.isEmpty() ? "" : kindNamed(kind).code();
    }

    public static Choices of(String kind, Mapping mapping) {
        return new Choices(kind, mapping, "", false);
    }

    public static FileKind kindNamed(String code) {
        return FileKind.named(code)
                .filter(KINDS::contains)
                .orElseThrow(() -> new BadInput("Kind \"" + code + "\" cannot be imported. The kinds are "
                        + KINDS.stream().map(FileKind::code).collect(Collectors.joining(", ")) + "."));
    }
}
