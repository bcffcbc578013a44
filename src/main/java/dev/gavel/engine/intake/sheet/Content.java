package dev.gavel.engine.intake.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Named bytes that can be read more than once. */
public interface Content {
    String name();

    InputStream open() throws IOException;

    /** Where the bytes lie, if they are a file of their own. */
    default @Nullable Path path() {
        return null;
    }

    default byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    default byte[] whole() throws IOException {
        byte[] bytes = head((int) Limits.IN_MEMORY_BYTES + 1);
        Limits.checkBytes(name(), bytes.length, Limits.IN_MEMORY_BYTES);
        return bytes;
    }
}
