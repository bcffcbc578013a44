package dev.gavel.governance.committee;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * What a motion asks a committee to approve.
 *
 * @param kind the {@link MotionKind#code} of whoever acts on the result
 * @param subject that kind's own key for the thing. A subject has at most one open motion
 * @param contentHash exactly what is voted on
 * @param link the console page that shows the content
 * @param barred who, like the mover, had a hand in the content and does not vote
 */
public record Matter(
        String kind,
        String subject,
        String title,
        String contentHash,
        String link,
        List<String> indices,
        String rationale,
        List<String> barred) {

    public static Matter of(String kind, String subject, String title, String contentHash, String link) {
        return new Matter(kind, subject, title, contentHash, link, List.of(), "", List.of());
    }

    public Matter about(String... codes) {
        return about(List.of(codes));
    }

    /** With no index, or with indices of several committees, the general committee decides. */
    public Matter about(Collection<String> codes) {
        return new Matter(
                kind, subject, title, contentHash, link, List.copyOf(new TreeSet<>(codes)), rationale, barred);
    }

    public Matter because(String reason) {
        return new Matter(kind, subject, title, contentHash, link, indices, reason, barred);
    }

    public Matter barring(Collection<String> accounts) {
        return new Matter(
                kind, subject, title, contentHash, link, indices, rationale, List.copyOf(new TreeSet<>(accounts)));
    }
}
