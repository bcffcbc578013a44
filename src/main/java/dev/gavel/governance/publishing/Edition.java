package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Close;
import dev.gavel.engine.calculation.Mark;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One published version of one day of an index.
 *
 * @param levels the index, then its children
 * @param files the hash of each file, by name
 * @param reason why it replaces an earlier version; empty for the first
 * @param link the incident or hold behind that reason
 */
public record Edition(
        String index,
        LocalDate day,
        int version,
        boolean held,
        List<Mark> levels,
        SortedMap<String, String> files,
        List<String> notes,
        String determination,
        String reason,
        @Nullable String link,
        String publishedBy,
        Instant publishedAt) {

    public double headline() {
        return levels.get(0).headline();
    }

    String indexFile() {
        return Objects.requireNonNull(files.get(Close.INDEX_FILE));
    }

    public String status() {
        return held ? "held" : version > 1 ? "restated" : "published";
    }

    public String page() {
        return Editions.pageOf(index) + "/days/" + day;
    }

    public String fileName(String file) {
        return "%s-%s-%s-v%d.csv".formatted(index, file, day, version);
    }
}
