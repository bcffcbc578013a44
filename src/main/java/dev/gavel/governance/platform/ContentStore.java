package dev.gavel.governance.platform;

import dev.gavel.engine.Sha256;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Immutable content, named by its SHA-256 in lower-case hex. A write joins the caller's transaction. */
@Component
public class ContentStore {
    private static final int CHUNK_BYTES = 1 << 20;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    ContentStore(JdbcClient jdbc, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    /** Something that writes its bytes to a stream. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    public String put(byte[] bytes) {
        return store(Sha256.of(bytes), bytes.length, new ByteArrayInputStream(bytes));
    }

    public String putJson(Object value) {
        return put(JsonMapper.shared().writeValueAsBytes(value));
    }

    public <T> T json(String hash, Class<T> type) {
        return JsonMapper.shared().readValue(bytes(hash), type);
    }

    /** Stores the rest of a stream, which the caller closes. */
    public String put(InputStream in) {
        return write(in::transferTo);
    }

    /** Stores what the source writes, of any size. It passes through a temporary file, since the hash comes first. */
    public String write(Source source) {
        try {
            Path spool = Files.createTempFile("gavel-", ".content");
            try {
                MessageDigest digest = Sha256.digest();
                try (var out = new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(spool), digest))) {
                    source.writeTo(out);
                }
                try (InputStream in = Files.newInputStream(spool)) {
                    return store(HexFormat.of().formatHex(digest.digest()), Files.size(spool), in);
                }
            } finally {
                Files.delete(spool);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean contains(String hash) {
        return findSize(hash).isPresent();
    }

    public long size(String hash) {
        return findSize(hash).orElseThrow(() -> new NotFound("No content has the hash " + hash + "."));
    }

    /** Streams the content, and throws {@link Altered} before its last chunk if it no longer has its hash. */
    public InputStream open(String hash) {
        return new Chunks(hash, size(hash), true);
    }

    /** Streams whatever is stored under the hash, for an auditor who will check it. */
    public InputStream openUnchecked(String hash) {
        return new Chunks(hash, size(hash), false);
    }

    public byte[] bytes(String hash) {
        try (InputStream in = open(hash)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every stored hash, in order. */
    public List<String> hashes() {
        return jdbc.sql("select hash from content order by hash")
                .query((row, n) -> row.getString(1))
                .list();
    }

    private Optional<Long> findSize(String hash) {
        return jdbc.sql("select size from content where hash = ?")
                .param(hash)
                .query(Long.class)
                .optional();
    }

    private String store(String hash, long size, InputStream in) {
        transaction.executeWithoutResult(status -> {
            int added = jdbc.sql("insert into content values (?, ?) on conflict do nothing")
                    .params(hash, size)
                    .update();
            for (int n = 0; added == 1 && (long) n * CHUNK_BYTES < size; n++) {
                jdbc.sql("insert into content_chunk values (?, ?, ?)")
                        .params(hash, n, nextChunk(in))
                        .update();
            }
        });
        return hash;
    }

    private static byte[] nextChunk(InputStream in) {
        try {
            return in.readNBytes(CHUNK_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stored content has been changed behind Gavel's back. */
    public static final class Altered extends IllegalStateException {
        private Altered(String hash) {
            super("The stored content " + hash + " no longer has that hash.");
        }
    }

    private final class Chunks extends InputStream {
        private final String hash;
        private final boolean checked;
        private final MessageDigest digest = Sha256.digest();
        private ByteBuffer chunk = ByteBuffer.allocate(0);
        private long unfetched;
        private int next;

        Chunks(String hash, long size, boolean checked) {
            this.checked = checked;
            this.hash = hash;
            this.unfetched = size;
            checkAtEnd();
        }

        @Override
        public int read() {
            return hasMore() ? chunk.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            if (!hasMore()) {
                return length == 0 ? 0 : -1;
            }
            int count = Math.min(length, chunk.remaining());
            chunk.get(into, offset, count);
            return count;
        }

        private boolean hasMore() {
            while (!chunk.hasRemaining() && unfetched > 0) {
                byte[] bytes = jdbc.sql("select bytes from content_chunk where hash = ? and n = ?")
                        .params(hash, next++)
                        .query((row, n) -> row.getBytes(1))
                        .optional()
                        .orElseThrow(() -> new Altered(hash));
                digest.update(bytes);
                unfetched -= bytes.length;
                checkAtEnd();
                chunk = ByteBuffer.wrap(bytes);
            }
            return chunk.hasRemaining();
        }

        private void checkAtEnd() {
            if (checked
                    && unfetched <= 0
                    && !HexFormat.of().formatHex(digest.digest()).equals(hash)) {
                throw new Altered(hash);
            }
        }
    }
}
