package dev.gavel.engine.audit;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.replay.Determination;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The content that a bundle's entries name, directly or through a determination, with the first entry to name each. */
final class NamedContent {
    static final int LARGEST_DETERMINATION = 16 << 20;

    private final Map<String, Long> hashes = new LinkedHashMap<>();
    private final Set<String> decided = new HashSet<>();
    private final Map<String, Long> determinations = new LinkedHashMap<>();

    void add(LoggedEntry entry) {
        if (entry.decision()) {
            decided.addAll(entry.content().values());
        }
        entry.content().values().forEach(hash -> hashes.putIfAbsent(hash, entry.seq()));
        entry.determinations().forEach(hash -> determinations.putIfAbsent(hash, entry.seq()));
    }

    Map<String, Long> hashes() {
        return hashes;
    }

    Map<String, Long> determinations() {
        return determinations;
    }

    /** The determinations that a decision names, under any name: a motion that failed has its own as its matter. */
    Map<String, Long> decidedDeterminations() {
        Map<String, Long> those = new LinkedHashMap<>(determinations);
        those.keySet().retainAll(decided);
        return those;
    }

    /** Adds what the determinations name, and returns a sentence for each that is there but cannot be read. */
    List<String> followDeterminations(Function<String, Optional<InputStream>> content) {
        List<String> problems = new ArrayList<>();
        determinations.forEach((hash, seq) -> content.apply(hash).ifPresent(in -> {
            try (in) {
                Determination.parse(in.readNBytes(LARGEST_DETERMINATION))
                        .contents()
                        .forEach(part -> hashes.putIfAbsent(part, seq));
            } catch (BadInput malformed) {
                problems.add(
                        "The determination that entry " + seq + " names cannot be read: " + malformed.getMessage());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return problems;
    }
}
