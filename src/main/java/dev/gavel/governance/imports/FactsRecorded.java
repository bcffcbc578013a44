package dev.gavel.governance.imports;

import dev.gavel.governance.platform.Actor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The facts have changed: an import was recorded or withdrawn. It is published inside that transaction, once {@link Facts}
 * shows the change, so a listener that throws undoes it.
 *
 * @param at {@link Facts#knownAt} has the change from this moment on
 * @param link the import's console path
 * @param touched one for each kind of fact that is now different; rows that were already on file do not count
 * @param subjects fetches every bond id, rate name and so on that the import names: it may be a million
 */
public record FactsRecorded(
        Actor actor,
        Instant at,
        String title,
        String link,
        String reason,
        boolean withdrawal,
        List<Touched> touched,
        Supplier<Set<String>> subjects) {

    /**
     * How far the change goes in one kind of fact.
     *
     * @param kind a kind of clean file, such as {@code prices}
     * @param first the earliest day described; null if a fact has no date, and so describes every day
     * @param corrections how many of the facts replace or withdraw one about the same thing and day
     */
    public record Touched(
            String kind,
            long facts,
            long corrections,
            @Nullable LocalDate first,
            @Nullable LocalDate last) {}
}
