package dev.gavel.engine.tabular;

import dev.gavel.engine.BadInput;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A folder of results that appear together, or not at all. Files are written aside and moved in by {@link #commit}; closing
 * without a commit leaves no trace. Other files in the folder are left alone.
 */
public final class OutputFolder implements AutoCloseable {
    private final Path target;
    private final Path staging;
    private final List<Closeable> opened = new ArrayList<>();

    private OutputFolder(Path target, Path staging) {
        this.target = target;
        this.staging = staging;
    }

    public static OutputFolder at(Path folder) {
        Path target = folder.toAbsolutePath().normalize();
        Path existing = target;
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInput("cannot write to the folder " + folder + ": " + existing + " is a file");
        }
        try {
            // On the same file system as the target, so that moving a file in is one step.
            return new OutputFolder(target, Files.createTempDirectory(existing, ".gavel-"));
        } catch (IOException e) {
            throw new BadInput("cannot write to the folder " + folder + ": check that " + existing + " is writable");
        }
    }

    /** The name may hold subfolders. */
    public TableWriter csv(String name, List<String> header) {
        TableWriter table = TableWriter.csv(open(name), header);
        opened.set(opened.size() - 1, table::close);
        return table;
    }

    public OutputStream open(String name) {
        try {
            OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged(name)), 1 << 16);
            opened.add(out);
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String name, byte[] content) {
        try {
            Files.write(staged(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes whatever is still open, and moves every file into the folder. */
    public void commit() {
        try {
            closeFiles();
            List<Path> names = contents().stream()
                    .filter(Files::isRegularFile)
                    .map(staging::relativize)
                    .toList();
            for (Path name : names) {
                if (Files.isDirectory(target.resolve(name))) {
                    throw new BadInput("cannot write the file " + target.resolve(name) + ": a folder has that name");
                }
            }
            Files.createDirectories(target);
            for (Path name : names) {
                Files.createDirectories(target.resolve(name).getParent());
            }
            for (Path name : names) {
                Files.move(staging.resolve(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            try {
                closeFiles();
            } finally {
                for (Path path : contents()) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path staged(String name) throws IOException {
        Path file = staging.resolve(name).normalize();
        if (!file.startsWith(staging) || file.equals(staging)) {
            throw new BadInput("'" + name + "' cannot name a file in " + target);
        }
        Files.createDirectories(file.getParent());
        return file;
    }

    /** Children before their folders. */
    private List<Path> contents() throws IOException {
        try (Stream<Path> paths = Files.walk(staging)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private void closeFiles() throws IOException {
        while (!opened.isEmpty()) {
            opened.remove(0).close();
        }
    }
}
