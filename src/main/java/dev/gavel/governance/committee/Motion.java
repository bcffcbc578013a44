package dev.gavel.governance.committee;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Matter} that has been put to a committee.
 *
 * @param committeeId null while no committee governs the matter
 * @param outcome why it closed; empty while it is open
 */
public record Motion(
        long id,
        String kind,
        String subject,
        String title,
        String contentHash,
        String link,
        List<String> indices,
        String rationale,
        List<String> barred,
        String mover,
        Instant madeAt,
        @Nullable Long committeeId,
        State state,
        String outcome,
        @Nullable Instant closedAt) {

    public enum State {
        OPEN,
        CARRIED,
        FAILED,
        WITHDRAWN,
        /** Its content changed, so its votes are void. */
        SUPERSEDED;

        public String label() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    @JsonIgnore
    public boolean isOpen() {
        return state == State.OPEN;
    }

    @JsonIgnore
    public boolean isCarried() {
        return state == State.CARRIED;
    }

    /** The index, if the motion is about exactly one. */
    public @Nullable String index() {
        return indices.size() == 1 ? indices.get(0) : null;
    }

    public String page() {
        return "/motions/" + id;
    }

    boolean bars(String account) {
        return mover.equals(account) || barred.contains(account);
    }
}
