package dev.gavel.governance.proposals.lines;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.review.Summary;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of a proposal, and in what order. Whatever is left out matches everything.
 *
 * @param q words that must all be in the id, the name or the issuer
 * @param sort a column, with a minus before it for the largest first, as in {@code -weight}
 */
public record LineFilter(
        @Nullable Show show,
        @Nullable String q,
        @Nullable String cause,
        @Nullable String concern,
        @Nullable String reason,
        @Nullable String sector,
        @Nullable String sort) {

    public enum Show {
        ALL("All bonds", action -> true),
        CHANGES("All changes", action -> action != Action.KEEP && action != Action.EXCLUDE),
        ADD("Additions", Action.ADD::equals),
        DELETE("Deletions", Action.DELETE::equals),
        CHANGE("Changes of par", Action.CHANGE::equals),
        HELD("Constituents", Action::isHeld),
        EXCLUDE("Excluded", Action.EXCLUDE::equals);

        private final String title;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Predicate<Action> admits;

        Show(String title, Predicate<Action> admits) {
            this.title = title;
            this.admits = admits;
        }

        public String title() {
            return title;
        }

        boolean admits(Action action) {
            return admits.test(action);
        }
    }

    public static LineFilter of(Show show) {
        return new LineFilter(show, null, null, null, null, null, null);
    }

    public static LineFilter searching(String words) {
        return new LineFilter(null, words, null, null, null, null, null);
    }

    public static LineFilter causedBy(Summary.Cause cause) {
        String sort = cause.weight() > 0 ? "-change" : "change";
        return new LineFilter(Show.valueOf(cause.action().name()), null, cause.name(), null, null, null, sort);
    }

    public static LineFilter concerning(String concern) {
        return new LineFilter(null, null, null, concern, null, null, "-weight");
    }
}
