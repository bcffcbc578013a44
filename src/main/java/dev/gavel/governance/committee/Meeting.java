package dev.gavel.governance.committee;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A sitting of a committee.
 *
 * @param items business that the chair added to what is pending
 * @param minutesHash the minutes as they were fixed; null until the meeting is closed
 */
public record Meeting(
        long id,
        long committeeId,
        String committee,
        String title,
        Instant startsAt,
        List<String> items,
        State state,
        List<String> present,
        String guests,
        String notes,
        @Nullable Instant closedAt,
        @Nullable String minutesHash) {

    public enum State {
        PLANNED,
        CLOSED,
        CANCELLED;

        public String label() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** What the chair fills in beforehand. The time is in the service's zone. */
    public record Plan(
            @Nullable String title,
            @Nullable LocalDateTime startsAt,
            @Nullable List<String> items) {}

    /** What the chair writes down during the meeting. */
    public record Attendance(
            @Nullable List<String> present,
            @Nullable String guests,
            @Nullable String notes) {}

    @JsonIgnore
    public boolean isPlanned() {
        return state == State.PLANNED;
    }

    public String page() {
        return "/meetings/" + id;
    }
}
