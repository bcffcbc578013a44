package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Zip and gzip files. Nothing is extracted to disk, and no entry may grow past the size that was checked. */
public final class Archive {
    private Archive() {}

    /** The files inside, by name. A workbook, or anything that is not packed, is its own only file. */
    public static List<Content> unpack(Content file) {
        try {
            if (!isPacked(file)) {
                return List.of(file);
            }
            List<Content> files = file.head(1)[0] == 'P' ? entries(file) : List.of(new Gzipped(file));
            if (files.isEmpty()) {
                throw new BadInput(file.name() + " is a zip with no files in it");
            }
            boolean nested = !files.contains(file) && (file instanceof Entry || file instanceof Gzipped);
            if (nested) {
                throw new BadInput(file.name() + " is an archive inside an archive. Unpack it first");
            }
            return files;
        } catch (IOException e) {
            throw Book.unreadable(file, e);
        }
    }

    static boolean isPacked(Content file) throws IOException {
        String start = new String(file.head(4), StandardCharsets.ISO_8859_1);
        return start.equals("PK\3\4") || start.equals("PK\5\6") || start.startsWith("\u001F\u008B");
    }

    private static List<Content> entries(Content file) throws IOException {
        try (ZipFile zip = zip(file)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > Limits.ZIP_ENTRIES) {
                throw Limits.exceeded(file.name(), Limits.ZIP_ENTRIES, "files in a zip");
            }
            long packed = 0;
            long expanded = 0;
            for (ZipArchiveEntry entry : entries) {
                Limits.checkExpansion(file.name(), entry.getCompressedSize(), entry.getSize());
                if (entry.getGeneralPurposeBit().usesEncryption()) {
                    throw new BadInput(file.name() + " is protected by a password. Unpack it first");
                }
                packed += entry.getCompressedSize();
                expanded += entry.getSize();
            }
            Limits.checkExpansion(file.name(), packed, expanded);
            if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw new BadInput(file.name() + " is an .xlsb or OpenDocument file. Save it as .xlsx or CSV");
            } else if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("xl/workbook.xml") != null) {
                return List.of(file);
            }
            List<String> names = entries.stream()
                    .filter(entry -> !entry.isDirectory() && !isLitter(entry.getName()))
                    .map(ZipArchiveEntry::getName)
                    .sorted()
                    .toList();
            if (Set.copyOf(names).size() < names.size()) {
                throw new BadInput(file.name() + " holds two files of the same name");
            }
            return names.stream().<Content>map(name -> new Entry(file, name)).toList();
        }
    }

    private static boolean isLitter(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("__MACOSX/")
                || name.startsWith(".")
                || name.startsWith("~$")
                || name.equals("Thumbs.db");
    }

    static ZipFile zip(Content file) throws IOException {
        Path path = file.path();
        return path == null
                ? ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.whole()))
                        .get()
                : ZipFile.builder().setPath(path).get();
    }

    static InputStream bounded(Content file, ZipFile zip, ZipArchiveEntry entry, Closeable after) throws IOException {
        var checksum = new CRC32();
        return new Metered(new CheckedInputStream(zip.getInputStream(entry), checksum), after, size -> {
            if (size > entry.getSize() || (size == entry.getSize() && checksum.getValue() != entry.getCrc())) {
                throw new BadInput(file.name() + " is damaged: " + entry.getName() + " is not what the zip says it is");
            }
        });
    }

    private record Entry(Content archive, String name) implements Content {
        @Override
        public InputStream open() throws IOException {
            ZipFile zip = zip(archive);
            try {
                return bounded(archive, zip, zip.getEntry(name), zip);
            } catch (IOException e) {
                zip.close();
                throw e;
            }
        }
    }

    private record Gzipped(Content archive) implements Content {
        @Override
        public String name() {
            return archive.name().replaceFirst("(?i)\\.gz$", "");
        }

        @Override
        public InputStream open() throws IOException {
            var packed = new Metered(archive.open(), () -> {}, size -> {});
            try {
                return new Metered(
                        new GZIPInputStream(packed, 1 << 16),
                        packed,
                        size -> Limits.checkExpansion(archive.name(), packed.size, size));
            } catch (IOException e) {
                packed.close();
                throw e;
            }
        }
    }

    /** Tells a check how many bytes have passed. */
    private static final class Metered extends InputStream {
        private final InputStream in;
        private final Closeable after;
        private final LongConsumer check;
        private long size;

        Metered(InputStream in, Closeable after, LongConsumer check) {
            this.in = in;
            this.after = after;
            this.check = check;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            size += Math.max(0, read);
            check.accept(size);
            return read;
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }

        @Override
        public void close() throws IOException {
            try (after) {
                in.close();
            }
        }
    }
}
