package dev.gavel.governance.platform;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a background job stands.
 *
 * @param link the console path of the result, once done
 * @param problems why it failed
 */
public record JobStatus(
        UUID id,
        String title,
        String submittedBy,
        State state,
        int percent,
        String step,
        @Nullable String link,
        List<String> problems) {

    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    public boolean finished() {
        return state == State.DONE || state == State.FAILED;
    }

    /** The page that shows the job's progress and then moves on to its result. */
    public String page() {
        return "/jobs/" + id;
    }
}
