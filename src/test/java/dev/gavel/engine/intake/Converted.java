package dev.gavel.engine.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.engine.intake.sheet.Line;
import dev.gavel.engine.intake.sheet.TextSheet;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** What a small file converts to. */
record Converted(String csv, Report report, List<String> assumptions) {
    static Converted of(FileKind kind, String text) {
        return of(kind, text, Mapping.NONE);
    }

    static Converted of(FileKind kind, String text, Mapping mapping) {
        return of(kind, text.getBytes(UTF_8), mapping);
    }

    static Converted of(FileKind kind, byte[] bytes) {
        return of(kind, bytes, Mapping.NONE);
    }

    static Converted of(FileKind kind, byte[] bytes, Mapping mapping) {
        return of(kind, InputFile.of("file", bytes), mapping);
    }

    static Converted of(FileKind kind, InputFile file, Mapping mapping) {
        var out = new ByteArrayOutputStream();
        try (Conversion conversion = Conversion.open(file, kind, mapping)) {
            Report report = conversion.writeWithGaps(out);
            return new Converted(out.toString(UTF_8), report, conversion.assumptions());
        }
    }

    /** Fails if any line was bad. */
    String clean() {
        report.orThrow();
        return csv;
    }

    List<String> column(String name) {
        TextSheet sheet =
                TextSheet.clean(InputFile.of("clean", clean().getBytes(UTF_8)).content());
        List<Line> lines = sheet.head(Integer.MAX_VALUE);
        int index = lines.get(0).cells().indexOf(name);
        assertThat(lines.get(0).cells()).contains(name);
        return lines.stream().skip(1).map(line -> line.cell(index)).toList();
    }
}
