package dev.gavel.governance.imports;

import dev.gavel.governance.platform.JobStatus;
import dev.gavel.governance.platform.NotFound;
import java.time.Instant;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Files that were sent together, and become facts together or not at all.
 *
 * @param revision rises with each change to a draft, so that nobody records what they have not seen
 * @param job the latest work on it: reading, recording or withdrawing
 * @param stale other facts have been recorded or withdrawn since this draft was compared with them
 */
public record Import(
        long id,
        String title,
        State state,
        boolean byForm,
        int revision,
        @Nullable JobStatus job,
        boolean stale,
        Stamp sent,
        @Nullable Stamp recorded,
        @Nullable Stamp withdrawn,
        List<ImportFile> files) {

    public enum State {
        DRAFT,
        RECORDED,
        /** Every file was on file already. */
        UNCHANGED,
        DISCARDED,
        WITHDRAWN
    }

    /** Who did something, when and why. */
    public record Stamp(String by, Instant at, String reason) {}

    public String link() {
        return "/imports/" + id;
    }

    public boolean busy() {
        return job != null && !job.finished();
    }

    public ImportFile file(int file) {
        return files.stream()
                .filter(each -> each.id() == file)
                .findFirst()
                .orElseThrow(() -> new NotFound("Import " + id + " has no file " + file + "."));
    }

    /** The files that add facts. */
    public List<ImportFile> contributing() {
        return files.stream()
                .filter(file -> file.clean() != null && file.sameAs() == null)
                .toList();
    }

    /** What must be settled before it can be recorded. */
    public List<String> obstacles() {
        return files.stream().flatMap(file -> file.obstacles().stream()).toList();
    }

    public long rows() {
        return sum(Reading::rows);
    }

    public long badRows() {
        return sum(Reading::badLines);
    }

    public long count(Topic topic) {
        return contributing().stream()
                .mapToLong(file -> file.review() == null ? 0 : file.review().count(topic))
                .sum();
    }

    public long warnings() {
        return List.of(Topic.values()).stream()
                .filter(Topic::isWarning)
                .mapToLong(this::count)
                .sum();
    }

    private long sum(ToLongFunction<Reading> count) {
        return files.stream()
                .mapToLong(file -> file.reading() == null ? 0 : count.applyAsLong(file.reading()))
                .sum();
    }
}
