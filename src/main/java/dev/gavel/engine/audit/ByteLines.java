package dev.gavel.engine.audit;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A file's lines as exact bytes. Only a line feed ends one, and nothing is decoded, since each is a leaf. */
final class ByteLines implements Closeable {
    private static final int LONGEST = 64 << 20;

    private final String name;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int start;
    private int end;
    private long number;

    ByteLines(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    /** The next line without its line feed, or null at the end. */
    byte @Nullable [] next() throws IOException {
        line.reset();
        while (start < end || fill()) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            line.write(buffer, start, stop - start);
            start = stop + 1;
            if (stop < end) {
                number++;
                return line.toByteArray();
            } else if (line.size() > LONGEST) {
                throw new Unverified(name + ", line " + (number + 1) + " is longer than 64 MiB.");
            }
        }
        if (line.size() == 0) {
            return null;
        }
        number++;
        return line.toByteArray();
    }

    /** A fault in the line that was read last. */
    Unverified fault(String sentence) {
        return new Unverified(name + ", line " + number + ": " + sentence);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill() throws IOException {
        start = 0;
        end = Math.max(0, in.read(buffer));
        return end > 0;
    }
}
