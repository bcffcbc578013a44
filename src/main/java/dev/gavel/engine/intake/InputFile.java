package dev.gavel.engine.intake;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.sheet.Archive;
import dev.gavel.engine.intake.sheet.Content;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A file as a user gave it, in any format. It is read more than once, so it must not change meanwhile. */
public final class InputFile {
    private final Content content;

    private InputFile(Content content) {
        this.content = content;
    }

    public static InputFile of(Path file) {
        return of(String.valueOf(file.getFileName()), file);
    }

    /** For an upload that waits in a temporary file: messages use the name. */
    public static InputFile of(String name, Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInput(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        return new InputFile(new OnDisk(name, file));
    }

    public static InputFile of(String name, byte[] bytes) {
        return new InputFile(new Streamed(name, () -> new ByteArrayInputStream(bytes)));
    }

    public String name() {
        return content.name();
    }

    /** The files in a zip, by name; otherwise this file alone. */
    public List<InputFile> unpack() {
        return Archive.unpack(content).stream().map(InputFile::new).toList();
    }

    Content content() {
        return content;
    }

    /** In lower case, without folders or endings. */
    String stem() {
        return name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\..*", "").toLowerCase(Locale.ROOT);
    }

    private record OnDisk(String name, Path path) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    record Streamed(String name, CleanFile.Opener opener) implements Content {
        @Override
        public InputStream open() throws IOException {
            return opener.open();
        }
    }
}
