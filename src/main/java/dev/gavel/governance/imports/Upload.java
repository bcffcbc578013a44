package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.InputStreamSource;

/** A file as it is sent. The name loses its folders and control characters. */
public record Upload(String name, long size, InputStreamSource content) {
    private static final int LONGEST_NAME = 200;
    private static final Pattern NO_TABLE =
            Pattern.compile("(?is).*\\.(ya?ml|md|pdf|docx?|png|jpe?g|json|dmn|drl)|(.*/)?(readme|licen[cs]e)[^/]*");

    public Upload {
        name = printable(name.replaceFirst("(?s)^.*[/\\\\]", ""));
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new BadInput("A file needs a name of 1 to " + LONGEST_NAME + " characters.");
        }
    }

    public static Upload of(String name, byte[] bytes) {
        return new Upload(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    /** One file, or the files directly in a folder. */
    public static List<Upload> allAt(Path path) {
        try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> new Upload(
                            String.valueOf(file.getFileName()),
                            file.toFile().length(),
                            () -> Files.newInputStream(file)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a file is the sort that travels beside a folder's tables: notes, or an index definition. */
    static boolean isCompanion(String name) {
        return NO_TABLE.matcher(name).matches();
    }

    static String printable(String name) {
        return name.replaceAll("\\p{Cc}", " ");
    }
}
