package dev.gavel.governance.notices;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to be made public.
 *
 * @param kind one lower-case word or a few, as in {@code rebalance} or {@code methodology change}
 * @param body plain text; its line breaks are kept
 * @param indices none if it concerns every index
 * @param link a console page with more, which anyone who is signed in may open
 */
public record Announcement(
        String kind,
        String title,
        String body,
        List<String> indices,
        @Nullable LocalDate effective,
        @Nullable String link,
        List<Attachment> files) {

    /** A file in the content store. Anyone who is signed in may download it. */
    public record Attachment(String name, String hash) {}

    public static Announcement of(String kind, String title, String body) {
        return new Announcement(kind, title, body, List.of(), null, null, List.of());
    }

    public Announcement about(String... codes) {
        return about(List.of(codes));
    }

    public Announcement about(Collection<String> codes) {
        return new Announcement(kind, title, body, List.copyOf(new TreeSet<>(codes)), effective, link, files);
    }

    public Announcement effective(@Nullable LocalDate day) {
        return new Announcement(kind, title, body, indices, day, link, files);
    }

    public Announcement link(String path) {
        return new Announcement(kind, title, body, indices, effective, path, files);
    }

    public Announcement attach(String name, String contentHash) {
        List<Attachment> more = Stream.concat(files.stream(), Stream.of(new Attachment(name, contentHash)))
                .toList();
        return new Announcement(kind, title, body, indices, effective, link, more);
    }
}
