package dev.gavel.engine.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.engine.BadInput;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An exported zip, open for reading. It is outside input: nothing in it is unpacked to disk, or read without a limit. */
public final class Bundle implements Closeable {
    static final String GUIDE = "README.md";
    static final String KEY = "verifier-key";
    static final String CHECKPOINT = "checkpoint";
    static final String ENTRIES = "entries.jsonl";
    static final String LEAF_HASHES = "leaf-hashes";
    static final String INCLUSION = "inclusion.jsonl";
    static final String CONSISTENCY = "consistency.jsonl";
    static final String CONTENT = "content/";
    private static final int LONGEST_NOTE = 1 << 16;

    private final ZipFile zip;

    private Bundle(ZipFile zip) {
        this.zip = zip;
    }

    public static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(2), new byte[] {'P', 'K'});
        }
    }

    public static Bundle open(Path file) throws IOException {
        if (!isZip(file)) {
            throw new BadInput(file + " is not a zip file, so it is not an audit bundle.");
        }
        try {
            return new Bundle(new ZipFile(file.toFile()));
        } catch (ZipException | EOFException damaged) {
            throw new Unverified(file + " is damaged or cut short: " + damaged.getMessage() + ".");
        }
    }

    public VerifierKey key() throws IOException {
        return VerifierKey.parse(new String(bytes(KEY, LONGEST_NOTE), UTF_8));
    }

    /** The signed checkpoint, not yet verified. */
    public String note() throws IOException {
        return new String(bytes(CHECKPOINT, LONGEST_NOTE), UTF_8);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Every file's name, as often as it occurs. */
    List<String> names() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    InputStream stream(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new Unverified("The bundle has no " + name + ".");
        }
        try {
            return zip.getInputStream(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<InputStream> content(String hash) {
        return has(CONTENT + hash) ? Optional.of(stream(CONTENT + hash)) : Optional.empty();
    }

    byte[] bytes(String name, int limit) throws IOException {
        try (InputStream in = stream(name)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new Unverified(name + " is larger than " + limit + " bytes.");
            }
            return bytes;
        }
    }

    ByteLines lines(String name) {
        return new ByteLines(name, stream(name));
    }
}
