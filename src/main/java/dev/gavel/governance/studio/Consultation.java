package dev.gavel.governance.studio;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A public invitation to comment on a draft. It closes at the start of its closing day.
 *
 * @param reason why it is shorter than the rules ask; empty if it is not
 * @param patch the hash of the changes that were published
 * @param notice the console path of its announcement
 */
public record Consultation(
        long id,
        LocalDate opened,
        LocalDate closes,
        String reason,
        String patch,
        String notice,
        List<Response> responses) {

    /** The conclusion and its reviewer are null until it has been reviewed. */
    public record Response(
            long id,
            String respondent,
            LocalDate received,
            String words,
            String recordedBy,
            @Nullable String conclusion,
            @Nullable String reviewedBy) {}

    public long days() {
        return ChronoUnit.DAYS.between(opened, closes);
    }

    public long unreviewed() {
        return responses.stream()
                .filter(response -> response.conclusion() == null)
                .count();
    }
}
