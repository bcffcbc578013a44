package dev.gavel.governance.imports;

import dev.gavel.engine.intake.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file of an import.
 *
 * @param original the hash of what was sent: this file, or the zip that it came in
 * @param kind such as {@code prices}; empty until it has been guessed
 * @param source the named source whose mapping it was given; may be empty
 * @param reading null until it has been read, and for a file that is left out
 * @param clean the hash of its good rows in the clean form; null if there are none
 * @param factKinds the kinds of fact that it has put in the database
 * @param sameAs the import that already holds the same clean file
 */
public record ImportFile(
        int id,
        String name,
        String originalName,
        String original,
        long originalBytes,
        String kind,
        String source,
        Mapping mapping,
        boolean leftOut,
        @Nullable Reading reading,
        @Nullable String clean,
        List<String> factKinds,
        @Nullable Long sameAs,
        @Nullable Review review) {

    public List<String> obstacles() {
        if (leftOut) {
            return List.of();
        }
        return reading == null ? List.of(name + " has not been read yet.") : reading.obstacles(name);
    }
}
