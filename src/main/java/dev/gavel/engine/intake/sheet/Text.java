package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;

/**
 * A file with its encoding settled.
 *
 * @param lines how many it has; 0 if they were not counted
 * @param endsMidLine the last line has no line break, as in a download that was cut short
 */
record Text(Content file, Charset charset, long lines, boolean endsMidLine, List<String> assumptions) {
    /** Starts after any byte-order marks; some publishers write two. */
    Reader open() throws IOException {
        var reader = new BufferedReader(new InputStreamReader(file.open(), charset));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == '\uFEFF');
            reader.reset();
            return reader;
        } catch (IOException | BadInput e) {
            reader.close();
            throw e;
        }
    }

    String head(int characters) throws IOException {
        try (Reader reader = open()) {
            CharBuffer head = CharBuffer.allocate(characters);
            int read = 0;
            while (head.hasRemaining() && read >= 0) {
                read = reader.read(head);
            }
            return head.flip().toString();
        }
    }
}
