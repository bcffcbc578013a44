package dev.gavel.governance.imports;

import dev.gavel.governance.platform.ContentStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** Stored content as temporary files: a workbook needs random access, and a connection in a COPY can fetch nothing. */
final class Scratch implements AutoCloseable {
    private final ContentStore contents;
    private final Map<String, Path> copies = new HashMap<>();
    private final Path folder;

    Scratch(ContentStore contents) {
        this.contents = contents;
        try {
            folder = Files.createTempDirectory("gavel-import");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path copyOf(String hash) {
        return copies.computeIfAbsent(hash, key -> {
            try (InputStream in = contents.open(hash)) {
                Path copy = newFile();
                Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
                return copy;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    Path newFile() throws IOException {
        return Files.createTempFile(folder, "", "");
    }

    /** Puts one of these files in the store, and keeps it at hand. */
    String store(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String hash = contents.put(in);
            copies.put(hash, file);
            return hash;
        }
    }

    @Override
    public void close() {
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
