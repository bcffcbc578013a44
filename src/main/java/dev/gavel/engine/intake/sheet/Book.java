package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a file, whose format is told by its content and never by its name.
 *
 * @param assumptions what had to be guessed to open it
 */
public record Book(List<Sheet> sheets, List<String> assumptions, Closeable resource) implements AutoCloseable {
    private static final int SNIFFED_BYTES = 8_192;
    private static final Pattern TABLE_MARKUP = Pattern.compile("(?i)<(\\w+:)?(workbook|table|html)\\b");

    public Book {
        if (sheets.size() > Limits.SHEETS) {
            throw Limits.exceeded("The workbook", Limits.SHEETS, "sheets");
        }
    }

    /** The score says how much a line looks like the header that is sought; it settles the separator of a text file */
    public static Book open(Content file, @Nullable Charset encoding, ToIntFunction<Line> headerScore) {
        try {
            Path path = file.path();
            if (path != null) {
                Limits.checkBytes(file.name(), Files.size(path), Limits.FILE_BYTES);
            }
            String start = new String(file.head(8), StandardCharsets.ISO_8859_1);
            if (start.isEmpty()) {
                throw new BadInput(file.name() + " is empty");
            } else if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
                return BinaryWorkbook.open(file);
            } else if (start.startsWith("%PDF")) {
                throw new BadInput(file.name() + " is a PDF. Ask its publisher for a CSV file or a workbook");
            } else if (!Archive.isPacked(file)) {
                return text(file, encoding, headerScore);
            }
            List<Content> files = Archive.unpack(file);
            if (files.size() > 1) {
                throw new BadInput(file.name() + " holds several files; choose one of "
                        + files.stream().map(Content::name).collect(Collectors.joining(", ")));
            }
            Content only = files.get(0);
            return only.equals(file) ? ZippedWorkbook.open(file) : open(only, encoding, headerScore);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static BadInput unreadable(Content file, Exception cause) {
        var failure = new BadInput(file.name() + " cannot be read: it is damaged, cut short or not open to this user ("
                + Objects.toString(cause.getMessage(), cause.getClass().getSimpleName()) + ")");
        failure.initCause(cause);
        return failure;
    }

    private static Book text(Content file, @Nullable Charset encoding, ToIntFunction<Line> headerScore)
            throws IOException {
        Text text = Encodings.detect(file, encoding);
        String start = Line.trim(text.head(SNIFFED_BYTES));
        List<Sheet> sheets;
        if (start.startsWith("<") && TABLE_MARKUP.matcher(start).find()) {
            sheets = MarkupSheet.all(text);
        } else if (start.startsWith("<?xml") || start.startsWith("{") || start.startsWith("[{")) {
            throw new BadInput(file.name() + " is XML or JSON, and not a table. Save it as CSV or as a workbook");
        } else {
            sheets = List.of(TextSheet.detect(text, headerScore));
        }
        return new Book(sheets, text.assumptions(), () -> {});
    }

    @Override
    public void close() {
        try {
            resource.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
