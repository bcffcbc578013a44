package dev.gavel.governance.committee;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A motion as one person finds it.
 *
 * @param committee its name; null while the motion waits for one
 * @param standing what an open motion still needs, or why it closed
 */
public record MotionView(
        Motion motion,
        String kindLabel,
        @Nullable String committee,
        List<Ballot> roll,
        Tally tally,
        String standing,
        Options may) {

    /**
     * What that person may do now.
     *
     * @param excuse members who can no longer vote, and whom the chair may take out of the count
     */
    public record Options(boolean vote, boolean recuse, boolean withdraw, List<String> excuse) {
        static final Options NONE = new Options(false, false, false, List.of());
    }
}
