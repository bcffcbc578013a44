package dev.gavel.engine.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Where content is kept by its SHA-256: the service's store, or an audit bundle. */
@FunctionalInterface
public interface Contents {
    InputStream open(String hash);

    default byte[] bytes(String hash) {
        try (InputStream content = open(hash)) {
            return content.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
