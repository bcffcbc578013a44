package dev.gavel.governance.committee;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of motions. A part that is null or blank lets everything through.
 *
 * @param q words in the title
 */
public record MotionFilter(
        Motion.@Nullable State state,
        @Nullable String index,
        @Nullable String kind,
        @Nullable String q) {
    boolean matches(Motion motion) {
        return (state == null || motion.state() == state)
                && (index == null || index.isBlank() || motion.indices().contains(index))
                && (kind == null || kind.isBlank() || motion.kind().equals(kind))
                && (q == null
                        || motion.title()
                                .toLowerCase(Locale.ROOT)
                                .contains(q.strip().toLowerCase(Locale.ROOT)));
    }
}
