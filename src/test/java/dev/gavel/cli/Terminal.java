package dev.gavel.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.stream.Stream;

/** Runs {@code gavel} commands in this JVM, and keeps what they print. */
final class Terminal {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Returns the exit status. A list stands for its words. */
    int run(Object... words) {
        String[] args = Stream.of(words)
                .<Object>flatMap(word -> word instanceof Collection<?> several ? several.stream() : Stream.of(word))
                .map(Object::toString)
                .toArray(String[]::new);
        return Gavel.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    String out() {
        return out.toString();
    }

    String err() {
        return err.toString();
    }
}
