package dev.gavel.governance.notices;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Announcement} that has been published. It never changes; a later notice corrects it.
 *
 * @param uid names it in feeds and e-mail, wherever the service is hosted
 * @param checkpoint the audit log's signed checkpoint at that moment, so that a copy exists outside
 */
public record Notice(
        long id,
        UUID uid,
        String kind,
        String title,
        String body,
        List<String> indices,
        @Nullable LocalDate effective,
        @Nullable String link,
        List<Announcement.Attachment> files,
        Instant publishedAt,
        String checkpoint) {

    public String page() {
        return "/announcements/" + id;
    }

    Announcement announcement() {
        return new Announcement(kind, title, body, indices, effective, link, files);
    }

    /** The whole notice, as e-mail and the feed carry it. */
    public String asText() {
        StringBuilder text = new StringBuilder(body).append("\n\n");
        if (!indices.isEmpty()) {
            text.append("Index: ").append(String.join(", ", indices)).append('\n');
        }
        if (effective != null) {
            text.append("Effective: ").append(effective).append('\n');
        }
        files.forEach(file -> text.append("File: " + file.name() + " (SHA-256 " + file.hash() + ")\n"));
        return text.toString().stripTrailing() + "\n\nAudit checkpoint:\n\n" + checkpoint;
    }
}
