package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.Column;
import dev.gavel.engine.intake.Conversion;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.InputFile;
import dev.gavel.engine.intake.Report;
import dev.gavel.engine.tabular.TableWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Converts one file of a draft, and stores its clean form and the lines set aside. A file's faults are in the result. */
final class FileConverter {
    /** @param clean null if there is no good row, or something has to be settled first */
    record Result(String kind, Reading reading, @Nullable String clean) {}

    private final Scratch scratch;
    private final DoubleConsumer shareRead;

    FileConverter(Scratch scratch, DoubleConsumer shareRead) {
        this.scratch = scratch;
        this.shareRead = shareRead;
    }

    Result read(ImportFile file) {
        String kind = file.kind();
        try {
            InputFile input = InputFile.of(file.originalName(), scratch.copyOf(file.original())).unpack().stream()
                    .filter(member -> Upload.printable(member.name()).equals(file.name()))
                    .findFirst()
                    .orElseThrow();
            FileKind known =
                    Choices.kindNamed(kind.isEmpty() ? FileKind.guess(input).code() : kind);
            kind = known.code();
            try (Conversion conversion = Conversion.open(input, known, file.mapping())) {
                return conversion.questions().isEmpty() && conversion.missing().isEmpty()
                        ? convert(kind, conversion)
                        : new Result(kind, describe(conversion, unread(file.name()), null), null);
            }
        } catch (BadInput unreadable) {
            return new Result(kind, Reading.failed(unreadable.problems()), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Result convert(String kind, Conversion conversion) throws IOException {
        Path clean = scratch.newFile();
        Path aside = scratch.newFile();
        double total = Math.max(1, conversion.lines());
        Report report;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(clean));
                TableWriter table = TableWriter.csv(Files.newOutputStream(aside), SetAside.HEADER)) {
            report = conversion.write(out, SetAside.writingTo(table, lines -> shareRead.accept(lines / total)));
        }
        String setAside = report.badLines() + report.linesSetAside() > 0 ? scratch.store(aside) : null;
        return new Result(
                kind, describe(conversion, report, setAside), report.rows() > 0 ? scratch.store(clean) : null);
    }

    private static Report unread(String name) {
        return new Report(name, 0, 0, 0, List.of(), List.of());
    }

    private static Reading describe(Conversion conversion, Report report, @Nullable String setAside) {
        return new Reading(
                conversion.sheets(),
                conversion.sheet(),
                conversion.headerLine(),
                conversion.detected(),
                conversion.assumptions(),
                conversion.questions(),
                conversion.missing().stream().map(Column::name).toList(),
                List.of(),
                report.warnings(),
                report.rows(),
                report.badLines(),
                report.linesSetAside(),
                setAside);
    }
}
